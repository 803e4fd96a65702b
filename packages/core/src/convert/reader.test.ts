import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';

const page = t.int32().check(t.min(1));

function storage(entries: Record<string, string>): { getItem(name: string): string | null } {
  return { getItem: (name) => entries[name] ?? null };
}

test.each<[string, t.StringStore]>([
  ['a query string', '?page=2'],
  ['a URL', new URL('https://example.org/?page=2')],
  ['URLSearchParams', new URLSearchParams('page=2')],
  ['FormData', t.toFormData(t.object({ page }), { page: 2 })],
  ['Web Storage', storage({ page: '2' })],
  ['a Map', new Map([['page', '2']])],
  ['Headers', new Headers({ page: '2' })],
  ['cookies', t.parseCookies('a=1; page=2')],
  ['a record', { page: '2', get: 'text', getItem: 'text' }],
  ['a function', (name) => (name === 'page' ? '2' : undefined)],
])('reads from %s', (_, store) => {
  const reader = t.createReader(store);
  expect(reader.read('page', page)).toEqual({ ok: true, value: 2 });
  expect(reader.readOr('constructor', t.text(), 'none')).toBe('none');
});

test.each<[string, t.Type, unknown]>([
  ['', page, 'fallback'],
  ['n=', page, 'fallback'],
  ['n=x', page, 'fallback'],
  ['n=0', page, 'fallback'],
  ['n=1&n=2', page, 'fallback'],
  ['n=2&n=2', page, 2],
  ['', page.default(5), 5],
  ['', t.transform(page, { to: BigInt, from: Number }).default(5n), 5n],
  ['', page.optional(), 'fallback'],
  ['n=', page.optional(), null],
  ['', t.boolean(), 'fallback'],
  ['', t.array(page), 'fallback'],
  ['n=1', t.array(page), [1]],
  ['n=1&n=2', t.array(page), [1, 2]],
  ['n=1,2', t.list(page), [1, 2]],
  ['n=[draft]', t.array(t.text()), ['[draft]']],
  ['n={"a":', t.object({ a: page.optional() }), 'fallback'],
])('readOr in "%s" (case %#)', (query, type, expected) => {
  expect(t.createReader(query).readOr('n', type, 'fallback')).toEqual(expected);
});

test('an issue stands under the name', () => {
  expect(t.createReader('ids=1&ids=x').read('ids', t.array(page))).toMatchObject({
    ok: false,
    issues: [{ code: 'format', path: ['ids', 1], message: 'Enter a number like 12.' }],
  });
});

test('text is read in the locale of the store, else in that of the options', () => {
  expect(t.createReader('n=1.234', { locale: 'de-DE' }).readOr('n', t.decimal(), null)).toBe('1234');
  expect(t.createReader('n=1.234&_locale=en', { locale: 'de-DE' }).readOr('n', t.decimal(), null)).toBe('1.234');
});

test.each<[t.Type, unknown]>([
  [t.percent(), '0.125'],
  [t.instant(), new Date('2024-01-30T09:05:00.120Z')],
  [t.array(t.int64()), [1n, 2n]],
  [t.array(t.text()), []],
  [t.object({ from: t.date(), price: t.money({ currency: 'EUR' }) }), { from: '2024-01-30', price: '1234.50' }],
])('reads what format stored, also after the reader was made (case %#)', (type, value) => {
  const entries: Record<string, string> = {};
  const reader = t.createReader(storage(entries));
  entries.saved = type.format(value);
  expect(reader.read('saved', type)).toEqual({ ok: true, value });
});

test('a store that throws gives an issue with the cause, and the fallback', () => {
  const cause = new Error('Storage is switched off');
  const reader = t.createReader(() => {
    throw cause;
  });
  expect(reader.read('page', page)).toMatchObject({ ok: false, issues: [{ path: ['page'], cause }] });
  expect(reader.readOr('page', page, 1)).toBe(1);
});

describe('parseCookies', () => {
  test.each([
    [null, []],
    ['flag', []],
    [' a = 1 ;', [['a', '1']]],
    ['a=1; a=2', [['a', '1']]],
    ['a="x%20y"', [['a', 'x y']]],
    ['a=b+c==', [['a', 'b+c==']]],
    ['a=100%', [['a', '100%']]],
    ['__proto__=1', [['__proto__', '1']]],
  ])('%j', (header, expected) => expect([...t.parseCookies(header)]).toEqual(expected));
});
