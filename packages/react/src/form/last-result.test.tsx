import { act, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { TypedField, TypedForm, useTypedForm } from '../index.ts';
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

test.each([{ values: record }, { values: record, defaultValues: {} }])(
  'text that was typed before hydration stays, with %j',
  async (options) => {
    function Page() {
      return (
        <TypedForm form={useTypedForm(pair, structuredClone(options))}>
          <TypedField name="first" label="first" />
        </TypedForm>
      );
    }
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<Page />);
    // Only beside a window does React 18 meet layout effects on the server.
    vi.mocked(console.error).mockClear();
    box('first').value = '55';
    await act(async () => render(<Page />, { container, hydrate: true, wrapper: StrictMode }));
    expect(box('first').value).toBe('55');
  },
);
