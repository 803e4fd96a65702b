import { act, fireEvent, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TypedField, TypedForm, useTypedForm } from '../index.ts';

const linuxChrome = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36';
const linuxFirefox = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';
const chromebook = 'Mozilla/5.0 (X11; CrOS x86_64 14541.0.0) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36';
const android = 'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36';

const person = t.object({
  name: t.text().check(t.serverCheck('free')).label('Name'),
  size: t.choice(['S', 'M']).label('Size'),
});

function Form() {
  const form = useTypedForm(person, { checks: { free: () => new Promise(() => {}) } });
  return (
    <TypedForm form={form} onSubmit={() => {}}>
      <TypedField name="name" />
      <TypedField name="size" as="radio" />
      <button>Send</button>
    </TypedForm>
  );
}

function showIn(userAgent: string) {
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(userAgent);
  const attach = vi.spyOn(Element.prototype, 'attachShadow');
  render(<Form />);
  return { spoken: () => attach.mock.results.map(({ value }) => value.textContent).filter(Boolean) };
}

const focus = (element: HTMLElement) => act(async () => element.focus());
const submit = () => act(async () => fireEvent.submit(document.forms[0]!));
const wait = (milliseconds: number) => act(async () => void (await vi.advanceTimersByTimeAsync(milliseconds)));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  [linuxChrome, 'off'],
  [linuxFirefox, 'polite'],
  [chromebook, 'polite'],
  [android, 'polite'],
])("in %s the focused field's message has aria-live %s", async (userAgent, live) => {
  const { spoken } = showIn(userAgent);
  await focus(screen.getByLabelText('Name'));
  await submit();
  await wait(1000);
  expect(screen.getByText('Name is required.').getAttribute('aria-live')).toBe(live);
  expect(spoken()).toEqual(['Size is required.']);
});

test.each([
  [linuxChrome, 'BUTTON'],
  [linuxFirefox, 'BUTTON'],
  [android, 'INPUT'],
])('in %s the focus is on the %s when the error shows, and then on its field', async (userAgent, tagName) => {
  showIn(userAgent);
  await focus(screen.getByRole('button'));
  await submit();
  expect([!!screen.queryByText('Name is required.'), document.activeElement!.tagName]).toEqual([true, tagName]);
  await wait(100);
  expect(document.activeElement).toBe(screen.getByLabelText('Name'));
});

test('the focus stays where the person has moved it meanwhile', async () => {
  showIn(linuxChrome);
  await focus(screen.getByRole('button'));
  await submit();
  await focus(screen.getByLabelText('M'));
  await wait(100);
  expect(document.activeElement).toBe(screen.getByLabelText('M'));
});

test("what is not in the focused control's description is still spoken", async () => {
  const { spoken } = showIn(linuxChrome);
  await focus(screen.getByLabelText('M'));
  await submit();
  await wait(1000);
  expect(spoken()).toEqual(['Size is required.']);
  await act(async () => fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Ada' } }));
  await wait(1000);
  expect(spoken()).toEqual(['Size is required.', 'Name: Checking…']);
});
