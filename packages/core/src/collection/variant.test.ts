import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { typeAtPath } from '../internal.ts';
import { faults } from '../testing/outcome.ts';

const payment = t.variant('method', {
  card: t.object({ number: t.masked('9999 9999'), until: t.date() }).label('By card'),
  bank: t.object({ account: t.int64() }),
});
const price = t.variant('currency', {
  EUR: t.object({ amount: t.money({ currency: 'EUR' }) }),
  JPY: t.object({ amount: t.money({ currency: 'JPY' }) }),
});

test('only the chosen case is judged and reaches the value', () => {
  const bank = { ok: true, value: { method: 'bank', account: 7n } };
  expect(payment.parse('method=bank&number=12&account=7')).toEqual(bank);
  expect(payment.parse(new URLSearchParams('account=7&method=bank').entries())).toEqual(bank);
  expect(payment.validate({ method: 'bank', number: '12', account: 7n })).toEqual(bank);
  expect(t.fromJSON(payment, { method: 'bank', until: 5, account: '7' })).toEqual(bank);
  expect(t.convert(payment, { method: 'BANK', until: 5, account: 7 })).toEqual(bank);
  expect(faults(payment.parse('method=By card&number=12&account=x'))).toEqual(['number: format', 'until: required']);
});

test.each([
  [t.choice(['card', 'bank']), ['By card', 'bank']],
  [t.choice(['card', 'bank'], { labels: { bank: 'Transfer' } }), ['card', 'Transfer']],
])("a key of one's own has the labels of the cases, unless it brings some", (key, labels) => {
  const { keyType } = payment.extend({ method: key.label('Pay by').default('bank') });
  expect(keyType.definition).toMatchObject({
    label: 'Pay by',
    default: 'bank',
    options: { choices: labels.map((label) => ({ label })) },
  });
  expect(keyType.parse(labels[0])).toEqual({ ok: true, value: 'card' });
});

test('only the chosen case is written', () => {
  const value = { method: 'bank', account: 7n, number: '12' } as const;
  expect(t.toJSON(payment, value)).toEqual({ method: 'bank', account: '7' });
  expect([...t.toFormData(payment, value).keys()]).toEqual(['_locale', 'method', 'account']);
});

test.each([
  ['', ['method: required', 'note: required']],
  ['method=cash&note=a&account=x', ['method: format']],
  ['method=constructor&note=a', ['method: format']],
  ['method=card&method=bank&note=a', ['method: ambiguous']],
])('with no case, the key and the shared members are judged: %s', (query, expected) => {
  expect(faults(payment.extend({ note: t.text() }).parse(query))).toEqual(expected);
});

test('a name has the type of the chosen case', () => {
  expect(price.parse('currency=EUR&amount=1,5&_locale=de')).toEqual({
    ok: true,
    value: { currency: 'EUR', amount: '1.50' },
  });
  expect(faults(price.parse('currency=JPY&amount=1.5'))).toEqual(['amount: precision']);
});

test('as a member and as a row', () => {
  const form = t.object({ payment: payment.optional(), prices: t.array(price).check(t.unique({ by: 'amount' })) });
  expect(form.parse('payment.method=&prices[0][currency]=JPY&prices[0][amount]=5')).toEqual({
    ok: true,
    value: { payment: null, prices: [{ currency: 'JPY', amount: '5' }] },
  });
  expect(faults(form.parse('payment.account=5&prices.3.currency=EUR'))).toEqual([
    'payment.method: required',
    'prices.3.amount: required',
  ]);
  expect(faults(t.fromJSON(form, { payment: 5, prices: [null] }))).toEqual(['payment: format', 'prices.0: required']);
});

test('the key stands before the first member that depends on it', () => {
  const person = t.object({ name: t.text() });
  const form = t
    .variant('kind', { firm: person.extend({ vat: t.text() }), private: person })
    .extend({ note: t.text() });
  expect(Object.keys(form.cases.firm.fields)).toEqual(['name', 'kind', 'vat', 'note']);
  expect(Object.keys(form.cases.private.fields)).toEqual(['name', 'kind', 'note']);
});

test('the key may have a default, or be a checkbox', () => {
  const preset = payment.extend({ method: t.choice(['card', 'bank']).default('bank') });
  expect(preset.parse('account=1')).toEqual({ ok: true, value: { method: 'bank', account: 1n } });
  const gift = t
    .variant('gift', { true: t.object({ to: t.text() }), false: t.object({}) })
    .extend({ gift: t.boolean() });
  expect(gift.parse('to=Ann')).toEqual({ ok: true, value: { gift: false } });
  expect(gift.parse('gift=on&to=Ann')).toEqual({ ok: true, value: { gift: true, to: 'Ann' } });
});

