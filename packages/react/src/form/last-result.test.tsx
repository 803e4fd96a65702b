import { act } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { TypedField } from '../index.ts';
import { box, click, messageOf } from '../testing/page.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

const count = t.int32().optional();
const pair = t.object({ first: count, second: count });
const record = { first: 1, second: 2 };

test.each(['values', 'defaultValues'])('a failed post stands over %s, to which a reset returns', async (option) => {
  const lastResult = { texts: { first: '7', second: 'x' }, issues: [t.issue('Not a number.', { path: 'second' })] };
  const { form } = renderTypedForm(pair, { [option]: record, lastResult });
  await act(async () => undefined);
  expect([box('first').value, box('second').value, messageOf(box('second'))]).toEqual(['7', 'x', 'Not a number.']);
  expect(form().formState.dirtyFields).toEqual({ first: true, second: true });
  await click('Reset');
  expect([box('first').value, box('second').value, messageOf(box('second'))]).toEqual(['1', '2', '']);
});

test('rows and groups that a failed post had emptied do not come back', async () => {
  const type = t.object({ fewer: t.array(count), none: t.array(count), unseen: t.array(count), pair: pair.optional() });
  const { onSubmit } = renderTypedForm(type, {
    defaultValues: { fewer: [1, 2, 3], none: [1], unseen: [1], pair: record },
    lastResult: { texts: { 'fewer.0': '3', none: '', pair: '' }, issues: [t.issue('Closed.')] },
    children: <hr />,
  });
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ fewer: [3], none: [], unseen: [1], pair: null }]]);
});

test('a box that was not posted is unticked, unless it was disabled', async () => {
  const ways = t.array(t.choice(['mail', 'sms']));
  const type = t.object({ open: t.boolean(), locked: t.boolean(), ways, lockedWays: ways, count });
  const { onSubmit } = renderTypedForm(type, {
    defaultValues: { open: true, locked: true, ways: ['sms'], lockedWays: ['sms'] },
    lastResult: { texts: { count: '1' }, issues: [t.issue('Closed.')] },
    children: Object.keys(type.fields).map((name) => (
      <TypedField key={name} name={name} label={name} disabled={name.startsWith('locked')} />
    )),
  });
  expect([box('open').checked, box('locked').checked]).toEqual([false, true]);
  await click('Send');
  expect(onSubmit.mock.calls).toEqual([[{ open: false, locked: true, ways: [], lockedWays: ['sms'], count: 1 }]]);
});
