import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { MESSAGES } from '../../model/messages';
import { LANGUAGES, LOCALES } from '../../model/messages/catalogue';
import { formatNumber, language, TEXTS, t } from '.';

/** The window and the report fill in the data’s nouns everywhere, so a language may use the ones that its grammar needs. */
const NOUNS = ['unit', 'units', 'feature', 'features'];
const LITERAL = 0;

function placeholdersIn(elements) {
  return elements.flatMap((element) => [
    ...(element.type !== LITERAL && element.value ? [element.value] : []),
    ...Object.values(element.options ?? {}).flatMap((option) => placeholdersIn(option.value)),
  ]);
}

function faultsOf(catalogue) {
  return Object.entries(catalogue).flatMap(([key, patterns]) => {
    const lacking = LANGUAGES.filter((code) => !patterns[code]?.trim());
    if (lacking.length > 0) return `${key} lacks ${lacking}`;
    const [english, portuguese] = LANGUAGES.map((code) => {
      const elements = new IntlMessageFormat(patterns[code], LOCALES[code], undefined, {
        ignoreTag: true,
      }).getAst();
      return [...new Set(placeholdersIn(elements))].filter((name) => !NOUNS.includes(name)).sort();
    });
    if (english.join() !== portuguese.join()) return `${key} has {${english}} against {${portuguese}}`;
    const isSentence = /(\b[a-z]{2,} ){4}/.test(patterns.en);
    return isSentence && patterns.en === patterns.pt ? `${key} is left in English` : [];
  });
}

describe('translations', () => {
  test('every text of the window is in both languages, with the same placeholders', () => {
    expect(faultsOf(TEXTS)).toEqual([]);
  });

  test('so is every message of the model', () => {
    expect(faultsOf(MESSAGES)).toEqual([]);
  });

  test('the check finds each kind of fault', () => {
    const faults = faultsOf({
      empty: { en: 'Open', pt: ' ' },
      nested: { en: '{n, plural, other {# in {file}}}', pt: '{n, plural, other {# em {arquivo}}}' },
      copied: { en: 'This was not put into Portuguese', pt: 'This was not put into Portuguese' },
    });
    expect(faults).toEqual([
      'empty lacks pt',
      'nested has {file,n} against {arquivo,n}',
      'copied is left in English',
    ]);
  });

  test('no component writes words of its own', () => {
    const renderer = join(import.meta.dirname, '..');
    const components = readdirSync(renderer, { recursive: true }).filter((file) =>
      /(?<!test)\.tsx$/.test(file),
    );
    const untranslated =
      /(?:label|title|placeholder|text)="[^"]*[a-z]{3}[^"]*"|>\s*[A-Z][a-z]+ [a-z ]+\.?\s*<\//g;
    expect(components.length).toBeGreaterThan(0);
    expect(
      components.flatMap((file) => readFileSync(join(renderer, file), 'utf8').match(untranslated) ?? []),
    ).toEqual([]);
  });

  test('numbers follow the language', () => {
    language.value = 'pt';
    expect([formatNumber(6576), formatNumber(0.5), t('table.rows', { n: 1209 })]).toEqual([
      '6.576',
      '0,5',
      '1.209 linhas',
    ]);
    language.value = 'en';
    expect([formatNumber(6576), formatNumber(0.5), t('table.rows', { n: 1209 })]).toEqual([
      '6,576',
      '0.5',
      '1,209 rows',
    ]);
  });
});
