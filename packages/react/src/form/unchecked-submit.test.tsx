import { act, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { version } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { bind } from '../../../server/src/index.ts';
import { TypedFields, TypedForm, TypedProvider, useTypedForm } from '../index.ts';
import { click } from '../testing/page.ts';

const hasActions = !version.startsWith('18');
const span = t.transform(t.object({ low: t.int32(), high: t.int32() }), {
  to: ({ low, high }) => [low, high],
  from: ([low, high]) => ({ low, high }),
});
const order = t.object({
  span,
  note: t.text().optional(),
  scan: t.file().optional(),
  photos: t.array(t.file()),
  lines: t.array(t.object({ item: t.text(), parts: t.array(t.object({ name: t.text() })) })),
});
const base = {
  span: { low: 1, high: 2 },
  note: 'Ring twice',
  scan: 'scans/a.pdf',
  photos: ['photos/b.png', 'photos/c.png'],
  lines: [
    { id: 1, item: 'Tea', parts: [{ id: 11, name: 'Tin' }] },
    { id: 2, item: 'Jam', parts: [{ id: 21, name: 'Jar' }] },
  ],
};
const values = t.load(order, base);
const [tea, jam] = values.lines;

const OwnFileInput = ({ field }) => <input type="file" name={field.inputProps.name} />;

const pages = {
  'our controls': <TypedFields />,
  'no fields': null,
  "an app's file input": (
    <TypedProvider components={{ file: OwnFileInput }}>
      <TypedFields />
    </TypedProvider>
  ),
};

/** What the action gets, after these changes to the form and a click on this button. */
async function sent(children, changes, button) {
  const [action, expose] = [vi.fn(), vi.fn()];
  function Page() {
    const form = useTypedForm(order, { defaultValues: values });
    expose(form);
    return (
      <TypedForm form={form} action={action}>
        {children}
        <button>Send</button>
        <button formNoValidate>Draft</button>
      </TypedForm>
    );
  }
  render(<Page />);
  await act(async () => expose.mock.lastCall![0].reset({ ...values, ...changes }));
  await click(button);
  return action.mock.lastCall![0];
}

/** The record as a server then saves it. */
async function saved(children, changes, button) {
  const result = await bind(order, await sent(children, changes, button), { base });
  expect(result.issues).toBeUndefined();
  return t.toJSON(order, result.value, { base });
}

const cases = Object.entries(pages).flatMap(([name, page]) => ['Send', 'Draft'].map((button) => [button, name, page]));

describe.runIf(hasActions).each(cases)('%s, on a page with %s', (button, _, page) => {
  test('saves an untouched record as it was', async () => {
    expect(await saved(page, {}, button)).toEqual(base);
  });

  test('leaves each row its id, and gives a new row none', async () => {
    // By content alone, the first row would be taken for the tea, and each new part for the tin.
    const lines = [
      { ...jam, item: 'Tea', parts: [{ name: 'Tin' }, { ...jam.parts[0], name: 'Glass' }] },
      { item: 'Jam', parts: [] },
      { ...tea, item: 'Coffee', parts: [{ name: 'Tin' }] },
    ];
    expect((await saved(page, { lines }, button)).lines).toEqual([
      { id: 2, item: 'Tea', parts: [{ name: 'Tin' }, { id: 21, name: 'Glass' }] },
      { item: 'Jam', parts: [] },
      { id: 1, item: 'Coffee', parts: [{ name: 'Tin' }] },
    ]);
  });

  test('clears what was cleared', async () => {
    const cleared = { note: null, scan: null, photos: [], lines: [] };
    expect(await saved(page, cleared, button)).toEqual({ ...base, ...cleared });
  });

  test('keeps the stored files that were not removed', async () => {
    expect(await saved(page, { photos: values.photos.slice(1) }, button)).toEqual({
      ...base,
      photos: ['photos/c.png'],
    });
  });

  test('saves a transformed group', async () => {
    expect((await saved(page, { span: [3, 4] }, button)).span).toEqual({ low: 3, high: 4 });
  });

  test('sends a picked file once', async () => {
    const scan = new File(['%PDF'], 'new.pdf');
    expect((await sent(page, { scan }, button)).getAll('scan').map(({ name }) => name)).toEqual(['new.pdf']);
  });
});

test.runIf(hasActions).each(Object.entries(pages))('Draft, on a page with %s, sends half a group', async (_, page) => {
  const data = await sent(page, t.load(order, { ...base, span: { low: 1, high: 'many' } }), 'Draft');
  expect([data.getAll('span.low'), data.getAll('span.high')]).toEqual([['1'], ['many']]);
});
