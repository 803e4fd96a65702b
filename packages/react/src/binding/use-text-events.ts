import {
  applyEdit,
  type Display,
  type Edit,
  type EditOptions,
  liftRange,
  rewritesEdits,
} from '@typedfield/core/internal';
import { type DOMAttributes, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { type Composition, continueComposition, editOf } from '../edit/composition.ts';
import { describeEdit, type InputFacts, type TextRange } from '../edit/describe-edit.ts';
import { enableInMenu } from '../edit/history-menu.ts';
import { steppedText } from '../edit/step-number.ts';
import { type Box, type BoxState, undone, withText } from './box-state.ts';
import { issuesOf } from './content.ts';
import type { InputListeners } from './input-events.ts';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export type TextEvents = Required<
  Pick<DOMAttributes<TextControl>, 'onKeyDown' | 'onCompositionStart' | 'onCompositionEnd' | 'onPaste' | 'onDrop'>
> & { onChange(event: { readonly target: EventTarget; readonly nativeEvent?: Event }): void };

export interface TypingOptions extends Pick<EditOptions, 'centsFirst'> {
  /** What the arrow keys add to a number. Default 1, or one percent; `0` switches them off. */
  readonly step?: number | string | undefined;
}

/**
 * An edit that the browser makes in several steps, between which its text must be left alone: a composition or a drag.
 * Meanwhile the field has the value that it would have if the edit ended there.
 */
interface OpenEdit {
  readonly start: BoxState;
  /** The text that the field would get. If it has another, it was set from outside, and the edit is over. */
  readonly outcome: string;
  readonly composition?: Composition;
  readonly lifted?: Display;
}

const selectionOf = ({ selectionStart, selectionEnd, value }: TextControl): TextRange => ({
  start: selectionStart ?? value.length,
  end: selectionEnd ?? value.length,
});

/** Turns the events of a text box into states. Also gives the text that the element should have. */
export function useTextEvents(
  box: Box,
  state: BoxState,
  typing: TypingOptions,
  commit: (next: BoxState) => void,
): [events: TextEvents, listeners: InputListeners, text: string] {
  const { type } = box;
  const options: EditOptions = typing.centsFirst ? { ...box.options, centsFirst: true } : box.options;
  const rewrites = rewritesEdits(type.entry);
  const [lastOpen, setOpen] = useState<OpenEdit>();
  const open = lastOpen?.outcome === state.text ? lastOpen : undefined;
  if (open !== lastOpen) setOpen(undefined);
  const { composition, lifted, start = state } = open ?? {};
  const shownText = (composition ?? lifted ?? state).text;
  const selection = useRef<TextRange>(undefined);

  // Writing to the element now, before React does, keeps the caret where it belongs.
  function show(control: TextControl, next: BoxState): void {
    const isRewritten = control.value !== next.text;
    if (isRewritten) control.value = next.text;
    if ((isRewritten || next.refused) && control.selectionStart !== null) {
      control.setSelectionRange(next.selectionStart ?? next.caret, next.caret);
    }
    setOpen(undefined);
    commit(next);
    // The browser takes no command while it is still at work on this edit.
    setTimeout(offerHistory, 0, control, next);
  }

  function offerHistory(control: TextControl, { text, past, future }: BoxState): void {
    if (rewrites && control.value === text && (past[0] ?? future[0])) enableInMenu(control, future.length > 0);
  }

  const after = (edit: Edit | undefined): BoxState =>
    withText(box, state, edit ? applyEdit(type, lifted ?? start, edit, options) : start, start);

  function keepOpen(next: BoxState, progress: Pick<OpenEdit, 'composition' | 'lifted'>): void {
    setOpen({ start, outcome: next.text, ...progress });
    commit(next);
  }

  // A drop into the same box follows at once. If none does, the text went elsewhere.
  useEffect(() => {
    const timer = lifted && setTimeout(() => setOpen(undefined));
    return () => clearTimeout(timer);
  }, [lifted]);

  function beforeinput(event: InputEvent): void {
    const control = event.target as TextControl;
    // A control that gives values keeps a text of its own, perhaps not even in an input.
    if (control.value !== shownText) return;
    selection.current = selectionOf(control);
    if (!rewrites || !event.inputType?.startsWith('history') || !event.cancelable) return;
    event.preventDefault();
    if (!control.readOnly) show(control, undone(box, state, event.inputType === 'historyRedo'));
  }

  /** A one-line box would turn `100⏎200` into `100 200`, which is a number. A tab keeps the lines apart. */
  function keepLines(event: SyntheticEvent, transfer: DataTransfer | null): void {
    const control = event.target as TextControl;
    const text = transfer?.getData('text').trim() ?? '';
    if (!/[\r\n]/.test(text) || control.tagName !== 'INPUT' || control.readOnly || type.entry.joinsLines) return;
    event.preventDefault();
    show(control, after({ ...selectionOf(control), inserted: text.replace(/[\r\n]+/g, '\t'), cause: 'paste' }));
  }

  function step(event: SyntheticEvent, sign: bigint): void {
    const text = steppedText(type, state.content, typing.step, sign, options);
    if (!text) return;
    event.preventDefault();
    const next = withText(box, state, { text, caret: text.length });
    const isFine = (value: unknown): boolean => value !== null && issuesOf(type, value, options).length === 0;
    // The keys stop at a bound, but may lead towards one from outside.
    if (isFine(next.content) || !isFine(state.content)) show(event.target as TextControl, next);
  }

  const events: TextEvents = {
    onChange({ target, nativeEvent }) {
      const control = target as TextControl;
      const { inputType, data } = (nativeEvent as InputFacts | undefined) ?? {};
      const facts = { inputType, data, selection: selection.current };
      const caret = selectionOf(control).end;
      selection.current = undefined;
      if (composition) {
        const next = continueComposition(composition, control.value, caret);
        keepOpen(after(editOf(next, false)), { composition: next });
      } else if (rewrites && inputType?.startsWith('history')) {
        show(control, undone(box, state, inputType === 'historyRedo'));
      } else {
        const edit = describeEdit((lifted ?? state).text, control.value, caret, facts);
        if (inputType === 'deleteByDrag') keepOpen(after(edit), { lifted: liftRange(type, state, edit, options) });
        else show(control, after(edit));
      }
    },
    onCompositionStart({ target }) {
      if (!rewrites) return;
      const { text } = state;
      const started = { before: text, text, selection: selectionOf(target as TextControl) };
      setOpen({ start: state, outcome: text, composition: started });
    },
    onCompositionEnd({ target }) {
      if (!composition) return;
      const control = target as TextControl;
      const edit = editOf(continueComposition(composition, control.value, selectionOf(control).end), true);
      if (edit || start !== state) show(control, after(edit));
      else setOpen(undefined);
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

  // A mark that is typed over the same added one is the person's from then on. And the browser's own undo finds
  // nothing to change in a text that was rewritten.
  function input(event: InputEvent): void {
    const isSame = rewrites && !open && (event.target as TextControl).value === state.text;
    if (isSame && event.target && /^insert(Text|FromPaste)$|^history/.test(event.inputType)) {
      events.onChange({ target: event.target, nativeEvent: event });
    }
  }

  return [
    events,
    { beforeinput, input, focusin: ({ target }) => offerHistory(target as TextControl, state) },
    shownText,
  ];
}
