import { act, cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { get } from 'react-hook-form';
import { expect, test } from 'vitest';
import { plainVerdict, renderTwins, type Twin } from '../testing/twin-forms.tsx';

const count = fc.constantFrom(null, 3, 7, 70);
const row = fc.record({ count }, { noNullPrototype: true });
const values = fc.record(
  { title: fc.constantFrom(null, 'a', 'ab'), count, rows: fc.array(row, { maxLength: 3 }) },
  { noNullPrototype: true },
);
const flags = (...names: string[]) =>
  fc.subarray(names, { maxLength: 2 }).map((some) => Object.fromEntries(some.map((name) => [name, true])));
const keep = flags(
  'keepErrors',
  'keepDirty',
  'keepDirtyValues',
  'keepValues',
  'keepDefaultValues',
  'keepIsSubmitted',
  'keepTouched',
  'keepSubmitCount',
);
const index = fc.nat(5);

const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant('type'), index, fc.constantFrom('', '3', '7', '70', 'x')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('blur'), index) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant('setValue'), index, count, flags('shouldDirty', 'shouldTouch', 'shouldValidate')),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('submit')) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('append', 'prepend'), row) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('insert', 'update'), index, row) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('remove', 'swap', 'move'), index, index) },
  fc.tuple(fc.constant('replace'), fc.array(row, { maxLength: 2 })),
  fc.tuple(fc.constant('reset'), fc.option(values, { nil: undefined }), keep),
  fc.tuple(fc.constant('values'), values),
  fc.tuple(fc.constantFrom('setError', 'clearErrors', 'trigger', 'resetField'), index),
  fc.tuple(fc.constant('clearAll')),
);

const boxes = ({ page }: Twin) => [...page.querySelectorAll<HTMLInputElement>('input:not([type=hidden])')];

function perform(twin: Twin, [kind, first, second, third]) {
  const { form, rows, page } = twin;
  const box = boxes(twin)[first % boxes(twin).length];
  const name = box?.name;
  const size = rows.fields.length;
  const quiet = { shouldFocus: false };
  return {
    type: () => fireEvent.change(box, { target: { value: second } }),
    blur: () => fireEvent.blur(box),
    setValue: () => form.setValue(name, name === 'title' && second ? `${second}` : second, third),
    submit: () => fireEvent.submit(page.querySelector('form')!),
    append: () => rows.append(first, quiet),
    prepend: () => rows.prepend(first, quiet),
    insert: () => rows.insert(first % (size + 1), second, quiet),
    update: () => size && rows.update(first % size, second),
    remove: () => size && rows.remove(first % size),
    swap: () => size && rows.swap(first % size, second % size),
    move: () => size && rows.move(first % size, second % size),
    replace: () => rows.replace(first),
    reset: () => form.reset(first, second),
    values: () => twin.give(first),
    setError: () => form.setError(name, { type: 'byHand', message: 'By hand.' }),
    clearErrors: () => form.clearErrors(name),
    clearAll: () => form.clearErrors(),
    trigger: () => form.trigger(name),
    resetField: () => form.resetField(name),
  }[kind]();
}

/** The leaves of a tree by their names. An error is its type, and unreadable text is that text. */
function leaves(tree, name = '') {
  const leaf = tree?.type ?? tree?.text ?? tree;
  if (typeof leaf !== 'object' || !leaf) return leaf == null || leaf === false ? {} : { [name]: leaf };
  return Object.assign({}, ...Object.keys(leaf).map((key) => leaves(leaf[key], name ? `${name}.${key}` : key)));
}

const snapshot = (twin: Twin) => ({
  ...leaves({ values: twin.form.getValues(), sent: twin.sent, ...twin.state }),
  names: boxes(twin).map(({ name }) => name),
});

/** The difference that the manual names: while the mode validates on change, an error on show follows its value. */
async function followValues(plain: Twin, before: Map<string, string>, { mode, reValidateMode }) {
  const { form, state } = plain;
  const inForce = state.isSubmitted && mode !== 'all' ? reValidateMode : mode;
  if (inForce === 'onSubmit' || inForce === 'onBlur') return;
  const after = plainVerdict(form.getValues());
  for (const name of Object.keys(leaves(state.errors))) {
    const shown = form.getFieldState(name).error?.type;
    if (shown && shown !== 'byHand' && shown !== after.get(name) && before.get(name) !== after.get(name))
      await act(() => form.trigger(name));
  }
}

test.each([
  { mode: 'onTouched', reValidateMode: 'onChange' },
  { mode: 'onSubmit', reValidateMode: 'onChange' },
  { mode: 'onChange', reValidateMode: 'onChange', resetOptions: { keepDirtyValues: true } },
  { mode: 'onBlur', reValidateMode: 'onBlur' },
  { mode: 'all', reValidateMode: 'onSubmit' },
  { mode: 'onSubmit', reValidateMode: 'onSubmit', resetOptions: { keepErrors: true } },
])('a typed form does what useForm does, with %j', { timeout: 600_000 }, async (options) => {
  await fc.assert(
    fc.asyncProperty(
      values,
      fc.array(step, { minLength: 1, maxLength: 30, size: 'max' }),
      async (defaultValues, steps) => {
        cleanup();
        const [typed, plain] = await act(async () => renderTwins({ ...options, defaultValues }));
        for (const one of steps) {
          const before = plainVerdict(plain.form.getValues());
          for (const twin of [typed, plain]) await act(async () => perform(twin, structuredClone(one)));
          // Named differences too: of what keepDirtyValues can leave among rows, we close a gap and fill in a `{}`.
          if ([...plain.form.getValues('rows')].some((one) => one?.count === undefined)) return;
          if (one[0] !== 'reset' && one[0] !== 'values') await followValues(plain, before, options);
          expect(snapshot(typed)).toEqual(snapshot(plain));

          for (const box of boxes(typed)) {
            const content = typed.form.getValues(box.name);
            expect([box.name, box.value]).toEqual([box.name, `${content?.text ?? content ?? ''}`]);
            expect([box.name, box.hasAttribute('aria-invalid')]).toEqual([
              box.name,
              !!get(typed.state.errors, box.name),
            ]);
          }
        }
      },
    ),
    {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: process.env.FUZZ_RUNS ? Math.ceil(process.env.FUZZ_RUNS / 20) : 12,
    },
  );
});
