// Run in a process of its own, with a small heap. It prints the answer to each extreme input.
/* global Request, ReadableStream */
import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { bind } from 'typedfield/server';

const each = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const wide = t.object(Object.fromEntries(each(20, (index) => [`field${index}`, t.text()])));
const form = t.object({ price: t.decimal().optional(), day: t.date().optional(), rows: t.array(t.array(wide)) });

const post = (type, body) =>
  bind(
    form,
    new Request('http://localhost/', { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' }),
  );
const json = (body) => post('application/json', body);
const posted = (body) => post('application/x-www-form-urlencoded', body);

const doubling = (level) => ({
  type: 'object',
  properties: { left: { $ref: `#/$defs/${level + 1}` }, right: { $ref: `#/$defs/${level + 1}` } },
});

const cases = {
  longField: () => t.decimal().parse('9'.repeat(5e7)),
  exponent: () => t.decimal().parse('1e999999999'),
  rowIndex: () => posted('rows.4000000000.0.field0=x'),
  rows: () => json(`{"rows":[${'[],'.repeat(5e4)}[]]}`),
  issues: () => json(`{"rows":[${each(9, () => `[${'{},'.repeat(9999)}{}]`)}]}`),
  endlessBody: () => json(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65536).fill(32)) })),
  nesting: () => json('['.repeat(1e6)),
  entries: () => posted('a=&'.repeat(5e5)),
  longName: () => posted(`other${'.a'.repeat(5e5)}=x`),
  manyLocales() {
    const locales = [...each(1500, (index) => `de-x-${index}`), 'not a locale', 'x'.repeat(1e5), '__proto__'];
    return (
      locales.map((_locale) => form.parse({ _locale, price: '5', day: '2024-01-30' })).find(({ ok }) => !ok) ?? {
        ok: true,
      }
    );
  },
  async protoKey() {
    const results = [
      await posted('__proto__.price=1&constructor.prototype.price=1'),
      await json('{"__proto__":{"price":"1"},"rows":[]}'),
    ];
    return {
      ok: !('price' in {}) && results.every(({ value }) => value.price === null),
      issues: [{ code: 'polluted', params: {} }],
    };
  },
  schemaExpansion: () =>
    fromJSONSchema({ $ref: '#/$defs/0', $defs: { ...each(30, doubling), 30: { type: 'string' } } }),
  schemaNesting: () => fromJSONSchema(`${'{"type":"array","items":'.repeat(1e5)}{}${'}'.repeat(1e5)}`),
  patternOnLongText: () => fromJSONSchema({ type: 'string', pattern: '^(a+)+$' }).type.parse(`${'a'.repeat(1e5)}!`),
};

const answers = {};
for (const [name, answer] of Object.entries(cases)) {
  try {
    const { ok, issues } = await answer();
    answers[name] = ok ? 'ok' : `${issues.at(-1).code} ${issues.at(-1).params.reason}`;
  } catch (error) {
    answers[name] = `${error.name} ${error.code ?? error.message}`;
  }
}
console.log(JSON.stringify(answers));
