// @vitest-environment jsdom
import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { fromAspNetField, fromAspNetForm } from './index.ts';

type Attributes = Record<string, string>;

/** A rule's attributes, with the message `No.` */
const rule = (name: string, parameters: Attributes = {}): Attributes => ({
  'data-val': 'true',
  [`data-val-${name}`]: 'No.',
  ...Object.fromEntries(Object.entries(parameters).map(([key, value]) => [`data-val-${name}-${key}`, value])),
});

const outcome = (result: t.Result<unknown>): unknown =>
  result.ok ? result.value : result.issues.map(({ path, message }) => `${path.join('.')} ${message}`.trim());

describe('fromAspNetField', () => {
  it.each<[string, Attributes, string[], string[]]>([
    ['required', rule('required'), ['a'], ['', ' \t']],
    [
      'length, in UTF-16 units and untrimmed',
      rule('length', { min: '2', max: '3' }),
      ['', '😀', 'a ', 'abc'],
      ['a', '😀😀', 'abc '],
    ],
    ['minlength', rule('minlength', { min: '2' }), ['ab'], ['a']],
    ['maxlength', rule('maxlength', { max: '1' }), ['a'], ['ab']],
    ['maxlength with no length', rule('maxlength', { max: '-1' }), ['abc'], []],
    ['regex, whose first match must span the text', rule('regex', { pattern: 'a|ab' }), ['', 'a'], ['ab', 'ba']],
    ['email', { type: 'email', ...rule('email') }, ['a@b', 'a b@ü'], ['@b', 'a@', 'a@b@c', 'a']],
    ['url', rule('url'), ['HTTP://localhost', 'ftp://a b'], ['//example.org', 'mailto:a@b', ' http://a']],
    ['phone', rule('phone'), ['+1 (415) 555.01-32', '1 EXT. 23 ', '1x2', '١٢٣'], ['()', '1 x', 'x1', '1/2', '1 x2 3']],
    ['creditcard', rule('creditcard'), ['4111-1111 1111 1111'], ['4111111111111112']],
    [
      'fileextensions',
      rule('fileextensions', { extensions: '.png,.c++' }),
      ['a.PNG', 'a.c++'],
      ['apng', 'a.png.exe', 'a.cc'],
    ],
    ['number', rule('number'), ['1.5', ''], ['x']],
    ['date', rule('date'), ['2024-01-30', '2024-01-30 09:00'], ['x']],
    [
      'range of whole numbers',
      { type: 'number', ...rule('range', { min: '1', max: '9223372036854775807' }) },
      ['1', '2'],
      ['0'],
    ],
    ['range of decimals', rule('range', { min: '1E-05', max: '9.5' }), ['0.00001', '9.5'], ['0', '9.51']],
    ['range with no top', rule('range', { min: '0', max: '1.7976931348623157E+308' }), ['1e30'], ['-1']],
    ['range with no bottom', rule('range', { min: '-Infinity', max: '0' }), ['-1'], ['1']],
    [
      'range of dates',
      { type: 'date', ...rule('range', { min: '01/02/2024 00:00:00', max: '12/31/2024' }) },
      ['2024-01-02', '2024-12-31'],
      ['2024-01-01', '2025-01-01'],
    ],
    [
      'range of dates and times',
      rule('range', { min: '01/02/2024 09:00:00', max: '01/03/2024 00:00:00' }),
      ['2024-01-02 09:00'],
      ['2024-01-02 08:59', '2024-01-03 00:01'],
    ],
    ['range of times', { type: 'time', ...rule('range', { min: '09:00', max: '17:00:00' }) }, ['09:00'], ['17:01']],
    [
      'range of true to true',
      { type: 'checkbox', ...rule('range', { min: 'True', max: 'True' }) },
      ['true'],
      ['false'],
    ],
  ])('keeps %s, with its message', (_, attributes, accepted, refused) => {
    const { type, skipped } = fromAspNetField(attributes);
    expect(skipped).toEqual([]);
    expect(accepted.filter((text) => !type.parse(text).ok)).toEqual([]);
    expect(refused.map((text) => outcome(type.parse(text)))).toEqual(refused.map(() => ['No.']));
  });

  it.each<[Attributes, string, string]>([
    [rule('remote', { url: '/users/free' }), 'remote', '/users/free'],
    [rule('classicmovie', { year: '1960' }), 'classicmovie', 'not one of those'],
    [rule('regex', { pattern: '(?>a)' }), 'regex', '(?>'],
    [rule('regex'), 'regex', 'pattern is missing'],
    [{ ...rule('number'), ...rule('regex', { pattern: '\\d' }) }, 'regex', 'It is for text'],
    [rule('length', { min: '5', max: '2' }), 'length', 'above'],
    [rule('length', { max: 'many' }), 'length', 'whole number'],
    [{ type: 'number', ...rule('range', { min: '0,5', max: '2' }) }, 'range', 'Write the bound'],
    [rule('equalto', { other: '*.Password' }), 'equalto', '*.Password'],
  ])('lists what it leaves out (%#)', (attributes, name, reason) => {
    const { type, skipped } = fromAspNetField(attributes);
    expect(skipped).toEqual([{ path: [], rule: name, reason: expect.stringContaining(reason) }]);
    expect(type.parse('123').ok).toBe(true);
  });

  it("checks a file's extension", () => {
    const { type } = fromAspNetField({ type: 'file', ...rule('fileextensions', { extensions: '.png' }) });
    expect(type.validate(new File(['x'], 'a.PNG')).ok).toBe(true);
    expect(outcome(type.validate(new File(['x'], 'a.exe')))).toEqual(['No.']);
  });
});

