import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { TypedField, TypedFields } from '../index.ts';
import { click } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const count = t.int32().check(t.min(1));
const lines = t.array(t.object({ count }));

test('each line of the summary says which row it is about', async () => {
  const box = t.object({ count, sizes: t.array(count.label('Size')) }).label('Box');
  renderTypedForm(t.object({ boxes: t.array(box), lines }), {
    children: <TypedFields />,
    defaultValues: {
      boxes: [
        { count: 0, sizes: [] },
        { count: null, sizes: [1, 0] },
      ],
      lines: [{ count: 0 }],
    },
  });
  await click('Send');
  expect(summaryLines()).toEqual([
    'Box 1: Count: Enter 1 or more.',
    'Box 2: Count: This field is required.',
    'Box 2: Size 2: Enter 1 or more.',
    'Lines 1: Count: Enter 1 or more.',
  ]);
});

test.each([
  [t.array(t.object({ count }).label('Line')), 'Line 2: Count: Enter 1 or more.'],
  [lines.label('Order'), 'Order 2: Count: Enter 1 or more.'],
  [lines, '#2: Count: Enter 1 or more.'],
])('a row that the app lays out is named by its type (%#)', async (rows, line) => {
  renderTypedForm(t.object({ rows }), {
    children: <TypedField name="rows.1.count" label="Count" />,
    defaultValues: { rows: [{ count: 1 }, { count: 0 }] },
  });
  await click('Send');
  expect(summaryLines()).toEqual([line]);
});
