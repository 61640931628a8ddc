import { effect, signal } from '@preact/signals';
import { LANGUAGES, type Language, LOCALES } from '../../model/messages/catalogue';
import { language } from '../translations';
import { host } from './host';

export const THEMES = ['system', 'light', 'dark'] as const;
type Theme = (typeof THEMES)[number];

const stored = <Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined =>
  choices.find((choice) => choice === localStorage.getItem(key));

export const theme = signal<Theme>(stored('theme', THEMES) ?? 'system');

export function chooseTheme(choice: Theme): void {
  localStorage.setItem('theme', choice);
  theme.value = choice;
}

export function chooseLanguage(choice: Language): void {
  localStorage.setItem('language', choice);
  language.value = choice;
}

/** Follows the system until the user chooses otherwise. */
export function applyPreferences(): void {
  const darkQuery = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = signal(darkQuery.matches);
  darkQuery.addEventListener('change', ({ matches }) => {
    systemIsDark.value = matches;
  });
  effect(() => {
    const dark = theme.value === 'system' ? systemIsDark.value : theme.value === 'dark';
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  });

  language.value = stored('language', LANGUAGES) ?? (navigator.language.startsWith('pt') ? 'pt' : 'en');
  effect(() => {
    document.documentElement.lang = LOCALES[language.value];
    host.setLanguage(language.value);
  });
}
