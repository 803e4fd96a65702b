import { describe, expect, it } from 'vitest';
import { fromJSONSchema } from '../index.ts';
import { briefly, outcome } from '../testing/verdicts.ts';

const text = { type: 'string' };
const count = { type: 'integer' };
const ref = (name: string): object => ({ $ref: `#/$defs/${name}` });
const is = (name: string, value: unknown): object => ({ properties: { [name]: { const: value } }, required: [name] });

/** Some JSON and its issues, or what is sent for it if that is not the same JSON. */
type Trial = [json: object, expected?: string[] | object];

const shapes = {
  Shape: {
    properties: { kind: text },
    required: ['kind'],
    discriminator: { propertyName: 'kind', mapping: { round: '#/$defs/Circle', square: '#/$defs/Square' } },
  },
  Circle: {
    allOf: [ref('Shape'), { properties: { radius: count }, required: ['radius'], additionalProperties: false }],
  },
  Square: { allOf: [ref('Shape'), { properties: { side: count }, additionalProperties: false }] },
};

const cases: [name: string, schema: object, skipped: string[], ...trials: Trial[]][] = [
  [
    'leaves out a blank, or writes null where that is allowed',
    {
      properties: {
        a: text,
        b: { ...text, nullable: true },
        c: { type: ['null', 'string'] },
        d: { ...count, default: 1 },
      },
      required: ['c', 'd'],
    },
    [],
    [{ a: '' }, { b: null, c: null, d: 1 }],
  ],
  [
    'leaves out what only the server writes',
    {
      properties: { id: { ...count, readOnly: true }, secret: { ...text, writeOnly: true } },
      required: ['id', 'secret'],
    },
    ['id readOnly'],
    [{ secret: 'a' }],
    [{}, ['secret required']],
  ],
  [
    'needs a tick for a required true',
    { properties: { a: { const: true }, b: { const: true } }, required: ['a'] },
    [],
    [{ a: true }],
    [{ a: false, b: false }, ['a mustBeTrue', 'b equals']],
  ],
  [
    'follows the wrappers around a reference',
    {
      properties: {
        a: { nullable: true, type: 'object', allOf: [ref('A')] },
        b: { oneOf: [{ type: 'null' }, ref('A')] },
      },
      $defs: { A: { properties: { n: count }, required: ['n'] } },
    },
    [],
    [{ a: { n: 1 }, b: null }],
    [{ b: { n: 'x' } }, ['b.n format']],
  ],
  [
    'reads rows',
    { properties: { a: { type: 'array', items: { ...count, minimum: 1 }, uniqueItems: true, maxItems: 2 } } },
    [],
    [{ a: [1, 2] }],
    [{ a: [0, 1, 1] }, ['a.0 min', 'a maxItems', 'a unique']],
  ],
  [
    'keeps inherited properties, and fills in the tag of a subclass',
    { ...ref('Circle'), $defs: shapes },
    [],
    [{ radius: 1 }, { kind: 'round', radius: 1 }],
  ],
  [
    'reads subclasses as one form',
    { oneOf: [ref('Circle'), ref('Square')], $defs: shapes },
    [],
    [{ kind: 'square' }],
    [{ kind: 'round' }, ['radius required']],
    [{ kind: 'oval' }, ['kind format']],
  ],
  [
    'reads a base class that lists its subclasses',
    { ...ref('Circle'), $defs: { ...shapes, Shape: { ...shapes.Shape, oneOf: [ref('Circle'), ref('Square')] } } },
    [],
    [
      { kind: 'round', radius: 1, side: 2 },
      { kind: 'round', radius: 1 },
    ],
  ],
  [
    'gives each case of a union its own rules',
    {
      oneOf: [
        { properties: { k: { const: 1 }, n: { ...count, maximum: 1 }, x: text }, required: ['k'] },
        { properties: { k: { const: 2 }, n: { ...count, minimum: 5 }, x: count }, required: ['k', 'n'] },
      ],
    },
    ['x oneOf'],
    [{ k: 1 }],
    [{ k: 2, n: 5 }],
    [{ k: 1, n: 5 }, ['n max']],
    [{ k: 2 }, ['n required']],
  ],
  [
    'reads if, then and else',
    {
      properties: { land: text, zip: text },
      if: is('land', 'US'),
      then: { properties: { zip: { pattern: '^\\d{5}$' } }, required: ['zip'] },
      else: { properties: { zip: { maxLength: 3 } } },
    },
    [],
    [{ land: 'US', zip: '12345' }],
    [{ land: 'US' }, ['zip required']],
    [{ land: 'US', zip: '1' }, ['zip pattern']],
    [{ zip: '12345' }, ['zip maxLength']],
  ],
  [
    'lets an if without required hold for a missing property',
    {
      properties: { a: text, b: text },
      allOf: [{ if: { properties: { a: { const: 'x' } } }, then: { required: ['b'] } }],
    },
    [],
    [{}, ['b required']],
    [{ a: 'y' }],
  ],
  [
    'requires a nested object, and forbids a field',
    {
      properties: { a: { type: 'boolean' }, b: { properties: { a: text } }, c: text },
      if: is('a', true),
      then: { required: ['b'], properties: { c: false } },
    },
    [],
    [{ a: false, c: 'x' }],
    [{ a: true, c: 'x' }, ['b required', 'c ensure']],
  ],
  [
    'needs a value where a branch does not allow null',
    {
      properties: { a: text, b: { type: ['integer', 'null'] } },
      required: ['b'],
      if: is('a', 'x'),
      then: { properties: { b: count } },
    },
    [],
    [{ b: null }],
    [{ a: 'x', b: null }, ['b required']],
  ],
  [
    'requires a field that another branch describes',
    {
      properties: { a: text, b: text },
      dependentSchemas: { a: { properties: { c: count } } },
      dependentRequired: { b: ['c'] },
    },
    [],
    [{ b: 'x', c: 1 }],
    [{ b: 'x' }, ['c ensure']],
  ],
  [
    'adds a field that only a branch has',
    {
      properties: { a: count },
      if: is('a', 1),
      then: { properties: { b: { ...count, minimum: 5 } }, required: ['b'] },
    },
    [],
    [{ a: 2, b: 1 }],
    [{ a: 1, b: 1 }, ['b min']],
    [{ a: 1 }, ['b required']],
  ],
  [
    'reads dependentRequired and its older form',
    {
      properties: { a: { type: ['string', 'null'] }, b: text, c: text },
      dependentRequired: { a: ['b'] },
      dependencies: { b: { required: ['c'] } },
    },
    [],
    [{}],
    [{ a: 'x' }, ['b required']],
    [{ b: 'x' }, ['c required']],
  ],
  [
    'reads alternatives of required properties',
    { properties: { a: text, b: text }, oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    [],
    [{ a: 'x' }],
    [{}, ['ensure']],
    [{ a: 'x', b: 'x' }, ['ensure']],
  ],
  [
    'drops both outcomes of a condition that it cannot state',
    {
      properties: { a: text, b: text },
      if: { minProperties: 2 },
      then: { required: ['a'] },
      else: { required: ['b'] },
    },
    ['if'],
    [{}],
  ],
  [
    'ends a cycle',
    { properties: { name: text, parent: { $ref: '#' }, children: { type: 'array', items: { $ref: '#' } } } },
    ['parent $ref', 'children.* $ref'],
    [{ name: 'a' }],
  ],
  [
    'ends a cycle of references alone',
    { properties: { a: ref('A') }, $defs: { A: ref('B'), B: { allOf: [ref('A')] } } },
    ['a type'],
    [{}],
  ],
  ['ends a cycle through then', { properties: { a: text }, if: is('a', 'x'), then: { $ref: '#' } }, [], [{ a: 'x' }]],
  [
    'reads one schema twice side by side',
    { properties: { a: ref('A'), b: ref('A') }, $defs: { A: { properties: { n: count } } } },
    [],
    [{ a: { n: 1 }, b: { n: 2 } }],
  ],
  [
    'reports each property that no field can hold',
    {
      properties: {
        far: { $ref: 'other.json#/A' },
        lost: ref('None'),
        map: { additionalProperties: text },
        any: {},
        pair: { prefixItems: [text, count] },
        odd: 5,
      },
      required: ['ghost'],
      propertyNames: text,
    },
    [
      'far $ref',
      'lost $ref',
      'map additionalProperties',
      'any type',
      'pair prefixItems',
      'odd type',
      'ghost required',
      'propertyNames',
    ],
    [{}],
  ],
];

describe('an imported object', () => {
  it.each(cases)('%s', (_, schema, expectedSkips, ...trials) => {
    const { type, skipped } = fromJSONSchema(schema);
    expect(briefly(skipped)).toEqual(expectedSkips);
    for (const [json, expected = json] of trials) {
      expect(outcome(type, json)).toEqual(Array.isArray(expected) ? expected : { sent: expected });
    }
  });

  it('keeps a property named __proto__ as data', () => {
    const { type } = fromJSONSchema('{"properties":{"__proto__":{"type":"integer"}}}');
    expect(JSON.stringify(type.parse('__proto__=1'))).toBe('{"ok":true,"value":{"__proto__":1}}');
  });
});
