import { type Edit, type Edited, plainly, refuse } from '../type/edit.ts';
import type { Options } from '../type/options.ts';
import type { Filled, Mask } from './mask.ts';

/** The filled mask, with the caret after `count` characters. After typing, it also steps over the literals there. */
function show({ characters, prompted, ends }: Filled, count: number, stepsOver: boolean): Edited {
  if (characters.length === 0) return { text: '', caret: 0 };
  const next = ends[count];
  const beforeNext = next === undefined ? undefined : next - (characters[count]?.length ?? 0);
  const caret = (stepsOver || count === 0 ? beforeNext : undefined) ?? ends[count - 1] ?? prompted.length;
  return { text: prompted, caret };
}

/** A key that does not fit is turned away. Any other text that does not fit stays whole, and gets its issue. */
export function editMask(edit: Edit, mask: Mask, options: Options): Edited {
  const { before, start, end, inserted, kind } = edit;
  const plain = plainly(edit);
  const had = mask.read(before, options);

  if (!had || (before !== '' && before !== had.prompted && before !== had.text)) {
    const filled = inserted ? mask.read(plain.text, options) : undefined;
    if (!filled) return had && kind === 'key' ? refuse(edit) : plain;
    const upToCaret = mask.read(plain.text.slice(0, plain.caret), options) ?? filled;
    const isLiteral = kind === 'key' && filled.characters.length === had?.characters.length;
    return isLiteral ? plain : show(filled, upToCaret.characters.length, true);
  }

  const left = had.characters.filter((_, index) => (had.ends[index] ?? 0) <= start);
  const right = had.characters.filter((_, index) => (had.ends[index] ?? 0) > end);
  if (!inserted && left.length + right.length === had.characters.length) {
    if (kind === 'delete') right.shift();
    else left.pop();
  }
  const isAtEnd = inserted !== '' && right.length === 0;
  const filled =
    (isAtEnd ? mask.read(before.slice(0, start) + inserted, options) : undefined) ??
    (kind === 'paste'
      ? mask.read(left.join('') + inserted + right.join(''), options)
      : mask.fill([...left, ...inserted, ...right], options));
  if (!filled) {
    // Typing the literal that the caret stands before just passes it.
    const passes = kind === 'key' && start === end && before.startsWith(inserted, start);
    if (passes) return { text: before, caret: plain.caret };
    // Typing over a selection may leave a gap that the next keys fill.
    const leavesGap = start < end && mask.fill([...left, ...inserted], options);
    return kind === 'key' && !leavesGap ? refuse(edit) : plain;
  }
  const count = filled.characters.length - right.length;
  // A typed literal shows at once, unless the prompt already has it.
  if (isAtEnd && count === left.length && (filled.text === filled.prompted || count === 0)) return plain;
  return show(filled, count, inserted !== '');
}

/** In a date or a time, a separator typed after a single digit ends that part: `1/` becomes `01`. */
export function withLeadingZero(edit: Edit): Edit {
  const { before, start, inserted, kind } = edit;
  const ends = kind === 'key' && /[./:-]/.test(inserted) && !/\d/.test(before.slice(start));
  const digit = ends && /(?<!\d)\d$/.exec(before.slice(0, start))?.[0];
  return digit ? { ...edit, start: start - 1, inserted: `0${digit}`, kind: 'paste' } : edit;
}
