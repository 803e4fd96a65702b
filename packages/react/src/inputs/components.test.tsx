import { act, render, renderHook, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { type ReactNode, useEffect, useImperativeHandle } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  type Components,
  type FieldComponent,
  MoneyInput,
  Select,
  TypedField,
  TypedFields,
  TypedProvider,
  useBounds,
  useTypedField,
  withOwnFrame,
} from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

/** As in many design systems: no form element, no name, the ref on a wrapper, and only strings. */
const Buttons: FieldComponent = ({ field }) => {
  const { value, onValueChange, ...props } = field.valueProps;
  return (
    <div role="radiogroup" {...props}>
      {field.choices.map((choice) => (
        <span
          key={choice.text}
          role="radio"
          tabIndex={0}
          aria-checked={choice.value === value}
          onClick={() => onValueChange(String(choice.value))}
        >
          {choice.label}
        </span>
      ))}
    </div>
  );
};

const Kind: FieldComponent = ({ field }) => <output>{field.kind}</output>;
const provide = (components: Components, children: ReactNode) => (
  <TypedProvider components={components}>{children}</TypedProvider>
);
const size = t.choice([5, 10], { labels: { 5: 'Small', 10: 'Large' } });
const tenth = t.transform(t.int32(), { to: (tenths) => tenths / 10, from: (value) => value * 10 });

describe('valueProps', () => {
  test.each<[string, t.Type, unknown, unknown]>([
    ['a choice as a string', size, '5', 5],
    ['several of them', t.array(size), ['10', 5], [10, 5]],
    ['none of them', t.array(size), [], []],
    ['a boolean as a string', t.boolean().optional(), 'false', false],
    ['a number for a decimal', t.money({ currency: 'EUR' }), 2.5, '2.50'],
    ['a number for a bigint', t.int64(), 7, 7n],
    ['a string in no locale', t.float64(), '1.234', 1.234],
    ["a transform's own value", tenth, 5, 5],
    ['text with the space that was just typed', t.text(), 'North ', 'North '],
    ['an empty string', size.optional(), '', null],
    ['undefined', t.date().optional(), undefined, null],
  ])('it takes %s', (_, type, given, value) => {
    const { result } = renderHook(() => useTypedField(type, { locale: 'de-DE' }));
    act(() => result.current.valueProps.onValueChange(given as never));
    expect([result.current.valueProps.value, result.current.issues]).toEqual([value, []]);
  });

  test.each<[t.Type, unknown]>([
    [size, '7'],
    [t.int32(), 2.5],
    [t.float64(), '1,234'],
    [t.float64(), NaN],
    [t.date(), 'Invalid Date'],
    [t.date(), '01/02/2024'],
  ])('what is no value gets an issue, also where a blank is allowed: %#', (type, given) => {
    const { result } = renderHook(() => useTypedField(type.optional(), { locale: 'en-US' }));
    act(() => result.current.valueProps.onValueChange(given as never));
    expect([result.current.value, result.current.issues.length]).toEqual([null, 1]);
  });

  test('the focus, the summary and the descriptions find a control that has no name', async () => {
    const Handle: FieldComponent = ({ field: { valueProps } }) => {
      useImperativeHandle(valueProps.ref, () => ({ open: () => undefined }));
      return <button type="button" id={valueProps.id} />;
    };
    const children = (
      <>
        <TypedField name="size" label="Size" component={Buttons} />
        <TypedField name="name" label="Name" />
        <TypedField name="day" label="Day" component={Handle} />
      </>
    );
    renderTypedForm(t.object({ day: t.date(), name: t.text(), size }), { children });
    await click('Send');
    const radios = screen.getByRole('radiogroup', { name: 'Size' });
    expect(document.activeElement).toBe(screen.getByText('Small'));
    expect([messageOf(radios), radios.getAttribute('aria-invalid')]).toEqual([
      expect.stringMatching(/required/),
      'true',
    ]);
    expect(summaryLines().map((line) => line!.split(':')[0])).toEqual(['Size', 'Name', 'Day']);
    await user.click(screen.getByRole('link', { name: /Day/ }));
    expect(document.activeElement).toBe(box('Day'));
  });

  test('a control that edits text of its own keeps its events', () => {
    const Sections: FieldComponent = ({
      field: {
        valueProps: { ref },
      },
    }) => (
      <div ref={ref}>
        <span data-testid="section" />
        <input data-testid="section" defaultValue="Jan" />
      </div>
    );
    render(<TypedField of={t.date()} component={Sections} />);
    const undo = () => new InputEvent('beforeinput', { inputType: 'historyUndo', bubbles: true, cancelable: true });
    expect(screen.getAllByTestId('section').map((section) => section.dispatchEvent(undo()))).toEqual([true, true]);
  });

  test("a control's own answer to a reset changes nothing", async () => {
    const Restoring: FieldComponent = ({ field }) => {
      const { onValueChange } = field.valueProps;
      useEffect(() => {
        const [form, restore] = [document.forms[0]!, () => onValueChange('')];
        form.addEventListener('reset', restore);
        return () => form.removeEventListener('reset', restore);
      });
      return <Buttons field={field} />;
    };
    render(
      <form onResetCapture={(event) => event.preventDefault()}>
        <TypedField of={size} component={Restoring} />
      </form>,
    );
    await user.click(screen.getByText('Large'));
    act(() => document.forms[0]!.reset());
    expect(screen.getByRole('radio', { checked: true }).textContent).toBe('Large');
    await user.click(screen.getByText('Small'));
    expect(screen.getByRole('radio', { checked: true }).textContent).toBe('Small');
  });

  test('a move within the control is no blur', async () => {
    render(<TypedField of={size} label="Size" component={Buttons} />);
    await user.tab();
    await user.tab();
    expect(messageOf(screen.getByRole('radiogroup'))).toBe('');
    await user.tab();
    expect(messageOf(screen.getByRole('radiogroup'))).toMatch(/required/);
  });

  test('in a native form it blocks the submit, posts its value and follows a reset', async () => {
    const posted = vi.fn();
    render(
      <form aria-label="Form" onSubmit={(event) => (event.preventDefault(), posted())}>
        <TypedField of={size} name="size" label="Size" locale="de-DE" component={Buttons} />
        <button>Send</button>
        <button type="reset">Reset</button>
      </form>,
    );
    await click('Send');
    expect([posted.mock.calls.length, document.activeElement]).toEqual([0, screen.getByText('Small')]);
    await user.click(screen.getByText('Large'));
    await click('Send');
    // jsdom has no such event of its own.
    const formData = new FormData();
    screen.getByRole('form').dispatchEvent(Object.assign(new Event('formdata'), { formData }));
    expect([posted.mock.calls.length, Object.fromEntries(formData)]).toEqual([1, { _locale: 'de-DE', size: '10' }]);
    await click('Reset');
    expect(screen.queryByRole('radio', { checked: true })).toBeNull();
  });

  test.each(['readOnly', 'disabled'])('%s holds even if the control ignores it', async (prop) => {
    render(<TypedField of={size} component={Buttons} {...{ [prop]: true }} />);
    await user.click(screen.getByText('Large'));
    expect(screen.queryByRole('radio', { checked: true })).toBeNull();
  });
});

