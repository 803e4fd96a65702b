import { type Change, combine, memberOf } from '../changes.ts';

export type Order = Record<string, unknown>;

const valid: Order = {
  name: 'Ann',
  note: 'Ring twice',
  email: 'ann@example.org',
  age: 30,
  price: 19.99,
  day: '2024-01-30',
  tags: ['new'],
  lines: [{ qty: 1 }, { qty: 2 }],
  payment: { method: 'card', number: '4111111111111111' },
};

/** Values on both sides of each bound, as a form would send them. `undefined` is a field that was left out. */
const nearBounds: Readonly<Record<string, readonly unknown[]>> = {
  name: ['', 'A', 'Al', 'x'.repeat(20), 'x'.repeat(21), 'é'.repeat(20), '😀', '😀'.repeat(20), 'A ', '   ', 'admin'],
  note: ['', 'x'.repeat(30), 'x'.repeat(31), ' padded ', '   ', 'two\nlines'],
  email: [
    '',
    'ann',
    'ann@gmail',
    'ann@@example.org',
    'a.b+c@mail.example.org',
    'ann.@example.org',
    'ann@example.c',
    'ann@müller.de',
    'jörg@example.org',
  ],
  site: [
    undefined,
    'https://example.org/a?b=c',
    'example.org',
    'htp://example.org',
    'javascript:void(0)',
    'ftp://example.org/',
    'mailto:ann@example.org',
    'https://müller.de/ä',
    'https://intranet/',
    'https://exa mple.org',
  ],
  code: [undefined, 'abc', 'ABC', 'ab1', 'é', ' '],
  age: [null, 17, 18, 120, 121, 18.5, -1],
  price: [0, 0.01, -1, 1.005, 9999.99, 10_000],
  day: ['', '2024-02-29', '2023-02-29', '2024-13-01', '9999-12-31'],
  at: [undefined, '2024-01-30T09:05:00Z', '2024-01-30T09:05:00.123456Z', '2024-01-30T25:00:00Z'],
  size: [undefined, 's', 'l', 'xl'],
  tags: [[], ['a', 'b', 'c'], ['a', 'b', 'c', 'd']],
  'tags.0': ['', ' ', 'xxxxx', 'xxxxxx'],
  lines: [[]],
  'lines.1.qty': [0, 1, 99, 100, 1.5],
  payment: [{ method: 'bank', iban: 'DE02120300000000202051' }],
  'payment.number': ['', '411111111111111', '41111111111111111', '411111111111111x'],
  'payment.method': ['cash'],
};

export function orderWith(changes: readonly Change[]): Order {
  const order = structuredClone(valid);
  for (const [path, value] of changes) {
    const steps = path.split('.');
    const holder = steps.slice(0, -1).reduce((outer, step) => outer[step] as Order, order);
    holder[steps.at(-1) ?? ''] = structuredClone(value);
  }
  return order;
}

/** The posts for a form that has these members. */
export const posts = (count: number, members: readonly string[]): Change[][] =>
  combine(nearBounds, count, (path) => members.includes(memberOf(path)));
