import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { de } from '../../../core/src/translations/de.ts';
import { box, messageOf, user } from '../testing/page.ts';
import type { UseTypedFieldOptions } from './field-types.ts';
import { TypedProvider } from '../inputs/typed-provider.tsx';
import { useTypedField } from './use-typed-field.ts';

const amount = t.decimal({ scale: 2 });

function Field({
  type = amount,
  ...options
}: UseTypedFieldOptions<never> & { type?: t.Type; value?: unknown; defaultValue?: unknown }) {
  const field = useTypedField(type, options);
  return (
    <>
      <label {...field.labelProps}>Field</label>
      <input {...field.inputProps} />
      <p {...field.descriptionProps}>Help</p>
      <p {...field.errorProps}>{field.error}</p>
      <output>{`${field.status} ${field.value} ${field.issues.map(({ code }) => code)}`}</output>
    </>
  );
}

const state = () => screen.getByRole('status').textContent!.trim();

test.each([
  [amount, '', 'empty null required'],
  [amount.optional(), '', 'empty null'],
  [amount, '-', 'incomplete null format'],
  [amount, '(12', 'incomplete null format'],
  [amount, '1e', 'incomplete null format'],
  [amount, '12x', 'invalid null format'],
  [amount, '1.239', 'invalid null precision'],
  [amount, '12.5', 'valid 12.50'],
  [amount.check(t.max(10)), '12', 'invalid 12.00 max'],
  [t.date(), '1/30/', 'incomplete null format'],
  [t.date(), '2/30/2024', 'invalid null range'],
  [t.masked('999-999'), '123', 'incomplete null format'],
  [t.email(), 'desk@', 'incomplete null format'],
])('%#: the status of %j %j is %s', async (type, text, expected) => {
  render(<Field type={type} locale="en-US" />);
  if (text) await user.type(box(), text);
  expect(state()).toBe(expected);
});

test('an issue shows after blur, and from then on live', async () => {
  render(<Field locale="de-DE" />);
  await user.type(box(), '12x');
  expect([messageOf(box()), box().getAttribute('aria-invalid')]).toEqual(['', null]);
  await user.tab();
  expect([messageOf(box()), box().getAttribute('aria-invalid'), box().value]).toEqual([
    'Enter a number like 12,50.',
    'true',
    '12x',
  ]);
  await user.type(box(), '{Backspace}');
  expect(messageOf(box())).toBe('');
});

test('leaving the box tidies its text', async () => {
  render(<Field locale="de-DE" />);
  await user.type(box(), '1234.5{Tab}');
  expect(box().value).toBe('1.234,50');
});

test('a blank box with a default has that value, and shows it after blur', async () => {
  render(<Field type={t.int32().default(1)} />);
  await user.clear(box());
  expect([box().value, state()]).toEqual(['', 'empty 1']);
  await user.tab();
  expect(box().value).toBe('1');
});

test('mounting, focus and blur change nothing, even a value with too many digits', async () => {
  const onValueChange = vi.fn();
  render(<Field defaultValue="1.239" onValueChange={onValueChange} />, { wrapper: StrictMode });
  await user.click(box());
  await user.tab();
  expect(onValueChange).not.toHaveBeenCalled();
  expect([box().value, state()]).toEqual(['1.239', 'invalid 1.239 precision']);
});

test('the box follows a controlled value, but keeps the text that gave it', async () => {
  function Parent() {
    const [value, setValue] = useState<unknown>('5.00');
    return (
      <>
        <Field locale="en-US" value={value} onValueChange={setValue} />
        <button onMouseDown={(event) => (event.preventDefault(), setValue('1000'))}>Set</button>
      </>
    );
  }
  render(<Parent />);
  await user.clear(box());
  await user.type(box(), '7.');
  expect(box().value).toBe('7.');
  await user.click(screen.getByRole('button'));
  expect(box().value).toBe('1,000.00');
});

test('earlier values from a late parent do not undo typing', async () => {
  const { rerender } = render(<Field value={null} />);
  await user.type(box(), '123');
  for (const value of ['1.00', '12.00', '123.00']) {
    rerender(<Field value={value} />);
    expect(box().value).toBe('123');
  }
  rerender(<Field value="1.00" />);
  expect(box().value).toBe('1.00');
});

test('a parent that refuses a change wins when the box is left, unless the text is unreadable', async () => {
  render(<Field value="5.00" />);
  await user.type(box(), '{Home}1{Tab}');
  expect([box().value, state()]).toEqual(['5.00', 'valid 5.00']);
  await user.type(box(), 'x{Tab}');
  expect([box().value, state()]).toEqual(['5.00x', 'invalid null format']);
});