describe('components', () => {
  const kinds = ['text', 'textarea', 'choice', 'radio', 'choices', 'boolean', 'date', 'file'];
  const everyKind: Components = Object.fromEntries(kinds.map((kind) => [kind, Kind]));

  test.each<[string, ReactNode]>([
    ['text', <TypedField of={t.time()} />],
    ['text', <MoneyInput currency="EUR" />],
    ['textarea', <TypedField of={t.text()} as="textarea" />],
    ['choice', <TypedField of={t.boolean().optional()} />],
    ['choice', <Select options={['S']} />],
    ['radio', <TypedField of={size} as="radio" />],
    ['choices', <TypedField of={t.array(size)} />],
    ['boolean', <TypedField of={t.boolean()} />],
    ['date', <TypedField of={t.date()} />],
    ['file', <TypedField of={t.array(t.file())} />],
  ])('%s is asked for: %#', (kind, field) => {
    render(provide(everyKind, field));
    expect(screen.getByRole('status').textContent).toBe(kind);
  });

  test("an inner provider adds to an outer one, and a field's own component wins", () => {
    const fields = [t.date(), size].map((type, index) => <TypedField key={index} of={type} />);
    render(
      provide(
        { text: Kind },
        provide({ choice: Kind }, [...fields, <TypedField key="own" of={size} component={Buttons} />]),
      ),
    );
    expect(screen.getAllByRole('status').map(({ textContent }) => textContent)).toEqual(['text', 'choice']);
    expect(screen.getAllByRole('radio')).toHaveLength(2);
  });

  test('text keeps its editing, its native props and its suggestions in a frame of its own', async () => {
    const text: FieldComponent = withOwnFrame(({ field }) => (
      <p>
        <input {...field.inputProps} aria-label="Own" />
        {field.message}
      </p>
    ));
    const { container } = render(
      provide({ text }, <TypedField of={t.decimal()} label="Sum" locale="de-DE" title="Tip" picker />),
    );
    await user.type(box('Own'), '1234567');
    expect([box('Own').value, box('Own').title, container.querySelector('label')]).toEqual(['1.234.567', 'Tip', null]);
    await user.clear(box('Own'));
    await user.paste('1,234.5 x');
    await user.tab();
    expect(container.textContent).not.toBe('');
  });

  test('a password stays hidden', () => {
    const text: FieldComponent = ({ field }) => <input {...field.inputProps} />;
    render(
      provide(
        { text },
        <TypedField of={t.custom({ parse: (typed) => typed, entry: { control: 'password' } })} label="Field" />,
      ),
    );
    expect(box().type).toBe('password');
  });

  test("the frame goes around our controls and the app's alike", () => {
    const frame: Components['frame'] = ({ field, children }) => (
      <article>
        <label {...field.labelProps}>{field.label}</label>
        {children}
      </article>
    );
    const type = t.object({ name: t.text(), size, sizes: t.array(size) });
    renderTypedForm(type, { children: provide({ frame, choice: Buttons }, <TypedFields />) });
    const controls = [
      box('Name'),
      screen.getByRole('radiogroup', { name: 'Size' }),
      screen.getByRole('group', { name: 'Sizes' }),
    ];
    expect(controls.map(({ parentElement }) => parentElement)).toEqual(screen.getAllByRole('article'));
  });

  test('a component for a kind sees the base of a transform', async () => {
    const swapped = t.transform(t.choice(['a', 'b']), {
      to: (one) => (one === 'a' ? 'b' : 'a'),
      from: (one) => (one === 'a' ? 'b' : 'a'),
    });
    const onValueChange = vi.fn();
    render(provide({ choice: Buttons }, <TypedField of={swapped} onValueChange={onValueChange} />));
    await user.click(screen.getByText('a'));
    expect([onValueChange.mock.lastCall![0], screen.getByRole('radio', { checked: true }).textContent]).toEqual([
      'b',
      'a',
    ]);
  });

  test('a stored value that is no choice any more is still shown', () => {
    const type = t.object({ size });
    renderTypedForm(type, {
      defaultValues: t.load(type, { size: 7 }),
      children: provide({ choice: Buttons }, <TypedFields />),
    });
    expect(screen.getByRole('radio', { checked: true }).textContent).toBe('7');
  });

  test('a choice whose values are objects is found with ===', () => {
    const days = ['2024-01-30T00:00:00Z', '2024-01-31T00:00:00Z'];
    renderTypedForm(t.object({ day: t.instant() }), {
      defaultValues: { day: new Date(days[1]!) },
      children: provide({ choice: Buttons }, <Select name="day" options={days} label="Day" />),
    });
    expect(screen.getAllByRole('radio').map((radio) => radio.ariaChecked)).toEqual(['false', 'true']);
  });

  test.each([
    [{ maxSize: 2 }, 'Choose a file of at most 2 B.'],
    [{ accept: ['.png'] }, 'Choose a file of this kind: .png.'],
  ])('a file that %j refuses stays, and the message names the cause', async (options, message) => {
    const file: Components['file'] = ({ field: { valueProps, value } }) => (
      <input
        id={valueProps.id}
        type="file"
        title={value?.[0]?.name}
        onChange={({ target }) => valueProps.onValueChange([...target.files!])}
      />
    );
    const onValueChange = vi.fn();
    render(provide({ file }, <TypedField of={t.file(options)} label="Field" onValueChange={onValueChange} />));
    await user.upload(box(), new File(['%PDF'], 'scan.pdf'));
    expect([box().title, onValueChange.mock.lastCall![1].issues[0].message]).toEqual(['scan.pdf', message]);
  });

  test('files are a list, also where the field takes one', async () => {
    const file: Components['file'] = ({ field: { valueProps, value, accept, multiple } }) => (
      <input
        id={valueProps.id}
        type="file"
        title={`${value?.length} ${accept} ${multiple}`}
        onChange={({ target }) => valueProps.onValueChange([...target.files!])}
      />
    );
    const [scan, onValueChange] = [new File(['%PDF'], 'scan.pdf'), vi.fn()];
    render(
      provide({ file }, <TypedField of={t.file({ accept: ['.pdf'] })} label="Field" onValueChange={onValueChange} />),
    );
    await user.upload(box(), scan);
    expect([onValueChange.mock.lastCall![0], box().title]).toEqual([scan, '1 .pdf false']);
  });
});

