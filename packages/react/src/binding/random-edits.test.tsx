import { fireEvent, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useTypedField } from './use-typed-field.ts';

const types: [string, t.Type, string, boolean?][] = [
  ['decimal', t.decimal({ scale: 2 }), '0123456789.,- e'],
  ['money', t.money({ currency: 'EUR' }), '0123456789.,-€'],
  ['money, cents first', t.money({ currency: 'EUR' }), '0123456789.,-', true],
  ['percent', t.percent(), '0123456789.,%'],
  ['int64', t.int64({ grouping: true }), '0123456789.,-٣'],
  ['date', t.date(), '000111222345./-'],
  ['time', t.time(), '0011223:. pm'],
  ['duration', t.duration(), '0123:hm '],
  ['mask', t.masked('L9-9[9]', { case: 'upper', prompt: '_' }), 'ab0123-_'],
  ['filter', t.text({ filter: { digits: true } }), '0123a '],
  ['list', t.list(t.int32()), '0123,; '],
];

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;

function replace(input: HTMLInputElement, start: number, end: number, data: string, inputType: string) {
  setValue.call(input, input.value.slice(0, start) + data + input.value.slice(end));
  input.setSelectionRange(start + data.length, start + data.length);
  fireEvent(input, new InputEvent('input', { bubbles: true, inputType, data: data || null }));
}

test.each(types)(
  '%s: after any edits the value is what parse gives for the visible text',
  (_, type, characters, centsFirst) => {
    const character = fc.constantFrom(...characters);
    const step = fc.record({
      action: fc.constantFrom(
        'key',
        'key',
        'key',
        'key',
        'end',
        'end',
        'end',
        'paste',
        'backspace',
        'delete',
        'undo',
        'up',
        'blur',
      ),
      at: fc.nat(12),
      length: fc.constantFrom(0, 0, 0, 2),
      key: character,
      pasted: fc.string({ unit: character, minLength: 2, maxLength: 8 }),
    });
    let values = 0;

    const property = fc.property(
      fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'ar-EG'),
      fc.array(step, { minLength: 15, maxLength: 25 }),
      (locale, steps) => {
        let told: unknown = null;
        function Field() {
          const field = useTypedField(type, { locale, centsFirst, onValueChange: (value) => (told = value) });
          return <input {...field.inputProps} />;
        }
        const { container, unmount } = render(<Field />);
        const input = container.querySelector('input')!;
        for (const { action, at, length, key, pasted } of steps) {
          const start = Math.min(at, input.value.length);
          const end = Math.min(start + length, input.value.length);
          if (action === 'key') replace(input, start, end, key, 'insertText');
          else if (action === 'end') replace(input, input.value.length, input.value.length, key, 'insertText');
          else if (action === 'paste')
            replace(input, length ? 0 : start, length ? input.value.length : end, pasted, 'insertFromPaste');
          else if (action === 'backspace') replace(input, Math.max(start - 1, 0), start, '', 'deleteContentBackward');
          else if (action === 'delete') replace(input, start, start + 1, '', 'deleteContentForward');
          else if (action === 'undo') fireEvent.keyDown(input, { key: 'z', ctrlKey: true });
          else if (action === 'up') fireEvent.keyDown(input, { key: 'ArrowUp' });
          else fireEvent.blur(input);
          const parsed = type.parse(input.value, { locale });
          expect(told).toEqual(parsed.ok ? parsed.value : null);
          expect(input.dataset.status === 'valid').toBe(parsed.ok);
          values += +parsed.ok;
        }
        unmount();
      },
    );
    fc.assert(property, { seed: 13, numRuns: 60 });
    expect(values).toBeGreaterThan(5);
  },
);
