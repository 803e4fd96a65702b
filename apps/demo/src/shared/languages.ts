import type * as t from 'typedfield';
import { de } from 'typedfield/messages/de';
import { german } from './german.ts';

/** typedfield's options for one language. `messages` words the issues, and `translate` the labels and hints. */
export interface Language extends t.Options {
  readonly code: string;
  readonly name: string;
  readonly locale: string;
  readonly translate: (text: string) => string;
}

export const languages = {
  en: { code: 'en', name: 'English', locale: 'en-US', translate: (text) => text },
  de: { code: 'de', name: 'Deutsch', locale: 'de-DE', messages: de, translate: (text) => german[text] ?? text },
} satisfies Record<string, Language>;

export const languageOf = (code: string | null): Language => (code === 'de' ? languages.de : languages.en);
