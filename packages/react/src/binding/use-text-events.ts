import { applyEdit, type Edit, type EditOptions, liftRange, rewritesEdits } from '@typedfield/core/internal';
import { type DOMAttributes, type SyntheticEvent, useEffect, useRef } from 'react';
import { continueComposition, editOf } from '../edit/composition.ts';
import { describeEdit, type InputFacts, type TextRange } from '../edit/describe-edit.ts';
import { enableInMenu } from '../edit/history-menu.ts';
import { steppedText } from '../edit/step-number.ts';
import { type Box, type BoxState, undone, withText } from './box-state.ts';
import { issuesOf } from './content.ts';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export type TextEvents = Required<
  Pick<DOMAttributes<TextControl>, 'onKeyDown' | 'onCompositionStart' | 'onCompositionEnd' | 'onPaste' | 'onDrop'>
> & { onChange(event: { readonly target: EventTarget; readonly nativeEvent?: Event }): void };

export interface TypingOptions extends Pick<EditOptions, 'centsFirst'> {
  /** What the arrow keys add to a number. Default 1, or one percent; `0` switches them off. */
  readonly step?: number | string | undefined;
}

/**
 * The browser's own events that a box needs. React's `onBeforeInput` is another event, which misses deletions, and
 * its `onChange` misses an edit that leaves the same text.
 */
export const nativeEvents = ['beforeinput', 'input', 'focusin'];

const selectionOf = ({ selectionStart, selectionEnd, value }: TextControl): TextRange => ({
  start: selectionStart ?? value.length,
  end: selectionEnd ?? value.length,
});

/** Turns the events of a text box into states. Gives its props, and the listener for `nativeEvents`. */
export function useTextEvents(
  box: Box,
  state: BoxState,
  stepSize: TypingOptions['step'],
  commit: (next: BoxState) => void,
): [props: TextEvents & { readonly value: string }, onNativeEvent: (event: Event) => void] {
  const { type, options } = box;
  const rewrites = rewritesEdits(type.entry);
  const { composition, lifted, start = state } = state.open ?? {};
  const shownText = (composition ?? lifted ?? state).text;
  const selection = useRef<TextRange>(undefined);

  function offerHistory(control: TextControl, { text, past, future }: BoxState): void {
    if (rewrites && control.value === text && (past[0] ?? future[0])) enableInMenu(control, future.length > 0);
  }

  // Writing to the element now, before React does, keeps the caret where it belongs.
  function show(control: TextControl, next: BoxState): void {
    const isRewritten = control.value !== next.text;
    if (isRewritten) control.value = next.text;
    if ((isRewritten || next.refused) && control.selectionStart !== null) {
      control.setSelectionRange(next.selectionStart ?? next.caret, next.caret);
    }
    commit(next);
    // The browser takes no command while it is still at work on this edit.
    setTimeout(offerHistory, 0, control, next);
  }

  const after = (edit: Edit | undefined): BoxState =>
    withText(box, state, edit ? applyEdit(type, lifted ?? start, edit, options) : start);

  const close = (): void => commit({ ...state, open: undefined });

  // A drop into the same box follows at once. If none does, the text went elsewhere.
  useEffect(() => {
    const timer = lifted && setTimeout(close);
    return () => clearTimeout(timer);
  });

  /** A one-line box would turn `100⏎200` into `100 200`, which is a number. A tab keeps the lines apart. */
  function keepLines(event: SyntheticEvent, transfer: DataTransfer | null): void {
    const control = event.target as TextControl;
    const text = transfer?.getData('text').trim() ?? '';
    if (!/[\r\n]/.test(text) || control.tagName !== 'INPUT' || control.readOnly || type.entry.joinsLines) return;
    event.preventDefault();
    show(control, after({ ...selectionOf(control), inserted: text.replace(/[\r\n]+/g, '\t'), cause: 'paste' }));
  }

  function step(event: SyntheticEvent, sign: bigint): void {
    const text = steppedText(type, state.content, stepSize, sign, options);
    if (!text) return;
    event.preventDefault();
    const next = withText(box, state, { text, caret: text.length });
    const isFine = ({ content }: BoxState): boolean => content !== null && !issuesOf(type, content, options)[0];
    // The keys stop at a bound, but may lead towards one from outside.
    if (isFine(next) || !isFine(state)) show(event.target as TextControl, next);
  }

  function onInput(control: TextControl, { inputType, data }: InputFacts = {}): void {
    const facts = { inputType, data, selection: selection.current };
    const caret = selectionOf(control).end;
    selection.current = undefined;
    if (composition) {
      const next = continueComposition(composition, control.value, caret);
      commit({ ...after(editOf(next, false)), open: { start, composition: next } });
    } else if (rewrites && inputType?.startsWith('history')) {
      // The browser's own history knows nothing of what was rewritten, so ours overrules it.
      show(control, undone(box, state, inputType === 'historyRedo'));
    } else {
      const edit = describeEdit(shownText, control.value, caret, facts);
      const next = after(edit);
      if (inputType !== 'deleteByDrag') show(control, next);
      else commit({ ...next, open: { start, lifted: liftRange(type, state, edit, options) } });
    }
  }

  function onNativeEvent(event: Event): void {
    const control = event.target as TextControl;
    // The text has changed, which `onChange` reports. Or the control gives values, and keeps a text of its own.
    if (control.value !== shownText) return;
    if (event.type === 'focusin') return offerHistory(control, state);
    const facts = event as InputEvent;
    const isBefore = event.type === 'beforeinput';
    if (isBefore) selection.current = selectionOf(control);
    // We undo in the browser's place. And a mark that is typed over the same added one is the person's from then on.
    const isOurs = isBefore
      ? event.cancelable && /^history/.test(facts.inputType)
      : /^insert(Text|FromPaste)$|^history/.test(facts.inputType);
    if (!isOurs || !rewrites || state.open) return;
    event.preventDefault();
    if (!control.readOnly) onInput(control, facts);
  }

  const events: TextEvents = {
    onChange: ({ target, nativeEvent }) => onInput(target as TextControl, nativeEvent as InputEvent | undefined),
    onCompositionStart({ target }) {
      const { text } = state;
      const started = { before: text, text, selection: selectionOf(target as TextControl) };
      if (rewrites) commit({ ...state, refused: undefined, open: { start: state, composition: started } });
    },
    onCompositionEnd({ target }) {
      if (!composition) return;
      const control = target as TextControl;
      const last = continueComposition(composition, control.value, selectionOf(control).end);
      if (last.changed) show(control, after(editOf(last, true)));
      else close();
    },
    onPaste: (event) => keepLines(event, event.clipboardData),
    onDrop: (event) => keepLines(event, event.dataTransfer),
    onKeyDown(event) {
      const control = event.target as TextControl;
      if (!rewrites || control.readOnly || composition || event.altKey || event.defaultPrevented) return;
      const key = event.key?.toLowerCase();
      if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
        event.preventDefault();
        show(control, undone(box, state, key === 'y' || event.shiftKey));
      } else if ((key === 'arrowup' || key === 'arrowdown') && !event.shiftKey) {
        step(event, key === 'arrowup' ? 1n : -1n);
      }
    },
  };
  return [{ ...events, value: shownText }, onNativeEvent];
}