test('conditions look into the chosen case, and out of it', () => {
  const place = t.variant('country', {
    DE: t.object({ city: t.choice(['Bonn']), floor: t.int32().check(t.max(t.field('../floors'))) }),
    FR: t.object({ city: t.choice(['Paris']) }).check(t.ensure(t.field('../floors').is(1))),
  });
  const needed = (condition: t.Condition) => t.text().optional().check(t.when(condition, t.required()));
  const form = t.object({
    floors: t.int32(),
    place,
    code: needed(t.field('place.city').is('Paris')),
    lift: needed(t.field('place.floor').isPresent()),
  });
  const rest = 'floors=2&place.floor=3';
  expect(faults(form.parse(`${rest}&place.country=DE&place.city=Bonn`))).toEqual([
    'place.floor: max',
    'lift: required',
  ]);
  expect(faults(form.parse(`${rest}&place.country=FR&place.city=Paris`))).toEqual(['place: ensure', 'code: required']);
  expect(() => t.object({ place })).toThrow("field('../floors') names no field");
  expect(() => form.check(t.ensure(t.field('place.city').is('Rome')))).toThrow('never hold "Rome"');
});

test('a condition that does not fit the chosen type does not hold', () => {
  const size = t.variant('by', { number: t.object({ size: t.int32() }), name: t.object({ size: t.text() }) });
  const large = size.check(t.ensure(t.field('size').passes(t.min(5))));
  const long = size.check(t.ensure(t.field('size').passes(t.pattern(/^x+l$/), t.minLength(2))));
  expect(faults(large.parse('by=number&size=5'))).toEqual([]);
  expect(faults(large.parse('by=name&size=xl'))).toEqual(['ensure']);
  expect(faults(long.parse('by=name&size=xl'))).toEqual([]);
  expect(faults(long.parse('by=number&size=5'))).toEqual(['ensure']);
});

test('a server check is asked only in the chosen case', async () => {
  const form = t.variant('k', {
    a: t.object({ n: t.int32() }),
    b: t.object({ n: t.text().check(t.serverCheck('free')) }),
  });
  const checks = { free: () => false };
  await expect(t.validateAsync(form, { k: 'a', n: 1 })).rejects.toThrow('has no implementation');
  expect(faults(await t.validateAsync(form, { k: 'a', n: 1 }, { checks }))).toEqual([]);
  expect(faults(await t.validateAsync(form, { k: 'b', n: 'x' }, { checks }))).toEqual(['n: serverCheck']);
});

test('mapping into an entity empties what only the former case had', () => {
  const into = { payment: { method: 'card', number: '12345678', until: '2031-01-01', id: 4 } };
  t.mapByName(t.object({ payment }), { payment: { method: 'bank', account: 7 } }, { into: into as never });
  expect(into.payment).toEqual({ method: 'bank', account: 7n, number: null, until: null, id: 4 });
});

test('the type at a path follows the values', () => {
  const form = t.object({ payment, prices: t.array(price) });
  const values = { payment: { method: 'bank' }, prices: [{ currency: 'JPY' }, { currency: null }] };
  expect(typeAtPath(form, ['prices', 0, 'amount'], values)).toBe(price.cases.JPY.fields.amount);
  expect(typeAtPath(form, ['prices', 1, 'amount'], values)).toBeUndefined();
  expect(typeAtPath(form, ['payment', 'number'], values)).toBeUndefined();
  expect(typeAtPath(form, ['payment', 'method'], undefined)).toBe(payment.fields.method);
});

test.each<[string, () => unknown]>([
  ['a key and its cases', () => t.variant('k', {})],
  ['"a" is no object()', () => t.variant('k', { a: { n: t.int32() } as never })],
  ['Put that on the variant', () => t.variant('k', { a: t.object({}).optional() as never })],
  ['exactly these values: card, bank', () => payment.extend({ method: t.choice(['card']) })],
])('misuse throws: %s', (message, define) => {
  expect(define).toThrow(message);
});

test('the blank that a group of checkboxes sends beside its picks is no pick', () => {
  const form = t.object({ tags: t.array(t.choice(['a', 'b'])) });
  expect(form.parse('tags=&tags=a')).toEqual({ ok: true, value: { tags: ['a'] } });
  expect(form.parse({ tags: ['', 'b'] })).toEqual({ ok: true, value: { tags: ['b'] } });
  expect(faults(form.parse('tags.0=&tags.1=a'))).toEqual(['tags.0: required']);
});
