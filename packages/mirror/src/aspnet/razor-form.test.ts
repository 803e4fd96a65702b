import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromAspNetForm, toAspNetFormData } from './index.ts';

const number = { 'data-val-number': 'A number.' };
const { type } = fromAspNetForm([
  { name: 'Price', type: 'number', ...number },
  { name: '__Invariant', type: 'hidden', value: 'Price' },
  { name: 'Fee', ...number },
  { name: 'Lines.Index', type: 'hidden', value: 'a' },
  { name: 'Lines[a].Cost', ...number, 'data-val-required': 'Needed.' },
]);
const read = (post: string | object, form: t.ObjectType = type) => {
  const result = form.parse(post, { locale: 'de-DE' });
  return result.ok ? result.value : result.issues.map(({ path, message }) => `${path.join('.')} ${message}`);
};

describe('__Invariant', () => {
  it.each<[string | object, object]>([
    ['Price=1.234&__Invariant=Price&Fee=1.234', { Price: '1.234', Fee: '1234' }],
    ['Price=1.234&__Invariant=Price&Fee=1.234&_locale=en-US', { Price: '1.234', Fee: '1.234' }],
    ['Price=&__Invariant=Price', { Price: null }],
    [
      'Lines[0].Cost=1.234&Lines[1].Cost=1.234&__Invariant=Lines[1].Cost',
      { Lines: [{ Cost: '1234' }, { Cost: '1.234' }] },
    ],
    [
      { Price: '1.234', Lines: [{ Cost: '1.234' }], __Invariant: ['Price', 'Lines[0].Cost'] },
      { Price: '1.234', Lines: [{ Cost: '1.234' }] },
    ],
    ['Price=x&__Invariant=Price', ['Price A number.']],
  ])('reads %j', (post, expected) => expect(read(post)).toMatchObject(expected));

  it('holds in a type that was made of the form', () => {
    expect(read('Price=1.234&__Invariant=Price', type.pick('Price').extend({ Note: t.text().optional() }))).toEqual({
      Price: '1.234',
      Note: null,
    });
  });
});

describe('Index', () => {
  const costs = (...values: string[]) => ({ Lines: values.map((Cost) => ({ Cost })) });
  it.each([
    ['Lines.Index=b&Lines[b].Cost=2&Lines.Index=a&Lines[a].Cost=1', costs('2', '1')],
    ['Lines.Index=7&Lines.Index=3&Lines[3].Cost=3&Lines[7].Cost=7', costs('7', '3')],
    ['Lines.Index=1706605500000&Lines[1706605500000].Cost=1', costs('1')],
    ['Lines.Index=1&Lines[0].Cost=9&Lines[1].Cost=1', costs('1')],
    ['Lines.Index=01&Lines.Index=1&Lines[01].Cost=9&Lines[1].Cost=1', costs('9', '1')],
    ['Lines.Index=0&Lines[0].Cost=1&Lines.Index=new', ['Lines.new.Cost Needed.']],
  ])('gives the listed rows of %s', (post, expected) => expect(read(post)).toMatchObject(expected));
});

describe('a number', () => {
  it.each([
    ['en-US', '1,5', '1.5'],
    ['de-DE', '1.5', '1,5'],
    ['de-DE', '-12.50', '-12,5'],
  ])('that ASP.NET would bind to another one is refused: in %s, %s', (locale, Fee, suggestion) => {
    expect(type.parse({ Fee }, { locale })).toMatchObject({
      issues: [{ path: ['Fee'], code: 'format', message: 'A number.', suggestions: [suggestion] }],
    });
  });

  it.each([
    ['en-US', '1,234.5', '1234.5'],
    ['de-DE', '1.234', '1234'],
    ['fr-FR', '1.5', '1.5'],
    [undefined, '1,5', '1.5'],
  ])('is read otherwise: in %s, %s', (locale, Fee, value) => {
    expect(type.parse({ Fee }, { locale })).toMatchObject({ value: { Fee: value } });
  });
});

describe('toAspNetFormData', () => {
  it('writes rows in brackets, a plain list under one name, and nothing for an empty list', () => {
    const line = t.object({ Cost: t.decimal().optional(), Tags: t.array(t.text()) });
    const order = t.object({
      Lines: t.array(t.transform(line, { to: (row) => row, from: (row) => row })),
      Scans: t.array(t.file()),
    });
    const scan = new File(['a'], 'a.txt');
    const Lines = [
      { Cost: '1234.5', Tags: ['a', 'b'] },
      { Cost: null, Tags: [] },
    ];
    expect([...toAspNetFormData(order, { Lines, Scans: [scan] }, { locale: 'de-DE' })]).toEqual([
      ['_locale', 'de-DE'],
      ['Lines[0].Cost', '1.234,5'],
      ['Lines[0].Tags', 'a'],
      ['Lines[0].Tags', 'b'],
      ['Lines[1].Cost', ''],
      ['Scans', scan],
    ]);
  });
});
