import { readFileSync } from 'node:fs';
import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { phone } from '../../../../core/src/phone/index.ts';
import { fromJSONSchema, type ImportOptions, toJSONSchema } from '../index.ts';
import { everyFeature } from '../testing/every-feature.ts';
import { briefly, outcome, refusal } from '../testing/verdicts.ts';

const trip = (type: t.Type, options?: ImportOptions) =>
  fromJSONSchema(JSON.stringify(toJSONSchema(type).schema), options);

describe('a document of version 1', () => {
  const { type, skipped } = fromJSONSchema(readFileSync(new URL('../testing/version-1.json', import.meta.url), 'utf8'));
  const options = { locale: 'de-DE', context: { invoice: false, most: 20 }, now: new Date('2024-06-15') };

  it('opens as the form that it was written from', () => {
    expect(skipped).toEqual([]);
    expect(toJSONSchema(type)).toEqual(toJSONSchema(everyFeature));
  });

  it('gives its own messages', () => {
    const result = type.parse(
      'kind=business&born=01.01.2020&card=4111111111111111&tags=a,a&lines.0.quantity=22&lines.0.price=0',
      options,
    );
    expect(!result.ok && result.issues.map(({ path, code }) => `${path.join('.')} ${code}`)).toEqual([
      ...['company required', 'email required', 'emailAgain required', 'born max', 'tags unique'],
      ...['lines.0.quantity between', 'terms mustBeTrue', 'company ensure'],
    ]);
    expect(
      !result.ok && result.issues.filter(({ path }) => path[0] === 'company' || path[0] === 'email'),
    ).toMatchObject([
      { message: 'Name your company.' },
      { message: 'We need an address.' },
      { message: 'Large orders need a company.' },
    ]);
  });
});

describe('an exported type', () => {
  it('keeps a key named __proto__ as data', () => {
    const { type } = trip(t.object({ ['__proto__']: t.choice(['__proto__'], { labels: { ['__proto__']: 'Odd' } }) }));
    expect(JSON.stringify(type.parse('__proto__=odd'))).toBe('{"ok":true,"value":{"__proto__":"__proto__"}}');
  });

  it('keeps an object literal apart from a reference', () => {
    const { type } = trip(t.object({ field: t.text() }).check(t.equals({ field: 'a' })));
    expect([outcome(type, { field: 'a' }), outcome(type, { field: 'b' })]).toEqual([
      { sent: { field: 'a' } },
      ['equals'],
    ]);
  });

  it('keeps defaults of every wire form', () => {
    const at = new Date('2024-01-30T09:05:00Z');
    const rows = t.array(t.object({ id: t.int64() })).default([{ id: 5n }]);
    const { type } = trip(t.object({ at: t.instant().default(at), rows, off: t.boolean().default(false) }));
    expect(t.fromJSON(type, {})).toEqual({ ok: true, value: { at, rows: [{ id: 5n }], off: false } });
  });

  it('arrives as the base of a transform, with its rules, and reports what stayed behind', () => {
    const size = t.transform(t.decimal(), { to: Number, from: String }).default(2);
    const form = t.object({
      size: size.check(
        t.min(1),
        t.must(() => false),
        t.serverCheck('fits'),
      ),
    });
    const { type, skipped } = trip(form);
    expect([outcome(type, {}), outcome(type, { size: '0' })]).toEqual([{ sent: { size: '2' } }, ['size min']]);
    expect(type.fields.size?.definition.rules.map(({ code }) => code)).toEqual(['min', 'serverCheck']);
    expect(skipped).toEqual(toJSONSchema(form).skipped);
    expect(briefly(skipped)).toEqual(['size transform', 'size must']);
  });

  it('opens inside an OpenAPI document, and beside a property that was added by hand', () => {
    const { schema } = toJSONSchema(t.object({ price: t.money({ currency: 'EUR' }) }));
    const Line = {
      ...schema,
      properties: { ...(schema.properties as object), note: { type: 'string', maxLength: 2 } },
    };
    const Order = { properties: { line: { $ref: '#/components/schemas/Line', minProperties: 2 } } };
    const document = { openapi: '3.1.0', components: { schemas: { Line, Order } } };
    const { type, skipped } = fromJSONSchema(document, { pointer: '#/components/schemas/Order' });
    expect(outcome(type, {})).toEqual({ sent: {} });
    expect(outcome(type, { line: { price: '1.234', note: 'abc' } })).toEqual([
      'line.price precision',
      'line.note maxLength',
    ]);
    expect(briefly(skipped)).toEqual(['line minProperties']);
  });
});

