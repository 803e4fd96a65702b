import type { Path } from '@typedfield/core';

/** Something that was left out on the way to or from JSON Schema, so that only the server checks it. */
export interface Skipped {
  /** The field that it belongs to, such as `['lines', '*', 'price']`. `'*'` stands for every row. */
  readonly path: Path;
  /** The rule, type or keyword, such as `must` or `patternProperties`. */
  readonly rule: string;
  /** Why, as an English sentence for developers. */
  readonly reason: string;
}

/** Records that something of the field at hand is left out. */
export type Skip = (rule: string, reason: string) => void;

/** The cases of a variant, or both outcomes of an `if`, may have the same thing to report. */
export const withoutRepeats = (skipped: readonly Skipped[]): Skipped[] => [
  ...new Map(skipped.map((entry) => [JSON.stringify(entry), entry])).values(),
];
