import { type Options, type Type, UnreadableText } from '@typedfield/core';
import { type Display, tagOf } from '@typedfield/core/internal';
import { isKeyOfValue, keyOf, readText, textOf } from './content.ts';

/** The text of a box and its value. They are separate, so that a value never rewrites text that is being typed. */
export interface BoxState extends Display {
  readonly content: unknown;
  readonly key: string;
  /** The locale and the tidy text of `content`. When they change, the text is written anew. */
  readonly spelling: string;
  /** What they were worked out with. */
  readonly spelledBy: Box;
  /** The key of the value that the owner gave last. `undefined` asks for its value to be taken over. */
  readonly givenKey?: string | undefined;
  /** The keys of the values that were sent to the owner and have not come back yet. */
  readonly pendingKeys: readonly string[];
  readonly past: readonly Display[];
  readonly future: readonly Display[];
}

/** What a box works with. */
export interface Box {
  readonly type: Type;
  readonly options: Options;
  /** The owner keeps `UnreadableText` as it is, as form state does. Any other owner is given `null` for it. */
  readonly ownerKeepsText?: boolean | undefined;
}

const undoDepth = 200;

const spellingOf = ({ options }: Box, tidy: string): string => `${tagOf(options.locale)} ${tidy}`;

function holding(
  box: Box,
  content: unknown,
): Pick<BoxState, 'content' | 'key' | 'spelling' | 'spelledBy'> & { tidy: string } {
  const { type, options } = box;
  const key = keyOf(type, content, options);
  const tidy = isKeyOfValue(key) ? type.format(content, options) : textOf(type, content, options);
  return { content: content ?? null, key, tidy, spelling: spellingOf(box, tidy), spelledBy: box };
}

/** The key of what the owner is given. */
const ownerKey = (box: Box, { content, key }: Pick<BoxState, 'content' | 'key'>): string =>
  content instanceof UnreadableText && !box.ownerKeepsText ? '' : key;

/** A box that was given its value. It has no history, so undo never goes back past a reset. */
export function showing(box: Box, content: unknown, given?: string): BoxState {
  const { content: own, key, tidy, spelling } = holding(box, content);
  const text = given ?? tidy;
  return {
    content: own,
    key,
    spelling,
    spelledBy: box,
    text,
    caret: text.length,
    pendingKeys: [],
    past: [],
    future: [],
  };
}

const displayOf = ({ text, caret, cells, hasUnits }: Display): Display => ({ text, caret, cells, hasUnits });

/** The box after an edit. Undo leads back to `start`, which for an edit of several steps is the state before the first. */
export function withText(box: Box, state: BoxState, display: Display, start = state): BoxState {
  const { text, selectionStart, cut, refused } = display;
  const read = holding(box, readText(box.type, text, box.options));
  const isSame = text === start.text;
  return {
    ...displayOf(display),
    selectionStart,
    cut,
    refused,
    ...read,
    givenKey: state.givenKey,
    pendingKeys: [...state.pendingKeys, ownerKey(box, read)].slice(-undoDepth),
    past: isSame ? start.past : [...start.past, displayOf(start)].slice(-undoDepth),
    future: isSame ? start.future : [],
  };
}

/** One step of undo, or of redo. */
export function undone(box: Box, state: BoxState, isRedo: boolean): BoxState {
  const [from, to] = isRedo ? [state.future, state.past] : [state.past, state.future];
  const target = from.at(-1);
  if (!target) return { ...state, selectionStart: undefined, refused: undefined };
  const [left, joined] = [from.slice(0, -1), [...to, displayOf(state)]];
  return { ...withText(box, state, target), past: isRedo ? joined : left, future: isRedo ? left : joined };
}

/** On leaving the box: the tidy text if it reads back the same, and the owner's value if it refused ours. */
export function tidied(box: Box, state: BoxState): BoxState {
  const { type, options } = box;
  const settled = { ...state, refused: undefined };
  if (state.content instanceof UnreadableText) return settled;
  const text = textOf(type, state.content, options);
  const readsBack = keyOf(type, readText(type, text, options), options) === state.key;
  return { ...settled, ...(readsBack && { text, cells: undefined }), givenKey: undefined, pendingKeys: [] };
}

/** Follows the owner's value and the locale. `given` is `undefined` if the box has no owner. */
export function following(box: Box, state: BoxState, given: unknown): BoxState {
  const givenKey =
    given === undefined ? state.givenKey : given === state.content ? state.key : keyOf(box.type, given, box.options);
  if (givenKey !== state.givenKey && givenKey !== undefined) {
    // An owner that updates late sends our own earlier values back; they must not undo what was typed since.
    const echo = state.pendingKeys.indexOf(givenKey);
    const isOurs = echo >= 0 || givenKey === ownerKey(box, state);
    return isOurs
      ? { ...state, givenKey, pendingKeys: echo < 0 ? [] : state.pendingKeys.slice(echo + 1) }
      : { ...showing(box, given), givenKey };
  }
  const { type, options } = state.spelledBy;
  const isCurrent =
    (type === box.type && options === box.options) ||
    spellingOf(box, textOf(box.type, state.content, box.options)) === state.spelling;
  return isCurrent ? state : { ...showing(box, state.content), givenKey };
}