describe('useBounds', () => {
  const Range: FieldComponent = ({ field }) => <output>{JSON.stringify(useBounds(field))}</output>;
  const shown = () => JSON.parse(screen.getByRole('status').textContent!);

  test.each<[t.Type, object]>([
    [t.text().check(t.maxLength(5)), {}],
    [t.int32().check(t.between(0, 50), t.max(9), t.min(-3), t.multipleOf(3)), { min: 0, max: 9, step: 3 }],
    [t.decimal().check(t.min(9), t.min('10.5')), { min: '10.5' }],
    [tenth.check(t.max(50)), { max: 5 }],
    [t.date().check(t.min(t.today({ days: 1 })), t.max(t.context('last'))), { min: '2031-03-02', max: '2031-12-31' }],
  ])('it gives the tightest of the rules: %#', (type, bounds) => {
    render(<TypedField of={type} component={Range} now={new Date('2031-03-01')} context={{ last: '2031-12-31' }} />);
    expect(shown()).toEqual(bounds);
  });

  test('it follows another field', async () => {
    const stay = t.object({ from: t.date(), until: t.date().check(t.min(t.field('from'))) });
    const children = <TypedFields fieldProps={{ 'stay.until': { component: Range } }} />;
    renderTypedForm(t.object({ stay }), { children, locale: 'de-DE' });
    await user.type(box('From'), '30.01.2031');
    expect(shown()).toEqual({ min: '2031-01-30' });
    await user.type(box('From'), 'x');
    expect(shown()).toEqual({});
  });
});
