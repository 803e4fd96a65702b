import { toJSON, type Type, UnreadableText } from '@typedfield/core';
import { align, type Edit, shift, toDecimal } from '@typedfield/core/internal';
import { type DOMAttributes, type SyntheticEvent, useState } from 'react';
import { applyEdit, type EditOptions, rewritesEdits } from '../edit/apply-edit.ts';
import { describeEdit, type InputFacts } from '../edit/describe-edit.ts';
import { type Box, type BoxState, travelled, withText } from './box-state.ts';
import { issuesOf } from './held.ts';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export type TextEvents = Required<
  Pick<DOMAttributes<TextControl>, 'onKeyDown' | 'onCompositionStart' | 'onCompositionEnd' | 'onPaste' | 'onDrop'>
> & { onChange(event: { readonly target: EventTarget; readonly nativeEvent?: Event }): void };

export interface TypingOptions extends Pick<EditOptions, 'centsFirst'> {
  /** What the arrow keys add to a number. Default 1, or one percent; `0` switches them off. */
  readonly step?: number | string | undefined;
}

function steppedText(
  type: Type,
  held: unknown,
  step: TypingOptions['step'],
  sign: bigint,
  options: EditOptions,
): string | undefined {
  const layout = type.codec.layout?.(options);
  const from = layout && !(held instanceof UnreadableText) && toDecimal(toJSON(type, held) ?? 0);
  const by = layout && toDecimal(step ?? shift('1', -layout.power));
  if (!from || !by || by === '0') return undefined;
  const [units, stepUnits, scale] = align(from, by);
  return type.codec.show?.(shift(`${units + sign * stepUnits}`, -scale), options);
}

/** Turns the events of a text box into states. Also gives the text that an input method is composing, if any. */
export function useTextEvents(
  box: Box,
  state: BoxState,
  typing: TypingOptions,
  commit: (next: BoxState) => void,
): [events: TextEvents, composed: string | undefined] {
  const { type } = box;
  const options = { ...box.options, centsFirst: typing.centsFirst };
  const rewrites = rewritesEdits(type);
  const [composed, setComposed] = useState<string>();

  // Writing to the element now, before React does, keeps the caret where it belongs.
  function show(control: TextControl, next: BoxState): void {
    if (control.value !== next.text) {
      control.value = next.text;
      if (control.selectionStart !== null) control.setSelectionRange(next.caret, next.caret);
    }
    commit(next);
  }

  const edit = (control: TextControl, change: Edit): void =>
    show(control, withText(box, state, applyEdit(type, { ...change, verbatim: state.verbatim }, options)));

  const input = (control: TextControl, facts: InputFacts): void =>
    edit(control, describeEdit(state.text, control.value, control.selectionEnd ?? control.value.length, facts));

  /** A one-line box would turn `100⏎200` into `100 200`, which is a number. A tab keeps the lines apart. */
  function keepLines(event: SyntheticEvent, transfer: DataTransfer | null): void {
    const control = event.target as TextControl;
    const text = transfer?.getData('text').trim() ?? '';
    if (
      !/[\r\n]/.test(text) ||
      control.tagName !== 'INPUT' ||
      control.readOnly ||
      (type.definition.kind === 'text' && !rewrites)
    )
      return;
    event.preventDefault();
    const [start, end] = [control.selectionStart ?? 0, control.selectionEnd ?? 0];
    edit(control, { before: state.text, start, end, inserted: text.replace(/[\r\n]+/g, '\t'), kind: 'paste' });
  }

  const events: TextEvents = {
    onChange({ target, nativeEvent }) {
      const control = target as TextControl;
      const facts: InputFacts = (nativeEvent as InputEvent | undefined) ?? {};
      if (composed !== undefined) setComposed(control.value);
      else if (rewrites && facts.inputType?.startsWith('history'))
        show(control, travelled(box, state, facts.inputType === 'historyRedo'));
      else input(control, facts);
    },
    // Rewriting the text would end the composition, so the whole of it counts as one edit at its end.
    onCompositionStart: () => rewrites && setComposed(state.text),
    onCompositionEnd({ target, data }) {
      if (composed === undefined) return;
      setComposed(undefined);
      if ((target as TextControl).value !== state.text) input(target as TextControl, { data });
    },
    onPaste: (event) => keepLines(event, event.clipboardData),
    onDrop: (event) => keepLines(event, event.dataTransfer),
    onKeyDown(event) {
      const control = event.target as TextControl;
      if (!rewrites || control.readOnly || composed !== undefined || event.altKey || event.defaultPrevented) return;
      const key = event.key?.toLowerCase();
      if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
        event.preventDefault();
        show(control, travelled(box, state, key === 'y' || event.shiftKey));
      } else if (/^arrow(up|down)$/.test(key) && !event.shiftKey) {
        const text = steppedText(type, state.held, typing.step, key === 'arrowup' ? 1n : -1n, options);
        if (!text) return;
        event.preventDefault();
        const next = withText(box, state, { text, caret: text.length });
        const isFine = (held: unknown): boolean => held !== null && issuesOf(type, held, options).length === 0;
        // The keys stop at a bound, but may lead towards one from outside.
        if (isFine(next.held) || !isFine(state.held)) show(control, next);
      }
    },
  };
  return [events, composed];
}
