import { signal } from '@preact/signals';
import { formatText, type Message, type MessageValues, translate } from '../../model/message';
import type { Language } from '../../model/messages/catalogue';
import { formatQuantity } from '../../model/quantity';
import { chartTexts } from './chart';
import { mapTexts } from './map';
import { windowTexts } from './window';

export const TEXTS = { ...chartTexts, ...mapTexts, ...windowTexts };
export type TextKey = keyof typeof TEXTS;

/** Whatever reads a text or formats a number is drawn again when this changes. */
export const language = signal<Language>('en');

/** One of the window's own texts. */
export function t(key: TextKey, values?: MessageValues): string {
  return formatText(TEXTS[key][language.value], language.value, values);
}

/** A message from the workspace. */
export function say(message: Message): string {
  return translate(message, language.value);
}

export function formatNumber(value: number): string {
  return formatQuantity(value, language.value);
}
