import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as t from '../index.ts';
import { faults, messagesOf } from '../testing/outcome.ts';

describe('must', () => {
  const notRoot = t.must(({ userName }: { userName: string }) => userName !== 'root', { path: 'userName' });
  const account = t.object({ userName: t.text(), age: t.int32() }).check(notRoot);

  test('fits any object with its members, and waits until the object is whole', () => {
    expect(faults(account.parse('userName=root&age=1'))).toEqual(['userName: must']);
    expect(faults(account.parse('userName=root&age=x'))).toEqual(['age: format']);
  });

  test('sees other fields and the context, but nothing half read', () => {
    const seen: unknown[] = [];
    const look = t.must((_, { field, context }) => seen.push(field('a'), field('b'), context) > 0);
    t.object({ a: t.int32(), b: t.list(t.int32()), c: t.text().check(look) }).parse('a=1&b=x&c=c', {
      context: { shop: 1 },
    });
    expect(seen).toEqual([1, undefined, { shop: 1 }]);
  });

  test('an exception is an issue', () => {
    const type = t.text().check(t.must((text) => JSON.parse(text)));
    expect(type.parse('{')).toMatchObject({ issues: [{ code: 'must', cause: expect.any(SyntaxError) }] });
  });
});

describe('serverCheck', () => {
  const type = t.object({ name: t.text().check(t.serverCheck('free'), t.minLength(2)) });

  test.each([
    [true, []],
    [false, ['This value is not available.']],
    ['Taken.', ['Taken.']],
  ])('the answer %j', async (answer, expected) => {
    expect(messagesOf(await t.validateAsync(type, { name: 'ab' }, { checks: { free: async () => answer } }))).toEqual(
      expected,
    );
  });

  test('is not asked about a value that breaks another rule', async () => {
    const free = vi.fn(() => true);
    expect(faults(await t.validateAsync(type, { name: 'a' }, { checks: { free } }))).toEqual(['name: minLength']);
    expect(free).not.toHaveBeenCalled();
  });

  test('with no implementation is an error, whatever the input', async () => {
    await expect(t.validateAsync(type, {})).rejects.toThrow("serverCheck('free') has no implementation");
  });

  test('is passed by in validate', () => expect(faults(type.validate({ name: 'ab' }))).toEqual([]));
});

describe('Standard Schema', () => {
  test("Zod's schema serves as a rule, with its messages and paths", () => {
    const schema = z.object({ ids: z.array(z.number().max(5, 'Too big.')) });
    const type = t.object({ ids: t.array(t.int32()) }).check(t.conformsTo(schema));
    expect(type.parse('ids=1&ids=6')).toMatchObject({
      issues: [{ code: 'conformsTo', path: ['ids', 1], message: 'Too big.' }],
    });
  });

  test('an asynchronous schema needs validateAsync', async () => {
    const type = t.text().check(t.conformsTo(z.string().refine(async (text) => text === 'a', 'Not a.')));
    expect(messagesOf(await t.validateAsync(type, 'b'))).toEqual(['Not a.']);
    expect(() => type.parse('b')).toThrow('Use validateAsync()');
  });

  test('a schema that rejects gives an issue', async () => {
    const cause = new Error('down');
    const broken = t.conformsTo<string>({
      '~standard': { version: 1, vendor: 'test', validate: () => Promise.reject(cause) },
    });
    expect(await t.validateAsync(t.text().check(broken), 'a')).toMatchObject({
      issues: [{ code: 'conformsTo', cause }],
    });
  });

  test('every type is one, for values and wire forms', () => {
    const { validate, vendor, version } = t.object({ id: t.int64(), price: t.decimal().check(t.min('0.5')) })[
      '~standard'
    ];
    expect([vendor, version]).toEqual(['typedfield', 1]);
    for (const id of [1n, '1']) expect(validate({ id, price: '1' })).toMatchObject({ value: { id: 1n, price: '1' } });
    expect(validate({ id: 1n, price: '0' }, { libraryOptions: { locale: 'de' } })).toMatchObject({
      issues: [{ path: ['price'], message: 'Enter 0,5 or more.' }],
    });
  });
});
