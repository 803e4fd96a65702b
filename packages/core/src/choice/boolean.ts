import { visibleText } from '../locale/plain-text.ts';
import { Failure, wrongKind } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { checkboxEntry } from './checkbox-entry.ts';

export interface BooleanOptions {
  /** Further words for true, such as `['ja']`. The first is what `format` writes. */
  readonly trueWords?: readonly string[];
  readonly falseWords?: readonly string[];
}

/** True or false, from 1/0, t/f, y/n, true/false, yes/no or on/off. In a form, a checkbox that is not sent is false. */
export function boolean(options: BooleanOptions = {}): Type<boolean> {
  const { trueWords = [], falseWords = [] } = options;
  const meanings = new Map<string, boolean>();
  const add = (words: readonly string[], value: boolean): void =>
    words.forEach((word) => meanings.set(word.toLowerCase(), value));
  add(['1', 't', 'y', 'true', 'yes', 'on'], true);
  add(['0', 'f', 'n', 'false', 'no', 'off', ...falseWords], false);
  add(trueWords, true);
  if (falseWords.some((word) => meanings.get(word.toLowerCase()))) {
    throw new RangeError('A word cannot be in both trueWords and falseWords.');
  }
  const read = (text: string): boolean | undefined =>
    meanings.get(text) ?? meanings.get(visibleText(text).toLowerCase());
  const words = { reason: 'boolean', yes: trueWords[0] ?? 'yes', no: falseWords[0] ?? 'no' };
  return new Type<boolean>('boolean', options, {
    parse: (text) => read(text) ?? new Failure('format', 'Enter {yes} or {no}.', words),
    accept: (value) => (typeof value === 'boolean' ? value : wrongKind('boolean')),
    format: (value) => (value ? trueWords[0] : falseWords[0]) ?? `${value}`,
    entry: checkboxEntry,
    // ASP.NET, Rails and our own checkbox send a hidden "false" beside the box.
    pickRepeated: (texts) => texts.find((text) => read(String(text)) !== false) ?? texts[0],
  });
}
