import { expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf } from '../testing/outcome.ts';

test("the rule's wording wins over the field's, the field's over the app's, the app's over the built-in", () => {
  const app = { messages: { min: 'app' } };
  const field = t.int32().messages({ min: 'field' });
  expect(
    [
      field.check(t.min(1, { message: 'rule' })).parse('0', app),
      field.check(t.min(1)).parse('0', app),
      t.int32().check(t.min(1)).parse('0', app),
      t.int32().check(t.min(1)).parse('0'),
    ].flatMap(messagesOf),
  ).toEqual(['rule', 'field', 'app', 'Enter 1 or more.']);
});

test('within one set, code.reason wins over code; between sets, the nearer set wins', () => {
  const messages = { format: 'any', 'format.separators': 'marks' };
  expect(['x', '1,2,3'].flatMap((text) => messagesOf(t.int32().parse(text, { messages })))).toEqual(['any', 'marks']);
  expect(messagesOf(t.int32().messages({ format: 'field' }).parse('1,2,3', { messages }))).toEqual(['field']);
});

test('a template gets the label and values in the locale; a function also gets the wire form', () => {
  const price = t.decimal().label('Price');
  const say = (message: t.Message): string[] =>
    messagesOf(price.check(t.min('1000.5', { message })).parse('1', { locale: 'de' }));
  expect(say('{label}: {min} {other} {constructor}')).toEqual(['Price: 1.000,5 {other} {constructor}']);
  expect(say((shown, params) => `${shown.min} ${params.min}`)).toEqual(['1.000,5 1000.5']);
});

test('required names the field, and takes the message of its rule', () => {
  expect(messagesOf(t.text().label('Name').parse(''))).toEqual(['Name is required.']);
  expect(
    messagesOf(
      t
        .text()
        .check(t.required({ message: 'Who?' }))
        .parse(''),
    ),
  ).toEqual(['Who?']);
});

test('a named function is reworded by its name', () => {
  const type = t.int32().check(t.must((n) => n % 2 === 0, { name: 'even' }));
  expect(messagesOf(type.parse('1', { messages: { 'must.even': 'Even, please.' } }))).toEqual(['Even, please.']);
});

test("translate applies to a definition's own texts", () => {
  const texts: Record<string, string> = { age: 'Alter', tooYoung: '{label}: ab {min}' };
  const type = t
    .int32()
    .label('age')
    .check(t.min(18, { message: 'tooYoung' }));
  expect(messagesOf(type.parse('1', { translate: (key) => texts[key] ?? key }))).toEqual(['Alter: ab 18']);
});
