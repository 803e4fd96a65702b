import { act, render, screen } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test, vi } from 'vitest';
import { type FieldComponent, TypedField } from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';
import { renderTypedForm } from '../testing/typed-form.tsx';

const price = t.money({ currency: 'EUR' }).label('Field');
const offered = () => [...document.querySelectorAll('.typedfield-suggestion')].map((button) => button.textContent);

test('the choices show with the message, in its live region, and a click takes one', async () => {
  const onValueChange = vi.fn();
  render(<TypedField of={price} locale="de-DE" onValueChange={onValueChange} />);
  await user.click(box());
  await user.paste('2,500');
  expect(offered()).toEqual([]);
  await user.tab();
  expect(messageOf(box()).replace(/\s/g, ' ')).toContain('Did you mean 2.500,00 € or 2,50 €?');
  expect(screen.getAllByRole('button')[0]!.closest('[aria-live]')).not.toBeNull();
  expect(onValueChange).not.toHaveBeenCalledWith(expect.any(String), expect.anything());

  await user.click(screen.getAllByRole('button')[0]!);
  expect([box().value, messageOf(box()), document.activeElement]).toEqual(['2.500,00\u00a0€', '', box()]);
  expect(onValueChange.mock.lastCall![0]).toBe('2500.00');
  await user.keyboard('{Control>}z{/Control}');
  expect(box().value).toContain('2,500');
});

test("a button of the app's own leads back to the input too", async () => {
  const Own: FieldComponent = ({ field }) => (
    <>
      <input {...field.inputProps} />
      {field.suggestions.map((text) => (
        <button key={text} onClick={() => field.setText(text)}>
          Take it
        </button>
      ))}
    </>
  );
  render(<TypedField of={t.url()} label="Field" component={Own} />);
  await user.type(box(), 'example.com{Tab}');
  await click('Take it');
  expect([box().value, document.activeElement]).toEqual(['https://example.com', box()]);
});

test('in a form, a key takes the choice and submits nothing', async () => {
  const { onSubmit } = renderTypedForm(t.object({ site: t.url() }), {});
  await user.type(box('site'), 'example.com{Enter}');
  await user.type(box('site'), '/a');
  await user.keyboard('{Tab}{Enter}');
  expect([box('site').value, onSubmit.mock.calls.length]).toEqual(['https://example.com/a', 0]);
  await click('Send');
  expect(onSubmit.mock.lastCall![0]).toEqual({ site: 'https://example.com/a' });
});

test("a server's suggestions show, if the field can read them", async () => {
  const { form } = renderTypedForm(t.object({ count: t.int32() }), { defaultValues: { count: 5 } });
  const issue = { ...t.issue('Only whole boxes.', { path: 'count' }), suggestions: ['6', 'six'] };
  await act(async () => form().setIssues([issue]));
  expect(offered()).toEqual(['6']);
});

test('a read-only field offers nothing', async () => {
  render(<TypedField of={price} locale="de-DE" defaultText="2,500" readOnly />);
  await user.click(box());
  await user.tab();
  expect([messageOf(box()) !== '', offered()]).toEqual([true, []]);
});
