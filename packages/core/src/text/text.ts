import { plainKey, plainText, visibleText } from '../locale/plain-text.ts';
import type { Codec } from '../type/codec.ts';
import type { KindEntry } from '../type/entry.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { type Filter, filterTest } from './filter.ts';

export interface TextOptions {
  /** `false` keeps white space at the ends. White space alone is still blank. */
  readonly trim?: boolean;
  /** Never trims, and takes white space alone as a value, as HTML and JSON Schema do. Only `''` is blank. */
  readonly verbatim?: boolean;
  /** Folds the text to one case, the same in every locale. */
  readonly case?: 'upper' | 'lower';
  /** The characters that may be used. The server refuses the others too. */
  readonly filter?: Filter;
  /** Makes `TypedField` show a text area. */
  readonly multiline?: boolean;
}

/** A codec whose value is a string that is written as it is. `strict` is the shape that a program must send. */
export function stringCodec(normalize: (text: string) => string | Failure, strict?: RegExp): Codec<string> {
  const accept = (value: unknown): string | Failure =>
    typeof value === 'string' ? normalize(value) : wrongKind('string');
  const codec = { parse: normalize, format: String, accept, textual: true };
  if (!strict) return codec;
  return {
    ...codec,
    fromJSON(json) {
      const value = accept(json);
      return value instanceof Failure || strict.test(String(json)) ? value : wrongKind(`/${strict.source}/`);
    },
  };
}

/** For a codec to which white space is text like any other. */
export const keepsSpaces = { isBlank: (text: string): boolean => text === '' };

export const askForFormat = (reason: string, noun: string, example: string, incomplete?: boolean): Failure =>
  new Failure('format', `Enter ${noun} like {example}.`, { reason, example, ...(incomplete && { incomplete }) });

/** For types made of ASCII alone, which an input method may have typed in full width. */
export const plainVisibleText = (text: string): string => visibleText(plainText(text));

export function foldCase(text: string, to: TextOptions['case']): string {
  if (!to) return text;
  return to === 'upper' ? text.toUpperCase() : text.toLowerCase();
}

export function refusedCharacter(character: string): Failure {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\p{Zl}\p{Zp}]/u.test(character) ? `U+${code}` : character;
  return new Failure('format', 'Remove the character “{character}”.', { reason: 'character', character: shown });
}

// PostgreSQL refuses NUL, and UTF-8 has no way to write half of a surrogate pair.
export const unstorable = (text: string): string | undefined =>
  /[\0\ud800-\udfff]/.test(text) ? /[\0\p{Cs}]/u.exec(text)?.[0] : undefined;

/** Gives a character that the filter refuses its ASCII form, if that passes: an input method types `１` for `1`. */
function narrowed(text: string, passes: (character: string) => boolean, to: TextOptions['case']): string {
  return text.replace(/[^\0-~]/gu, (character) => {
    const plain = foldCase(plainKey(character), to);
    return !passes(character) && plain.length === 1 && passes(plain) ? plain : character;
  });
}

function keyboardOf({ digits, lower, upper, letters, valid }: Filter): KindEntry['inputMode'] {
  return digits && !(lower || upper || letters || valid) ? 'numeric' : undefined;
}

/** Free text. It is trimmed, and its line breaks become `\n`. */
export function text(options: TextOptions = {}): Type<string> {
  const { filter, case: letterCase, multiline, verbatim } = options;
  const passes = filter && filterTest(filter);
  function normalize(input: string): string | Failure {
    const trimmed = verbatim || options.trim === false ? input : input.trim();
    const value = foldCase(trimmed.includes('\r') ? trimmed.replace(/\r\n?/g, '\n') : trimmed, letterCase);
    const refused = unstorable(value) ?? (passes && [...value].find((character) => !passes(character)));
    return refused ? refusedCharacter(refused) : value;
  }
  function fold(typed: string): string {
    const folded = foldCase(typed, letterCase);
    return passes ? narrowed(folded, passes, letterCase) : folded;
  }
  const entry: KindEntry = {
    control: multiline ? 'textarea' : 'text',
    joinsLines: !filter && !letterCase,
    inputMode: filter && keyboardOf(filter),
    spellCheck: filter && !filter.letters && (filter.digits || filter.lower || filter.upper) ? false : undefined,
    autoCapitalize: letterCase && (letterCase === 'upper' ? 'characters' : 'none'),
    fold: filter || letterCase ? fold : undefined,
    allows: passes && ((key) => [...key].every(passes)),
  };
  const parse = passes ? (input: string): string | Failure => normalize(fold(input)) : normalize;
  return new Type('text', options, { ...stringCodec(normalize), ...(verbatim && keepsSpaces), parse, entry });
}
