import { act, waitFor } from '@testing-library/react';
import * as t from '@typedfield/core';
import { describe, expect, test, vi } from 'vitest';
import { box, click, messageOf, user } from '../testing/page.ts';
import { renderTypedForm, summaryLines } from '../testing/typed-form.tsx';

const signUp = t.object({ name: t.text(), note: t.text().optional() });
const defaultValues = { name: 'desk' };
const taken = t.issue('Taken.', { path: 'name' });

function later<Value>() {
  let settle!: (value: Value) => void;
  const promise = new Promise<Value>((resolve) => (settle = resolve));
  return { promise, answer: (value: Value) => act(async () => settle(value)) };
}

describe("the server's issues", () => {
  test('one stays until its field is edited', async () => {
    const { form } = renderTypedForm(signUp, { defaultValues, onSubmit: () => [taken] });
    await click('Send');
    expect([messageOf(box('name')), document.activeElement]).toEqual(['Taken.', box('name')]);
    expect(form().control._formState.isSubmitSuccessful).toBe(false);
    await user.type(box('note'), 'x{Tab}');
    expect(messageOf(box('name'))).toBe('Taken.');
    await user.type(box('name'), 's{Backspace}');
    expect([messageOf(box('name')), summaryLines()]).toEqual(['', []]);
  });

  test('one for a name that the form lacks shows in the summary, and does not block the next submit', async () => {
    const { onSubmit } = renderTypedForm(signUp, { defaultValues, summary: 'form' });
    onSubmit.mockReturnValueOnce({ ok: false, issues: [t.issue('Closed.', { path: 'shop' }), t.issue('Late.')] });
    await click('Send');
    expect([summaryLines(), document.activeElement!.className]).toEqual([['Closed.', 'Late.'], 'typedfield-summary']);
    await click('Send');
    expect([onSubmit.mock.calls.length, summaryLines()]).toEqual([2, []]);
  });

  test('setIssues shows them with no submit, and reset clears them', async () => {
    const { form } = renderTypedForm(signUp, { defaultValues });
    await act(async () => form().setIssues([taken]));
    expect(messageOf(box('name'))).toBe('Taken.');
    await click('Reset');
    await user.type(box('name'), '{Tab}');
    expect(messageOf(box('name'))).toBe('');
  });

  test('one about text that was changed meanwhile is dropped', async () => {
    const reply = later<t.Issue[]>();
    renderTypedForm(signUp, { defaultValues, onSubmit: () => reply.promise });
    await user.type(box('name'), '{Enter}s');
    await reply.answer([taken]);
    expect([messageOf(box('name')), document.activeElement]).toEqual(['', box('name')]);
  });
});

test('a second submit while the first is under way is ignored', async () => {
  const reply = later<undefined>();
  const { onSubmit } = renderTypedForm(signUp, { defaultValues, onSubmit: () => reply.promise });
  await user.type(box('name'), '{Enter}{Enter}');
  await reply.answer(undefined);
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('when the network fails there is a message, all text is kept, and a retry works', async () => {
  const { onSubmit } = renderTypedForm(signUp);
  const failure = new TypeError('Failed to fetch');
  onSubmit.mockRejectedValueOnce(failure);
  await user.type(box('name'), 'desk{Enter}');
  expect([summaryLines(), box('name').value]).toEqual([
    ['The form could not be sent. Your entries are kept; try again.'],
    'desk',
  ]);
  expect(vi.mocked(console.error).mock.calls.splice(0)).toEqual([[failure]]);
  await click('Send');
  expect([onSubmit.mock.calls.length, summaryLines()]).toEqual([2, []]);
});

test('a handler that returns the reply of its fetch has failed if the status says so', async () => {
  const { onSubmit } = renderTypedForm(signUp);
  const refusal = new Response('Oops', { status: 500 });
  onSubmit.mockResolvedValueOnce(refusal).mockResolvedValueOnce(new Response(null, { status: 204 }));
  await user.type(box('name'), 'desk{Enter}');
  expect(summaryLines()).toEqual(['The form could not be sent. Your entries are kept; try again.']);
  expect(vi.mocked(console.error).mock.calls.splice(0)).toEqual([[refusal]]);
  await click('Send');
  expect([onSubmit.mock.calls.length, summaryLines()]).toEqual([2, []]);
});

describe('server checks', () => {
  const checked = t.object({ name: t.text().check(t.serverCheck('free'), t.minLength(2)), note: t.text().optional() });

  function renderChecked(options?: object) {
    const asked: (ReturnType<typeof later<boolean | string>> & { value: unknown; signal?: AbortSignal })[] = [];
    const free: t.Check = (value, { signal }) => {
      asked.push({ ...later<boolean | string>(), value, signal });
      return asked.at(-1)!.promise;
    };
    return { asked, ...renderTypedForm(checked, { checks: { free }, debounce: 0, ...options }) };
  }

  test('a slow answer is ignored once a newer value was asked about', async () => {
    const { asked } = renderChecked();
    await user.type(box('name'), 'ab');
    await waitFor(() => expect(asked).toHaveLength(1));
    await user.keyboard('c');
    await waitFor(() =>
      expect(asked.map(({ value, signal }) => [value, signal!.aborted])).toEqual([
        ['ab', true],
        ['abc', false],
      ]),
    );
    expect(box('name').dataset.pending).toBe('');
    await asked[1]!.answer('Taken.');
    await asked[0]!.answer(true);
    expect([messageOf(box('name')), box('name').dataset.pending]).toEqual(['Taken.', undefined]);
    await user.type(box('note'), 'x');
    expect([asked.length, messageOf(box('name'))]).toEqual([2, 'Taken.']);
  });

  test.each([
    [true, 1],
    [false, 0],
  ])('typing is debounced, and a submit asks at once and waits for the answer %s', async (answer, submits) => {
    const { asked, onSubmit } = renderChecked({ debounce: 600_000 });
    await user.type(box('name'), 'abc');
    expect(asked).toEqual([]);
    await click('Send');
    expect([asked.map(({ value }) => value), onSubmit.mock.calls]).toEqual([['abc'], []]);
    await asked[0]!.answer(answer);
    expect(onSubmit).toHaveBeenCalledTimes(submits);
  });

  test('a value that was there from the start is asked about only at the submit', async () => {
    const { asked } = renderChecked({ defaultValues });
    await user.type(box('note'), 'abc');
    expect(asked).toEqual([]);
    await click('Send');
    expect(asked).toHaveLength(1);
  });

  test('trigger() waits for an open check', async () => {
    const { form } = renderTypedForm(checked, { checks: { free: async () => false }, debounce: 600_000 });
    await user.type(box('name'), 'abc');
    expect(await act(() => form().trigger('name'))).toBe(false);
  });

  test('a check that fails to answer leaves the verdict to the server', async () => {
    const { onSubmit } = renderTypedForm(checked, { checks: { free: () => Promise.reject(new Error('offline')) } });
    await user.type(box('name'), 'abc{Enter}');
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });
});
