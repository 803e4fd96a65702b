import { cleanup } from '@testing-library/react';
import * as t from '@typedfield/core';
import { describe, expect, test, vi } from 'vitest';
import { TypedFields, TypedForm, useActionForm, ValidationSummary } from '../index.ts';
import { box, click, messageOf, user } from '../testing/page.ts';
import { serve } from '../testing/serve.ts';

const booking = t.object({
  voucher: t.text().optional().check(t.maxLength(6)),
  guests: t.int32(),
  beds: t.int32().check(t.min(t.field('guests'))),
  room: t.choice(['S', 'M']),
  pets: t.boolean(),
});
const posted = { voucher: 'OLD', guests: '2', beds: '2', room: 'S', pets: 'true' };
const labels = ['Voucher', 'Guests', 'Beds', 'Room', 'Pets'];

function refusal(texts: object, refused: string[]) {
  const result = booking.parse(new URLSearchParams({ ...posted, ...texts }));
  const issues = [...(result.ok ? [] : result.issues), ...refused.map((path) => t.issue('Refused.', { path }))];
  return { texts: { ...posted, ...texts }, issues };
}

const retype = (label: string, text: string) => async () => {
  await user.clear(box(label));
  if (text) await user.type(box(label), text);
};

const corrections: [string, ReturnType<typeof refusal>, () => Promise<unknown>, string[]][] = [
  ['nothing', refusal({}, ['voucher']), async () => undefined, ['Voucher']],
  ['a refused text is cleared', refusal({}, ['voucher']), retype('Voucher', ''), []],
  ['one of two is mended', refusal({}, ['voucher', 'room']), retype('Voucher', 'NEW'), ['Room']],
  ['it now breaks a rule', refusal({}, ['voucher']), retype('Voucher', 'TOO LONG'), ['Voucher']],
  ['unreadable text is mended', refusal({ guests: 'x' }, []), retype('Guests', '1'), []],
  ['another field ends the issue', refusal({ guests: '3' }, []), retype('Guests', '1'), []],
  ['another field gets an issue', refusal({}, ['voucher']), retype('Guests', '3'), ['Voucher', 'Beds']],
  ['a good text is spoiled', refusal({}, ['voucher']), retype('Guests', 'x'), ['Voucher', 'Guests']],
  ['another option is picked', refusal({}, ['room']), () => user.selectOptions(box('Room'), 'M'), []],
  ['a box is unticked', refusal({}, ['pets']), () => user.click(box('Pets')), []],
];

function Booking({ settings, onSubmit }: { settings: Parameters<typeof useActionForm>[1]; onSubmit: () => void }) {
  return (
    <TypedForm form={useActionForm(booking, settings as never)} onSubmit={onSubmit}>
      <ValidationSummary />
      <TypedFields />
      <button>Send</button>
    </TypedForm>
  );
}

const onShow = () => ({
  messages: labels.map((label) => messageOf(box(label))),
  summary: [...document.querySelectorAll('.typedfield-summary li')].map((item) => item.textContent),
});

describe.each([true, false])('a failed post, strict mode %s', (isStrict) => {
  test.each(corrections)('is corrected alike before and after hydration: %s', async (_, lastResult, correct, left) => {
    const onSubmit = vi.fn();
    const page = <Booking settings={{ lastResult }} onSubmit={onSubmit} />;
    await serve(page).hydrate(isStrict);
    await correct();
    const withScripts = onShow();
    cleanup();

    const { hydrate } = serve(page);
    await correct();
    await hydrate(isStrict);
    expect(onShow()).toEqual(withScripts);
    expect(labels.filter((label) => messageOf(box(label)))).toEqual(left);
    if (left.length > 0) return;
    await click('Send');
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});
