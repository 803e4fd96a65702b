import { type Issue, type Options, type Type, UnreadableText } from '@typedfield/core';
import { attempt, Failure, isBlank, missing, type Run, type Source, toJSON } from '@typedfield/core/internal';
import { uiText } from './ui-text.ts';

// A box holds its typed value, `null`, or an `UnreadableText`.

/** `incomplete` is unreadable text that more typing can still mend, such as `-` or `30.01.`. */
export type FieldStatus = 'empty' | 'incomplete' | 'invalid' | 'valid';

const evaluate = (type: Type, input: unknown, source: Source, options: Options): Run =>
  type.evaluate(input, source, { options, issues: [] });

export function readText(type: Type, text: string | readonly string[] | undefined, options: Options): unknown {
  const { value, issues, unreadable } = evaluate(type, text, 'text', options);
  return unreadable && issues[0] ? new UnreadableText(`${text}`, issues[0], options.locale) : value;
}

export const valueOf = (held: unknown): unknown => (held instanceof UnreadableText ? null : (held ?? null));

const isOfAnotherKind = ({ params }: Pick<Failure, 'params'>): boolean => params.reason === 'kind';

export function textOf(type: Type, held: unknown, options: Options): string {
  if (held instanceof UnreadableText) return held.text;
  if (held == null || held === '') return '';
  // Code may hand over anything, such as a URL for a file, and a type can write only its own kind.
  const read = type.read(held, 'value', options);
  const failures = (Array.isArray(read) ? read : [read]).filter((part) => part instanceof Failure);
  if (failures.length === 0) return type.format(held, options);
  const text = failures.some(isOfAnotherKind) ? undefined : attempt(() => type.format(held, options), missing);
  return typeof text === 'string' ? text : typeof held === 'object' ? '' : String(held);
}

/** "Send this value as: Date" is for programmers. */
export const forPeople = (issues: readonly Issue[], options: Options): readonly Issue[] =>
  issues.map((issue) =>
    isOfAnotherKind(issue)
      ? { ...issue, message: uiText('unusable', 'This entry cannot be used. Enter it again.', options) }
      : issue,
  );

/** Refused text stays refused until it is edited, even if a new locale could read it as some value. */
export function issuesOf(type: Type, held: unknown, options: Options): readonly Issue[] {
  if (!(held instanceof UnreadableText)) return forPeople(evaluate(type, held, 'value', options).issues, options);
  const { issues, unreadable } = evaluate(type, held.text, 'text', options);
  return unreadable ? issues : [held.issue];
}

const fileNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let fileCount = 0;

/** Two files can be alike in all but their content, so each is a value of its own. */
function fileMarks(value: unknown): string {
  if (Array.isArray(value)) return value.map(fileMarks).join('');
  if (typeof Blob !== 'function' || !(value instanceof Blob)) return '';
  if (!fileNumbers.has(value)) fileNumbers.set(value, ++fileCount);
  return `#${fileNumbers.get(value)}`;
}

/** The same text for two spellings of one value, such as `'2.5'` and `'2.50'`, or a Date and its copy. */
export function keyOf(type: Type, held: unknown, options: Options): string {
  if (held instanceof UnreadableText) return `!${held.text} ${held.issue.message}`;
  if (held == null || held === '') return '';
  const { value, unreadable } = evaluate(type, held, 'value', options);
  return unreadable ? `?${textOf(type, held, options)}` : JSON.stringify(toJSON(type, value)) + fileMarks(held);
}

/** False for the key of a blank, and of anything that its type cannot read. */
export const isKeyOfValue = (key: string): boolean => key !== '' && key[0] !== '!' && key[0] !== '?';

export function statusOf(
  type: Type,
  held: unknown,
  text: string,
  issues: readonly Issue[],
  options: Options,
): FieldStatus {
  if (isBlank(text)) return 'empty';
  if (!(held instanceof UnreadableText)) return issues.length > 0 ? 'invalid' : 'valid';
  const mends = (ending: string): boolean => !(type.read(text + ending, 'text', options) instanceof Failure);
  const isOpenNumber = held.issue.code === 'format' && type.entry.number && ['0', '00', ')', '0)'].some(mends);
  return held.issue.params.incomplete || isOpenNumber ? 'incomplete' : 'invalid';
}
