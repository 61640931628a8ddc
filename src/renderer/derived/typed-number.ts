import type { Language } from '../../model/messages/catalogue';

const GROUPED: Record<Language, { pattern: RegExp; separator: string }> = {
  en: { pattern: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, separator: ',' },
  pt: { pattern: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, separator: '.' },
};

/** Reads either decimal mark, unless the text is grouped in thousands the language's way. NaN for no number. */
export function readTypedNumber(typed: string, language: Language): number {
  const text = typed.replace(/\s|%$/g, '').replace('−', '-');
  const { pattern, separator } = GROUPED[language];
  const plain = (pattern.test(text) ? text.replaceAll(separator, '') : text).replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** In full and ungrouped, so that it reads back as the same number. */
export function writeTypedNumber(value: number, language: Language): string {
  const text = String(Number(value.toPrecision(12)));
  return language === 'pt' ? text.replace('.', ',') : text;
}
