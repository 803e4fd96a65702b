import { expect, test, vi } from 'vitest';
import * as t from '../index.ts';

class Sku {
  constructor(readonly code: string) {}
  static parse(text: string): Sku {
    return new Sku(text.toUpperCase());
  }
  toString(): string {
    return this.code;
  }
}

const listProvider: t.TypeProvider = (key, registry) => {
  const item = typeof key === 'string' && key.endsWith('[]') ? registry.find(key.slice(0, -2)) : undefined;
  return item && t.list(item);
};

test.each<[t.TypeKey, string, unknown]>([
  ['int32', '12', 12],
  ['uint64', '12', 12n],
  ['date', '30 Jan 2024', '2024-01-30'],
  [Number, '1.5', 1.5],
  [String, ' a ', 'a'],
  [Boolean, 'off', false],
  [BigInt, '12', 12n],
  [Date, '2024-01-30 09:05 UTC', new Date('2024-01-30T09:05Z')],
  [URL, 'https://example.org', new URL('https://example.org')],
  [Sku, 'a1', new Sku('A1')],
])('knows %o', (key, text, value) => {
  expect(t.createRegistry().get(key).parse(text)).toEqual({ ok: true, value });
});

test.each<t.TypeKey>(['money', 'constructor', '__proto__', Function, Array, Object, class Later extends Date {}])(
  'does not guess at %o',
  (key) => expect(t.createRegistry().find(key)).toBeUndefined(),
);

test('the error for an unknown key says what to do', () => {
  const registry = t.createRegistry().set('price', t.decimal());
  expect(() => registry.get('int')).toThrow(/no type for "int"\. Add it with set\(\).* one of: price, int8, /);
  expect(() => registry.get(Map)).toThrow('add it with set(Map, custom(Map))');
});

test('something that is no type is refused', () => {
  expect(() => t.createRegistry().set('a', t.text as never)).toThrow('Call the function');
  expect(() => t.createRegistry({ providers: [() => t.text as never] }).get('a')).toThrow('Call the function');
});

test('overrides come first, then the providers in order, then the built-in types', () => {
  const [first, second, own] = [t.text(), t.text(), t.text()];
  const registry = t.createRegistry({
    providers: [(key) => (key === 'a' ? first : undefined), (key) => (key === 'date' ? undefined : second)],
  });
  expect(registry.get('a')).toBe(first);
  expect(registry.get('int32')).toBe(second);
  expect(registry.get('date').definition.kind).toBe('date');
  expect(registry.set('a', own).get('a')).toBe(own);
});

test('a provider is asked once for a key', () => {
  const provider = vi.fn(() => t.text());
  const registry = t.createRegistry({ providers: [provider] });
  expect(registry.get('a')).toBe(registry.get('a'));
  expect(provider).toHaveBeenCalledOnce();
});

test('an override reaches the types that were built on the old one', () => {
  const registry = t.createRegistry({ providers: [listProvider] });
  expect(t.parseOr(registry.get('text[]'), 'a, b', null)).toEqual(['a', 'b']);
  expect(t.parseOr(registry.get(String), 'a', null)).toBe('a');
  registry.set('text', t.text({ case: 'upper' }));
  expect(t.parseOr(registry.get('text[]'), 'a, b', null)).toEqual(['A', 'B']);
  expect(t.parseOr(registry.get(String), 'a', null)).toBe('A');
});

test('date formats serve names and constructors, and a bad one throws at once', () => {
  const registry = t.createRegistry({ dateFormats: { date: ['MM/dd/yyyy'], instant: ['dd.MM.yyyy HH:mm'] } });
  expect(registry.get('date').parse('01/02/2024')).toEqual({ ok: true, value: '2024-01-02' });
  expect(registry.get(Date).format(new Date(0), { timeZone: 'UTC' })).toBe('01.01.1970 00:00');
  expect(() => t.createRegistry({ dateFormats: { date: [] } })).toThrow(RangeError);
});

test('two registries never affect each other, even when made from the same options', () => {
  const options = { providers: [listProvider], dateFormats: { date: ['MM/dd/yyyy'] } };
  const [one, other] = [t.createRegistry(options), t.createRegistry(options)];
  one.set('int32', t.text()).set('price', t.decimal());
  options.providers.push(() => t.text());
  options.dateFormats.date[0] = 'dd/MM/yyyy';
  expect(t.parseOr(one.get('int32[]'), '1', null)).toEqual(['1']);
  expect(t.parseOr(other.get('int32[]'), '1', null)).toEqual([1]);
  expect(other.find('price')).toBeUndefined();
  expect(other.get('date').format('2024-01-02')).toBe('01/02/2024');
  expect(t.createRegistry().get('date').parse('01/02/2024').ok).toBe(false);
});
