import { type Issue, type Options, type Type, UnreadableText } from '@typedfield/core';
import { Failure, partsOf, type Run, untransformed } from '@typedfield/core/internal';
import { completed } from './form-values.ts';
import { isUntouched } from './judged-values.ts';
import { copyOf } from './unreadable-values.ts';

// A form holds the value of a transformed object or array as a whole. People enter it by its parts: the base's members.

/** What a form holds for parts that make no value yet. */
export class UnfinishedParts extends UnreadableText {
  readonly parts: unknown;
  /** With paths that start at the transform. */
  readonly issues: readonly Issue[];

  constructor(parts: unknown, first: Issue, issues: readonly Issue[]) {
    super('', first);
    this.parts = parts;
    this.issues = issues;
  }
}

/** The form values of the parts, from what the form holds. */
export function toParts(type: Type, content: unknown): unknown {
  // `load` gives them too, for a stored group that makes no value.
  if (content instanceof UnreadableText && 'parts' in content) return copyOf(content.parts);
  const base = untransformed({ type, value: content instanceof UnreadableText ? null : (content ?? null) });
  return completed(base.type, base.value instanceof Failure ? null : base.value);
}

/** What the form is to hold for these parts. */
export function fromParts(type: Type, parts: unknown, given: Options): unknown {
  const options = { ...given, isUntouched };
  const value = partsOf(type).readBase?.(parts, options);
  if (!(value instanceof Failure)) return value;
  const run: Run = { options, issues: [] };
  type.judge({ type, value }, run);
  const [first] = run.issues;
  return first ? new UnfinishedParts(copyOf(parts), first, run.issues) : null;
}
