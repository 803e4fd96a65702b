import { type Issue, type Options, type Type, UnreadableText } from '@typedfield/core';
import {
  attempt,
  Failure,
  isBlank,
  missing,
  numberLayoutOf,
  partsOf,
  type Run,
  type Source,
  tagOf,
  toJSON,
} from '@typedfield/core/internal';
import { uiText } from './ui-text.ts';

// The content of a box is its typed value, `null`, or an `UnreadableText`.

/** `incomplete` is unreadable text that more typing can still mend, such as `-` or `30.01.`. */
export type FieldStatus = 'empty' | 'incomplete' | 'invalid' | 'valid';

const evaluate = (type: Type, input: unknown, source: Source, options: Options): Run =>
  type.evaluate(input, source, { options, issues: [] });

export function readText(type: Type, text: string | readonly string[] | undefined, options: Options): unknown {
  const { value, issues, unreadable } = evaluate(type, text, 'text', options);
  return unreadable && issues[0] ? new UnreadableText(`${text}`, issues[0], options.locale) : value;
}

export const valueOf = (content: unknown): unknown => (content instanceof UnreadableText ? null : (content ?? null));

const isOfAnotherKind = ({ params }: Pick<Failure, 'params'>): boolean => params.reason === 'kind';

/** Gives a program's number, or list of them, the locale's mark. In German, `2.345` would be corrected as thousands. */
function withOwnMark(type: Type, text: string, options: Options): string {
  const layout = numberLayoutOf((partsOf(type).item ?? type).entry, options);
  return layout ? text.replace(/(?<=(?:^|; )-?\d+)\.(?=\d+%?(?:;|$))/g, () => layout.decimal) : text;
}

export function textOf(type: Type, content: unknown, options: Options): string {
  if (content instanceof UnreadableText)
    return tagOf(content.locale) === 'und' ? withOwnMark(type, content.text, options) : content.text;
  if (content == null || content === '') return '';
  // Code may hand over anything, such as a URL for a file, and a type can write only its own kind.
  const read = type.read(content, 'value', options);
  const failures = [read].flat().filter((part) => part instanceof Failure);
  if (failures.length === 0) return type.format(content, options);
  const text = failures.some(isOfAnotherKind) ? undefined : attempt(() => type.format(content, options), missing);
  if (typeof text === 'string') return text;
  return typeof content === 'object' ? '' : withOwnMark(type, String(content), options);
}

/** "Send this value as: Date" is for programmers. */
export const forPeople = (issues: readonly Issue[], options: Options): readonly Issue[] =>
  issues.map((issue) =>
    isOfAnotherKind(issue)
      ? { ...issue, message: uiText('unusable', 'This entry cannot be used. Enter it again.', options) }
      : issue,
  );

/** Refused text stays refused until it is edited, even if a new locale could read it as some value. */
export function issuesOf(type: Type, content: unknown, options: Options): readonly Issue[] {
  if (!(content instanceof UnreadableText)) return forPeople(evaluate(type, content, 'value', options).issues, options);
  const { issues, unreadable } = evaluate(type, content.text, 'text', options);
  return unreadable ? issues : [content.issue];
}

const fileNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let fileCount = 0;

/** Two files can be alike in all but their bytes, so each is a value of its own. */
function fileMarks(value: unknown): string {
  if (Array.isArray(value)) return value.map(fileMarks).join('');
  if (typeof Blob !== 'function' || !(value instanceof Blob)) return '';
  if (!fileNumbers.has(value)) fileNumbers.set(value, ++fileCount);
  return `#${fileNumbers.get(value)}`;
}

/** The same text for two spellings of one value, such as `'2.5'` and `'2.50'`, or a Date and its copy. */
export function keyOf(type: Type, content: unknown, options: Options): string {
  if (content instanceof UnreadableText) return `!${content.text} ${content.issue.message}`;
  if (content == null || content === '') return '';
  const { value, unreadable } = evaluate(type, content, 'value', options);
  return unreadable ? `?${textOf(type, content, options)}` : JSON.stringify(toJSON(type, value)) + fileMarks(content);
}

export function statusOf(
  type: Type,
  content: unknown,
  text: string,
  issues: readonly Issue[],
  options: Options,
): FieldStatus {
  if ((type.codec.isBlank ?? isBlank)(text)) return 'empty';
  if (!(content instanceof UnreadableText)) return issues.length > 0 ? 'invalid' : 'valid';
  const mends = (ending: string): boolean => !(type.read(text + ending, 'text', options) instanceof Failure);
  const isOpenNumber =
    content.issue.code === 'format' && numberLayoutOf(type.entry, options) && ['0', '00', ')', '0)'].some(mends);
  return content.issue.params.incomplete || isOpenNumber ? 'incomplete' : 'invalid';
}
