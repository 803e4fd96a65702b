import { type Type, UnreadableText } from '@typedfield/core';
import { type Display, type EditOptions, tagOf } from '@typedfield/core/internal';
import type { Composition } from '../edit/composition.ts';
import { keyOf, readText, textOf } from './content.ts';

/** What a box works with. */
export interface Box {
  readonly type: Type;
  readonly options: EditOptions;
  /** The owner keeps `UnreadableText` as it is, as form state does. Any other owner is given `null` for it. */
  readonly ownerKeepsText?: boolean | undefined;
}

/**
 * An edit that the browser makes in several steps, between which its text must be left alone: a composition or a drag.
 * Meanwhile the box has the value that it would have if the edit ended there.
 */
export interface OpenEdit {
  readonly start: BoxState;
  readonly composition?: Composition;
  readonly lifted?: Display;
}

/** The text of a box and its value. They are separate, so that a value never rewrites text that is being typed. */
export interface BoxState extends Display {
  readonly content: unknown;
  readonly key: string;
  /** What the text was read or written with. */
  readonly box: Box;
  /** The key of the value that the owner gave last. `undefined` asks for its value to be taken over. */
  readonly givenKey?: string | undefined;
  /** The keys of the values that were sent to the owner and have not come back yet. */
  readonly pendingKeys: readonly string[];
  readonly past: readonly Display[];
  readonly future: readonly Display[];
  readonly open?: OpenEdit | undefined;
}

const undoDepth = 200;

/** The key of what the owner is given. */
const ownerKey = ({ box, content, key }: BoxState): string =>
  content instanceof UnreadableText && !box.ownerKeepsText ? '' : key;

/** A box that was given its value. It has no history, so undo never goes back past a reset. */
export function showing(box: Box, content: unknown = null, text = textOf(box.type, content, box.options)): BoxState {
  const key = keyOf(box.type, content, box.options);
  return { box, content, key, text, caret: text.length, pendingKeys: [], past: [], future: [] };
}

const displayOf = ({ text, caret, cells, hasUnits }: Display): Display => ({ text, caret, cells, hasUnits });

/** The box after an edit. Undo leads back to before the first step of an open edit. */
export function withText(box: Box, state: BoxState, display: Display): BoxState {
  const { text, caret } = display;
  const start = state.open?.start ?? state;
  const isSame = text === start.text;
  const next = { ...display, ...showing(box, readText(box.type, text, box.options), text), caret, open: undefined };
  return {
    ...next,
    givenKey: state.givenKey,
    pendingKeys: [...state.pendingKeys, ownerKey(next)].slice(-undoDepth),
    past: isSame ? start.past : [...start.past, displayOf(start)].slice(-undoDepth),
    future: isSame ? start.future : [],
  };
}

/** One step of undo, or of redo. */
export function undone(box: Box, state: BoxState, isRedo: boolean): BoxState {
  const { past, future } = state;
  const target = (isRedo ? future : past).at(-1);
  if (!target) return { ...state, selectionStart: undefined, refused: undefined };
  const next = withText(box, state, target);
  return isRedo
    ? { ...next, future: future.slice(0, -1) }
    : { ...next, past: past.slice(0, -1), future: [...future, displayOf(state)] };
}

/** On leaving the box: the tidy text if it reads back the same, and the owner's value if it refused ours. */
export function tidied({ type, options }: Box, state: BoxState): BoxState {
  const settled = { ...state, refused: undefined, open: undefined };
  if (state.content instanceof UnreadableText) return settled;
  const text = textOf(type, state.content, options);
  const readsBack = keyOf(type, readText(type, text, options), options) === state.key;
  return { ...settled, ...(readsBack && { text, cells: undefined }), givenKey: undefined, pendingKeys: [] };
}

/** Follows the owner's value and the locale. `given` is `undefined` if the box has no owner. */
export function following(box: Box, state: BoxState, given: unknown): BoxState {
  const { content, pendingKeys } = state;
  const givenKey =
    given === undefined ? state.givenKey : given === content ? state.key : keyOf(box.type, given, box.options);
  if (givenKey !== state.givenKey && givenKey !== undefined) {
    // An owner that updates late sends our own earlier values back; they must not undo what was typed since.
    const echo = pendingKeys.indexOf(givenKey);
    const isOurs = echo >= 0 || givenKey === ownerKey(state);
    return isOurs
      ? { ...state, givenKey, pendingKeys: echo < 0 ? [] : pendingKeys.slice(echo + 1) }
      : { ...showing(box, given), givenKey };
  }
  // A type that is written inline is a new object at each render, but spells the content as before.
  const spellingIn = ({ type, options }: Box): string => `${tagOf(options.locale)} ${textOf(type, content, options)}`;
  const isCurrent =
    (state.box.type === box.type && state.box.options === box.options) || spellingIn(state.box) === spellingIn(box);
  return isCurrent ? state : { ...showing(box, content), givenKey };
}