test('a value that is a new object at each render does not disturb typing', async () => {
  const inline = () => <Field type={t.instant({ timeZone: 'UTC' })} value={new Date(0)} />;
  const { rerender } = render(inline());
  await user.type(box(), 'x');
  rerender(inline());
  expect(box().value).toBe('1970-01-01 00:00x');
});

test('with a new locale the value stays and the text follows; unreadable text stays', async () => {
  const inLocale = (locale: string) => (
    <TypedProvider locale={locale} messages={locale === 'de-DE' ? de : undefined}>
      <Field />
    </TypedProvider>
  );
  const { rerender } = render(inLocale('en-US'));
  await user.type(box(), '1234');
  rerender(inLocale('de-DE'));
  expect([box().value, state()]).toEqual(['1.234,00', 'valid 1234.00']);
  await user.type(box(), 'x{Tab}');
  expect(messageOf(box())).toMatch(/Zahl/);
  rerender(inLocale('en-US'));
  expect([box().value, messageOf(box())]).toEqual(['1.234,00x', 'Enter a number like 12.50.']);
});

test('refused text that a new locale could read stays refused until it is edited', async () => {
  const { rerender } = render(<Field locale="en-US" />);
  fireEvent.change(box(), { target: { value: '1.239' } });
  rerender(<Field locale="de-DE" />);
  expect([box().value, state()]).toEqual(['1.239', 'invalid null precision']);
  await user.type(box(), ',5');
  expect(state()).toBe('valid 1239.50');
});

test('text, caret and undo survive a type that is written inline', async () => {
  const inline = () => <Field type={t.decimal()} locale="en-US" />;
  const { rerender } = render(inline());
  await user.type(box(), '1234{ArrowLeft}9');
  rerender(inline());
  expect([box().value, box().selectionStart]).toEqual(['12,394', 5]);
  await user.keyboard('{Control>}z{/Control}');
  expect(box().value).toBe('1,234');
});

test.each([
  [t.decimal(), '0.1', '0.2', '{ArrowUp}', '0.3'],
  [t.percent(), '0.5', undefined, '{ArrowDown}', '49%'],
  [t.int64(), 9007199254740993n, undefined, '{ArrowUp}', '9007199254740994'],
  [t.int32(), null, undefined, '{ArrowUp}', '1'],
  [t.int32().check(t.max(20)), 18, 5, '{ArrowUp}', '18'],
  [t.uint8(), 0, undefined, '{ArrowDown}', '0'],
  [t.int32(), 3, 0, '{ArrowUp}', '3'],
])('%#: the arrow keys step exactly, and stop at a bound', async (type, defaultValue, step, key, text) => {
  render(<Field type={type} defaultValue={defaultValue} step={step} />);
  await user.type(box(), key);
  expect(box().value).toBe(text);
});

test.each([
  [t.int32(), 'text'],
  [t.uint8(), 'numeric'],
  [t.int32().check(t.min(1)), 'numeric'],
  [amount.check(t.min('0.01')), 'decimal'],
  [amount.check(t.min(-5)), 'text'],
  [t.masked('999-999'), 'numeric'],
  [t.email(), 'email'],
])('%#: the keyboard has the keys that the type needs', (type, inputMode) => {
  expect(renderHook(() => useTypedField(type as t.Type)).result.current.inputProps.inputMode).toBe(inputMode);
});

test.each([
  [t.date(), { locale: 'en-US' }, 'MM/DD/YYYY'],
  [t.date(), { locale: 'de-DE', messages: de }, 'TT.MM.JJJJ'],
  [t.time(), { locale: 'en-US' }, 'h:mm AM'],
  [t.masked('(999) 999'), {}, '(___) ___'],
])('%#: the placeholder hints at the format', (type, options, placeholder) => {
  expect(renderHook(() => useTypedField(type, options)).result.current.inputProps.placeholder).toBe(placeholder);
});

test('setValue writes the text and tells the owner', () => {
  const onValueChange = vi.fn();
  const { result } = renderHook(() => useTypedField(amount, { locale: 'de-DE', onValueChange }));
  act(() => result.current.setValue('1234.50'));
  expect([result.current.text, onValueChange.mock.calls[0]![0]]).toEqual(['1.234,50', '1234.50']);
});

test("it works on a design system's input that hands on only value and onChange", async () => {
  function Wrapped() {
    const { value, onChange } = useTypedField(amount, { locale: 'en-US' }).inputProps;
    return <input aria-label="Field" value={value} onChange={onChange} />;
  }
  render(<Wrapped />);
  await user.type(box(), '1234567');
  expect(box().value).toBe('1,234,567');
});
