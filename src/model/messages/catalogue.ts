export const LANGUAGES = ['en', 'pt'] as const;
export type Language = (typeof LANGUAGES)[number];

export const LOCALES: Record<Language, string> = { en: 'en-GB', pt: 'pt-BR' };

/** Texts in ICU MessageFormat, each in every language. */
export type Catalogue = Record<string, Record<Language, string>>;
