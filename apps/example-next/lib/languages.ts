import type { Options } from 'typedfield';
import { de } from 'typedfield/messages/de';

// Messages may hold functions too. So the server passes the language's name, and each side looks it up here.
export const languages = {
  en: { locale: 'en-US' },
  de: { locale: 'de-DE', messages: de },
} satisfies Record<string, Options>;

export type Language = keyof typeof languages;

/** A real app would ask its router or its user's settings. */
export const languageOf = (headers: Headers): Language =>
  headers.get('accept-language')?.startsWith('de') ? 'de' : 'en';
