import type { Cell } from './cells.ts';
import type { Edit } from './edit.ts';

/** An edit as it falls on the person's characters: those that stay before it, the new ones, and those after. */
export interface TypedEdit extends Pick<Edit, 'inserted' | 'cause'> {
  readonly before: string;
  readonly after: string;
}

export interface DecorationContext {
  /** The text began as a formatted value. */
  readonly hasUnits: boolean;
  readonly isDeleting: boolean;
}

/** How the person's characters are shown. This is all that numbers, dates and masks differ in while they are edited. */
export interface Decoration {
  /** `undefined` leaves the characters bare. */
  decorate(typed: string, context: DecorationContext): Cell[] | undefined;
  /** The characters that a person would type to get this formatted value. */
  undecorate(text: string): string;
  /** Whether a key is turned away. */
  refuses?(edit: TypedEdit): boolean;
  /**
   * Some added characters carry meaning, such as the marks between day and month. An edit that would move them
   * is not followed: it changes the text as it is shown.
   */
  follows?(edit: TypedEdit): boolean;
  /** Whether the result of an edit that was not followed is formatted at once, if it is readable. */
  formats?(edit: TypedEdit): boolean;
  /** The digits mean another value once they are decorated, because the field asked for that. */
  readonly setsScale?: boolean;
  /** The caret stays beside the character after it. */
  readonly fillsFromRight?: boolean;
}
