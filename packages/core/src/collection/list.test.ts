import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { faults, messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads, suggests } from '../testing/reads.ts';

const unclear = refused('ambiguous.list');

reads(t.list(t.int32()), undefined, [
  ['1,2,3', [1, 2, 3]],
  ['100,200', [100, 200]],
  ['1,000', unclear],
  [' ; ', refused('required')],
]);
reads(t.list(t.int32()), 'en-US', [
  ['1, 2, 3,', [1, 2, 3]],
  ['1\n2\r\n3\n', [1, 2, 3]],
  ['1\t2', [1, 2]],
  ['1,234', unclear],
  ['1,234; 5', [1234, 5]],
  ['1,234, 5', [1234, 5]],
  ['"1,234"', [1234]],
  ['1,2,3\n4,5,6', [1, 2, 3, 4, 5, 6]],
]);
reads(t.list(t.int32()), 'de-DE', [
  ['1,2,3', [1, 2, 3]],
  ['1,5; 2', refused('precision')],
  ['1,5, 2,5', unclear],
]);
reads(t.list(t.int32()), 'mr-IN', [['१,२३४', unclear]]);
reads(t.list(t.decimal()), 'de-DE', [
  ['1,5; 2,25', ['1.5', '2.25']],
  ['1,5, 2', ['1.5', '2']],
  ['1,2,3', refused('format')],
]);
reads(t.list(t.decimal()), 'en-US', [
  ['1.5,2', ['1.5', '2']],
  ['1,2, 3', unclear],
]);
reads(t.list(t.decimal()), 'ja-JP', [
  ['1，2', ['1', '2']],
  ['100、200', ['100', '200']],
]);
reads(t.list(t.text()), undefined, [
  ['a, b', ['a', 'b']],
  ['a, b; c', ['a, b', 'c']],
  ['"a; ""b""", c', ['a; "b"', 'c']],
  ['赤、青', ['赤', '青']],
  ['赤、青\n緑', ['赤、青', '緑']],
]);
reads(t.list(t.date()), 'en-US', [
  ['Jan 30, 2024', ['2024-01-30']],
  ['1/2/2024, 1/3/2024', ['2024-01-02', '2024-01-03']],
]);
reads(t.list(t.duration()), 'en-US', [
  ['2h, 30m', ['PT2H', 'PT30M']],
  ['2h, 30m; 1h', ['PT2H30M', 'PT1H']],
]);
reads(t.list(t.color()), undefined, [['rgb(0,0,0), red', ['#000000', '#ff0000']]]);
reads(t.list(t.url()), undefined, [
  ['https://example.org/a,b;c, https://example.org/d', ['https://example.org/a,b;c', 'https://example.org/d']],
]);
reads(t.list(t.custom({ parse: (text) => text.toUpperCase() })), undefined, [['a,b, c', ['A', 'B', 'C']]]);

test('an issue names its item', () => {
  const result = t.list(t.int32().check(t.min(2))).parse('1, x, 3');
  expect(faults(result)).toEqual(['0: min', '1: format']);
  expect(messagesOf(result)).toEqual(['Item 1: Enter 2 or more.', 'Item 2: Enter a number like 12.']);
});

test('format picks a separator that no item holds', () => {
  expect(t.list(t.int32()).format([1, 2])).toBe('1, 2');
  expect(t.list(t.decimal()).format(['1.5', '2'], { locale: 'de' })).toBe('1,5; 2');
  expect(t.list(t.text()).format(['a, b', 'c'])).toBe('"a, b", c');
});

test('an empty list is blank, and may be the default', () => {
  expect(outcome(t.list(t.int32()).optional().validate([]))).toBeNull();
  expect(outcome(t.list(t.int32()).default([]).parse(''))).toEqual([]);
});

test('a repeated key keeps repeated items', () => {
  expect(outcome(t.object({ ids: t.list(t.int32()) }).parse('ids=1&ids=1&ids=2'))).toEqual({ ids: [1, 1, 2] });
});

describe('spaces and suggestions', () => {
  reads(t.list(t.int32()), 'en-US', [['1 2 3', [1, 2, 3]]]);
  reads(t.list(t.int32()), 'fr-FR', [
    ['1 234; 5 678', [1234, 5678]],
    ['1\u202f234', [1234]],
  ]);
  reads(t.list(t.email()), 'en-US', [['a@example.com b@example.com', ['a@example.com', 'b@example.com']]]);
  suggests(t.list(t.int32()), 'en-US', [
    ['101 102 103', '101; 102; 103', '101102103'],
    ['1,234', '1; 234', '1,234;'],
    ['7, 50k', '7, 50000'],
    ['x, 50k'],
    ['101 102, 103 104'],
  ]);
});
