import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as t from 'typedfield';
import { useTypedField } from 'typedfield/react';
import { playRandomEdits, type Stage } from '../../../packages/react/src/testing/editing/random-edits.ts';
import { subjectsOf } from '../../../packages/react/src/testing/editing/subjects.ts';

// A script cannot reach the clipboard, the mouse or an input method, so their events are made up.
const commands: Record<string, string | undefined> = {
  insertText: 'insertText',
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
};

const stage: Stage = {
  send: (input, event) => input.dispatchEvent(event),
  command(inputType, data) {
    const command = commands[inputType];
    if (command && !document.execCommand(command, false, data)) throw new Error(`The browser refused ${command}.`);
    return !!command;
  },
  mount({ type, locale, centsFirst }, defaultValue) {
    let value = defaultValue;
    function Field() {
      const field = useTypedField(type, { locale, centsFirst, defaultValue, onValueChange: (next) => (value = next) });
      return createElement('input', field.inputProps);
    }
    const main = document.querySelector('main')!;
    const root = createRoot(main);
    flushSync(() => root.render(createElement(Field)));
    const input = main.querySelector('input')!;
    input.focus();
    return { input, value: () => value, unmount: () => root.unmount() };
  },
};

export const editAtRandom = (family: string, seed: number, sequences: number) =>
  playRandomEdits(subjectsOf(t)[family]!, stage, seed, sequences);
