import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as t from '@typedfield/core';
import { type ComponentType, createRef, type FormEvent, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import * as inputs from '../index.ts';
import { click, messageOf, user } from '../testing/page.ts';

interface Sample {
  name: keyof typeof inputs;
  props?: object;
  value: unknown;
  /** What is typed or picked, and what the control shows for the value. */
  entry: string;
  shown: string;
  unreadable?: string;
}

const scan = new File(['%PDF'], 'scan.pdf');
const sample = (
  name: Sample['name'],
  value: unknown,
  entry: string,
  shown: string,
  unreadable?: string,
  props?: object,
): Sample => ({ name, value, entry, shown, unreadable, props });

const samples = [
  sample('IntegerInput', 1234, '1.234', '1234', '1,5'),
  sample('NumberInput', 1234.643, '1234,643', '1234,643', 'x'),
  sample('DecimalInput', '1234.5', '1234,5', '1.234,5', '1,2,3'),
  sample('MoneyInput', '1234.50', '1234,5', '1.234,50\u00a0€', '$5', { currency: 'EUR' }),
  sample('PercentInput', '0.125', '12,5', '12,5\u00a0%', '%%'),
  sample('DateInput', '2024-01-30', '30012024', '30.01.2024', '31.02.2024'),
  sample('TimeInput', '09:30:00', '930', '09:30', '25:00'),
  sample('DateTimeInput', '2024-01-30T09:30:00', '30.1.24 9:30', '30.01.2024 09:30', 'soon'),
  sample('DurationInput', 'PT1H30M', '1h 30m', '1:30', '90'),
  sample('TextInput', 'North Wing', ' North Wing ', 'North Wing'),
  sample('TextArea', 'one\ntwo', 'one\ntwo', 'one\ntwo'),
  sample('EmailInput', 'desk@example.org', 'desk@EXAMPLE.org', 'desk@example.org', 'desk@'),
  sample('UrlInput', 'https://example.org/', 'https://example.org', 'https://example.org/', 'example'),
  sample('ListInput', [1, 2], '1;2', '1, 2', '1;x', { of: t.int32() }),
  sample('MaskedInput', 'AB123', 'ab123', 'AB-123', 'AB-1', { mask: 'LL-999', case: 'upper' }),
  sample('FilteredInput', '123', '123', '123', '1-2', { filter: { digits: true } }),
  sample('PasswordInput', ' open sesame ', ' open sesame ', ' open sesame '),
  sample('IbanInput', 'NO9386011117947', 'no9386011117947', 'NO93 8601 1117 947', 'NO93'),
  sample('CardNumberInput', '4242424242424242', '4242424242424242', '4242 4242 4242 4242', '4242'),
  sample('YearMonthInput', '2030-01', '1.2030', '01.2030', '13.2030'),
  sample('Select', 'M', 'M', 'M', undefined, { options: ['S', 'M'] }),
  sample('RadioGroup', 'M', 'M', 'M', undefined, { options: ['S', 'M'] }),
  sample('Checkbox', true, 'true', 'true'),
  sample('FileInput', scan, '', 'scan.pdf'),
  sample('TypedField', 9007199254740993n, '9007199254740993', '9007199254740993', '1,5', { of: t.int64().optional() }),
];

test('every input has a sample', () => {
  const others = ['TypedProvider', 'TypedForm', 'TypedFields', 'ValidationSummary', 'CharactersLeft'];
  const components = Object.keys(inputs).filter((name) => /^[A-Z]/.test(name) && !others.includes(name));
  expect(samples.map(({ name }) => name).sort()).toEqual(components.sort());
});

const control = () => document.querySelector<HTMLInputElement>('input:not([type=hidden]), select, textarea')!;

function shownText() {
  const { type, value, files } = control();
  if (type === 'file') return files?.[0]?.name ?? '';
  return /radio|checkbox/.test(type) ? (document.querySelector<HTMLInputElement>(':checked')?.value ?? '') : value;
}

async function enter(entry: string) {
  const { type } = control();
  if (type === 'file') await user.upload(control(), scan);
  else if (type === 'select-one') await user.selectOptions(control(), entry);
  else if (type === 'radio') await user.click(screen.getByLabelText(entry));
  else if (type === 'checkbox') await user.click(control());
  else await user.type(control(), entry);
}

async function pasteIn(text: string) {
  await user.click(control());
  await user.paste(text);
}

describe.each(samples)('$name', ({ name, props, value, entry, shown, unreadable }) => {
  const Component = inputs[name] as ComponentType<object>;
  const Input = (more: Record<string, unknown>) => <Component label="Field" locale="de-DE" {...props} {...more} />;
  const required = name === 'TypedField' ? { of: t.int64() } : { required: true };
  const blank = name === 'Checkbox' ? false : null;
  const isTextBox = !/Select|Radio|Checkbox|File/.test(name);

  function renderNative(more: object, formProps?: object) {
    const onSubmit = vi.fn((event: FormEvent) => event.preventDefault());
    render(
      <form onSubmit={onSubmit} {...formProps}>
        <Input name="field" {...more} />
        <button>Send</button>
        <button type="reset">Reset</button>
      </form>,
      { wrapper: StrictMode },
    );
    return onSubmit;
  }

  function renderHookForm(more?: object) {
    const onSubmit = vi.fn();
    const expose = vi.fn();
    function Form() {
      const form = useForm({ defaultValues: { field: blank } });
      expose(form, form.formState.isDirty);
      return (
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Input control={form.control} name="field" {...more} />
          <button>Send</button>
        </form>
      );
    }
    render(<Form />, { wrapper: StrictMode });
    return { onSubmit, form: () => expose.mock.lastCall![0] as UseFormReturn, isDirty: () => expose.mock.lastCall![1] };
  }

  test('alone, it gives the typed value', async () => {
    const onValueChange = vi.fn();
    render(<Input onValueChange={onValueChange} />, { wrapper: StrictMode });
    expect(onValueChange).not.toHaveBeenCalled();
    await enter(entry);
    await user.tab();
    expect([onValueChange.mock.lastCall![0], shownText()]).toEqual([value, shown]);
  });

  if (name !== 'FileInput')
    test('it follows a controlled value, also on the server', () => {
      const { rerender } = render(<Input value={value} />);
      expect(shownText()).toBe(shown);
      rerender(<Input value={blank} />);
      expect(shownText()).toBe('');
      rerender(<div dangerouslySetInnerHTML={{ __html: renderToString(<Input value={value} />) }} />);
      expect(shownText()).toBe(shown);
    });

  test('it is named by its label and described by its hint; refs and native props pass through', async () => {
    const ref = createRef();
    const onFocus = vi.fn();
    const onBlur = vi.fn();
    render(
      <Component
        {...props}
        label="Field"
        hint="Help"
        ref={ref}
        className="mine"
        title="Tip"
        onFocus={onFocus}
        onBlur={onBlur}
      />,
    );
    const element =
      name === 'RadioGroup' ? screen.getByRole('radiogroup', { name: 'Field' }) : screen.getByLabelText('Field');
    expect(ref.current).toBe(control());
    expect([element.classList.contains('mine'), element.title]).toEqual([true, 'Tip']);
    expect(document.getElementById(element.getAttribute('aria-describedby')!)!.textContent).toBe('Help');
    await user.tab();
    await user.click(document.body);
    expect([onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 1]);
  });

  test('it can be disabled, and then blocks nothing', async () => {
    const onSubmit = renderNative({ disabled: true, ...required });
    await click('Send');
    expect([control().disabled, onSubmit.mock.calls.length]).toEqual([true, 1]);
  });

  test.each([{}, { noValidate: true }])(
    'in a native form %j, it blocks the submit until it is valid',
    async (formProps) => {
      const onSubmit = renderNative(required, formProps);
      await click('Send');
      expect(onSubmit).not.toHaveBeenCalled();
      expect(messageOf(control())).toMatch(/required|Tick/);
      await enter(entry);
      await click('Send');
      expect([onSubmit.mock.calls.length, messageOf(control())]).toEqual([1, '']);
    },
  );

  test("it follows a native form's reset", async () => {
    const onValueChange = vi.fn();
    renderNative({ onValueChange, ...required });
    await enter(entry);
    await click('Reset');
    await waitFor(() =>
      expect([shownText(), onValueChange.mock.lastCall![0], messageOf(control())]).toEqual(['', blank, '']),
    );
  });

  test('in react-hook-form, it submits the typed value and follows reset()', async () => {
    const { onSubmit, form, isDirty } = renderHookForm(required);
    await click('Send');
    expect(messageOf(control())).toMatch(/required|Tick/);
    expect([document.activeElement, isDirty()]).toEqual([control(), false]);
    await enter(entry);
    await click('Send');
    expect(onSubmit.mock.calls).toEqual([[{ field: value }]]);
    act(() => form().reset());
    expect([shownText(), messageOf(control()), isDirty()]).toEqual(['', '', false]);
  });

  if (isTextBox)
    test('user.paste, user.clear and fireEvent.change work', async () => {
      const onValueChange = vi.fn();
      render(<Input onValueChange={onValueChange} />);
      await pasteIn(shown);
      await user.clear(control());
      fireEvent.change(control(), { target: { value: shown } });
      expect(onValueChange.mock.calls.map(([given]) => given)).toEqual([value, null, value]);
    });

  if (unreadable)
    test.each(['native', 'react-hook-form'])('unreadable text stays and blocks a %s submit', async (kind) => {
      const onSubmit = kind === 'native' ? renderNative({}) : renderHookForm().onSubmit;
      await pasteIn(unreadable!);
      await click('Send');
      expect(onSubmit).not.toHaveBeenCalled();
      expect([control().value, control().getAttribute('aria-invalid')]).toEqual([unreadable, 'true']);
      expect(messageOf(control())).not.toBe('');
    });
});