describe('phone and custom', () => {
  const sku = t.custom({ name: 'Sku', parse: (text) => (/^s\d$/i.test(text) ? text.toUpperCase() : null) });
  const form = t.object({ phone: phone({ country: 'DE' }).check(t.pattern(/^\+49/)), sku: sku.optional() });

  it('are the same types when the caller supplies them', () => {
    const { type, skipped } = trip(form, { types: { phone, Sku: sku } });
    expect(type.parse('phone=030 123456&sku=s1')).toEqual({ ok: true, value: { phone: '+4930123456', sku: 'S1' } });
    expect(skipped).toEqual([]);
  });

  it('are otherwise text that refuses nothing valid, and are reported', () => {
    const { type, skipped } = trip(form);
    expect(type.parse('phone=030 123456')).toEqual({ ok: true, value: { phone: '030 123456', sku: null } });
    expect(briefly(skipped)).toEqual(['phone phone', 'phone pattern', 'sku custom']);
  });
});

describe('an x-typedfield that cannot be read', () => {
  const inForm = (extension: unknown) => () => fromJSONSchema({ properties: { a: { 'x-typedfield': extension } } });

  it('is refused for a newer version, whatever else it holds', () => {
    expect(refusal(inForm({ version: 3, novelty: true }))).toBe(
      'version: The x-typedfield at #/properties/a has version 3, and this release reads up to version 2. Update typedfield.',
    );
  });

  it.each<[object | null, string]>([
    [null, 'It is no object.'],
    [{ version: '1' }, '"version" is missing, unknown or malformed.'],
    [{ kind: 'constructor' }, '"constructor" is no kind of type.'],
    [{ rule: [] }, '"rule" is missing, unknown or malformed.'],
    [{ options: { filter: { valid: 5 } } }, '"filter" is missing, unknown or malformed.'],
    [{ kind: 'decimal', options: { precision: 1e9, scale: 2 } }, '"precision" is missing, unknown or malformed.'],
    [{ kind: 'money' }, 'Give money() a currency'],
    [{ kind: 'object' }, 'An object needs "properties".'],
    [{ kind: 'array' }, 'Its "items" give no type.'],
    [{ rules: [{ code: 'shorter' }] }, '{"code":"shorter"} is no rule.'],
    [{ rules: [{ code: 'maxLength' }] }, '"max" of the rule maxLength is missing, unknown or malformed.'],
    [{ rules: [{ code: 'min', min: 1 }] }, 'min() does not fit this text.'],
    [{ rules: [{ code: 'pattern', source: '(', flags: '' }] }, 'Invalid regular expression'],
    [{ rules: [{ code: 'equals', value: { other: 'b' } }] }, '{"other":"b"} is no operand.'],
    [{ skipRules: { and: [{}] } }, '{} is no condition.'],
  ])('is refused with its cause: %j', (members, cause) => {
    expect(refusal(inForm(members && { version: 1, kind: 'text', ...members }))).toContain(
      `invalid: The x-typedfield at #/properties/a cannot be read. ${cause}`,
    );
  });

  it('is refused if it names a field that is not there', () => {
    const rules = [{ code: 'equals', value: { field: 'b' } }];
    expect(refusal(inForm({ version: 1, kind: 'text', rules }))).toContain("field('b') names no field");
  });
});