describe('fromAspNetForm', () => {
  const line = (index: number): string => `
    <input type="hidden" name="Lines.Index" value="${index}">
    <input type="number" name="Lines[${index}].Quantity" data-val="true" data-val-required="How many?">
    <input name="Lines[${index}].Price" data-val="true" data-val-number="A number." data-val-remote="No." data-val-remote-url="/price">`;
  document.body.innerHTML = `<form>
    <input type="password" name="Account.Password" data-val="true" data-val-required="Choose one.">
    <input type="password" name="Account.Again" data-val="true" data-val-equalto="Not the same." data-val-equalto-other="*.Password">
    <input type="checkbox" name="Gift" value="true" data-val="true" data-val-required="Required.">
    <input type="radio" name="Speed" value="slow" data-val="true" data-val-required="Pick one.">
    <input type="radio" name="Speed" value="fast">
    <select name="Tags" multiple data-val="true" data-val-required="Tag it." data-val-maxlength="Two at most." data-val-maxlength-max="2"></select>
    <input type="checkbox" name="Days" value="1"><input type="checkbox" name="Days" value="2">
    <textarea name="elements"></textarea>
    ${line(0)}${line(1)}
    <input type="submit" name="Save"><button name="Cancel"></button>
    <input type="hidden" name="__RequestVerificationToken"><input type="hidden" name="Gift" value="false">
  </form>`;
  const form = document.querySelector('form')!;
  const { type, skipped } = fromAspNetForm(form);

  it('reads what the form posts, and writes the JSON that the server takes', () => {
    const posted =
      'Account.Password=a+&Account.Again=a+&Gift=false&Speed=fast&Tags=x&Days=1&Days=2&Lines[0].Quantity=2&Lines[0].Price=1,5';
    const value = t.parseOrThrow(type, posted, { locale: 'de-DE' });
    expect(t.toJSON(type, value)).toEqual({
      Account: { Password: 'a ', Again: 'a ' },
      Gift: false,
      Speed: 'fast',
      Tags: ['x'],
      Days: ['1', '2'],
      Lines: [{ Quantity: 2, Price: 1.5 }],
    });
  });

  it("gives the server's messages", () => {
    expect(outcome(type.parse('Account.Password=a&Lines[0].Price=x'))).toEqual([
      'Account.Again Not the same.',
      'Speed Pick one.',
      'Tags Tag it.',
      'Lines.0.Quantity How many?',
      'Lines.0.Price A number.',
    ]);
    expect(outcome(type.fields.Tags!.validate(['a', 'b', 'c']))).toEqual(['Two at most.']);
  });

  it('lists a rule of the rows once', () => {
    expect(skipped).toEqual([
      { path: ['Lines', '*', 'Price'], rule: 'remote', reason: 'Only the server can answer this, at /price.' },
    ]);
  });

  it('takes a list of elements too', () => {
    const { fields } = fromAspNetForm(form.querySelectorAll('[name]')).type;
    expect(Object.keys(fields)).toEqual(['Account', 'Gift', 'Speed', 'Tags', 'Days', 'elements', 'Lines']);
    expect(fields.elements?.definition.options).toMatchObject({ multiline: true });
  });

  it('lists names that clash and rows that differ', () => {
    const inputs = [
      { name: 'A' },
      { name: 'A.B' },
      { name: 'R[0]', ...rule('required') },
      { name: 'R[1]', ...rule('email') },
      { name: 'R.X' },
    ];
    expect(fromAspNetForm(inputs).skipped).toMatchObject([
      { path: ['A', 'B'], rule: 'name' },
      { path: ['R', '*'], rule: 'data-val' },
      { path: ['R', 'X'], rule: 'name' },
    ]);
  });

  it('keeps __proto__ as a name', () => {
    const imported = fromAspNetForm([{ name: '__proto__.polluted' }]).type;
    expect(JSON.stringify(outcome(imported.parse('__proto__.polluted=1')))).toBe('{"__proto__":{"polluted":"1"}}');
    expect({}).not.toHaveProperty('polluted');
  });

  it('names the fix for misuse', () => {
    expect(() => fromAspNetForm([rule('required')])).toThrow('no name');
    expect(() => fromAspNetForm(form.querySelector('input')!)).toThrow('use fromAspNetField()');
    // @ts-expect-error One record is no form.
    expect(() => fromAspNetForm(rule('required'))).toThrow('use fromAspNetField()');
  });
});
