import type { Locale } from '../locale/locale.ts';
import type { Issue } from './result.ts';

/**
 * What form state holds for a box whose text cannot be read. `null` would let an optional field
 * submit as empty, and the raw text would pass a string schema.
 */
export class UnreadableText {
  readonly text: string;
  /** @internal */
  readonly issue: Issue;
  /** @internal The locale that it was typed in. */
  readonly locale: Locale | undefined;
  /** @internal It came from a record or a draft, and nobody has typed in it since. */
  declare readonly isStored?: boolean;

  constructor(text: string, issue: Issue, locale?: Locale) {
    this.locale = locale;
    this.text = text;
    this.issue = issue;
  }

  /** Refuses coercion, so that a schema such as `z.coerce.string()` cannot turn the marker into a value. */
  [Symbol.toPrimitive](): never {
    throw new TypeError('This field holds unreadable text. Check for UnreadableText before using its value.');
  }
}
