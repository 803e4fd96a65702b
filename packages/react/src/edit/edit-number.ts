import { type Edit, type Edited, groupDigits, isDigit, type NumberLayout, plainly } from '@typedfield/core/internal';

/** Where the parts of a number lie in its text. Sign and unit stand outside `start` to `end`. */
interface Shape {
  readonly start: number;
  readonly wholeEnd: number;
  readonly end: number;
  /** The whole part without group marks. */
  readonly digits: string;
}

/** `undefined` unless the text is a number in the locale's own marks, with its groups in place or none. */
export function shapeOf(text: string, layout: NumberLayout): Shape | undefined {
  const affixes = [layout.negative, layout.positive].map((pattern) => pattern.split('#'));
  const head = affixes.find(([prefix]) => prefix && text.startsWith(prefix))?.[0] ?? /^[^\p{Nd}.,٫]*/u.exec(text)?.[0];
  const tail = affixes.find(([, suffix]) => suffix && text.endsWith(suffix))?.[1] ?? '';
  const start = head?.length ?? 0;
  const end = Math.max(start, text.length - tail.length);
  const [whole = '', ...fractions] = text.slice(start, end).split(layout.decimal);
  const digits = whole.replaceAll(layout.group, '');
  const isGrouped = whole === digits || (whole === groupDigits(digits, layout) && !startsWithZero(digits, layout));
  const fits = isGrouped && fractions.length < 2 && isDigit(`0${digits}${fractions.join('')}`);
  return fits ? { start, wholeEnd: start + whole.length, end, digits } : undefined;
}

// English `0,007` would read as a fraction, so such digits stay ungrouped until one is typed in front.
const startsWithZero = (digits: string, layout: NumberLayout): boolean =>
  [...digits][0] === [...layout.digits][0] || digits.startsWith('0');

const lastLength = (text: string): number => /.$/u.exec(text)?.[0].length ?? 0;

/** Units and this `mark` are not the person's text, so an edit that touches only them is aimed at the digit beside. */
function aim(edit: Edit, shape: Shape, mark: string): [start: number, end: number] {
  const { before, start, end, inserted, kind } = edit;
  const removed = before.slice(start, end);
  if (kind === 'key' && start === end && start > shape.end) return [shape.end, shape.end];
  if (kind === 'key' && end < shape.start && start === end && isDigit(inserted)) return [shape.start, shape.start];
  if (kind === 'backspace' && end - start === 1 && start >= shape.end) {
    return [shape.end - lastLength(before.slice(0, shape.end)), shape.end];
  }
  if (removed !== mark || start < shape.start || end > shape.end) return [start, end];
  if (kind === 'backspace') return [start - lastLength(before.slice(0, start)), end];
  return [start, kind === 'delete' ? end + lastLength(shape.digits) : end];
}

function regroup({ text, caret, verbatim }: Edited, layout: NumberLayout): Edited {
  const shape = shapeOf(text, layout);
  if (!shape || shape.digits.length < shape.wholeEnd - shape.start) return { text, caret, verbatim };
  const { start, wholeEnd, digits } = shape;
  const whole = layout.grouping && !startsWithZero(digits, layout) ? groupDigits(digits, layout) : digits;
  let moved = caret;
  for (let at = 0; at < whole.length && start + at < moved; at++) if (whole[at] === layout.group) moved++;
  return { text: text.slice(0, start) + whole + text.slice(wholeEnd), caret: moved };
}

/**
 * Groups digits while they are typed. The marks that were added come out again before each edit,
 * so that typing `1234,5` means the same as pasting it.
 */
export function editNumber(edit: Edit, layout: NumberLayout): Edited {
  const { before, verbatim } = edit;
  const shape = shapeOf(before, layout);
  if (!shape || (verbatim && edit.inserted && edit.end >= shape.end)) return regroup(plainly(edit), layout);

  const [start, end] = aim(edit, shape, layout.group);
  if (start > shape.wholeEnd) return { ...plainly({ ...edit, start, end }), verbatim };
  const withoutMarks = (at: number): number =>
    layout.group ? at - before.slice(shape.start, Math.min(at, shape.wholeEnd)).split(layout.group).length + 1 : at;
  const bare = before.slice(0, shape.start) + shape.digits + before.slice(shape.wholeEnd);
  const edited = plainly({ ...edit, before: bare, start: withoutMarks(start), end: withoutMarks(end) });
  const isUnitAlone = !edit.inserted && edited.text === layout.positive.replace('#', '');
  return isUnitAlone ? { text: '', caret: 0 } : regroup(edited, layout);
}

/** Entry as on a cash register: digits come in from the right, and the decimal mark stays where it is. */
export function editCents(edit: Edit, layout: NumberLayout, write: (units: string) => string): Edited | undefined {
  const { before, inserted, kind } = edit;
  const shape = shapeOf(before, layout);
  if (!shape || kind === 'paste') return plainly(edit);
  if (kind === 'key' && inserted !== '-' && !isDigit(inserted)) return undefined;

  const [start, end] = aim(edit, shape, before[edit.start] === layout.decimal ? layout.decimal : layout.group);
  const digitsIn = (from: number, to: number): string =>
    before.slice(Math.max(from, shape.start), Math.min(to, shape.end)).replace(/\P{Nd}/gu, '');
  const after = digitsIn(end, shape.end);
  const units = digitsIn(0, start) + inserted.replace('-', '') + after;
  const isNegative = /[-−]/.test(before.slice(0, start) + before.slice(end)) !== (inserted === '-');
  const written = write((isNegative ? '-' : '') + units);
  // Zero has no sign, so a minus waits alone for its first digit.
  const isZero = written === write('0');
  const text = isZero && isNegative ? '-' : isZero && (kind !== 'key' || !units) ? '' : written;

  let caret = shapeOf(text, layout)?.end ?? text.length;
  for (let left = after.length; left > 0 && caret > 0; caret--) if (isDigit(text.charAt(caret - 1))) left--;
  return { text, caret };
}
