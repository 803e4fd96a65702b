import type { Chance } from './chance.ts';

/** Text that would be code if it left its string, comment or name. */
export const awkward = [
  'it\'s \\ "so" `${throwHere()}`',
  '*/ throwHere(); /*',
  'a\nthrowHere()\r\u2028throwHere()\u2029',
  '@ts-expect-error',
  '</script>\u202e\ud800',
  '__proto__',
  'constructor',
  'größe 😀',
];

const schemaNames = [
  'Order',
  'class',
  'Date',
  't',
  'define',
  'Page«Order»',
  '1st',
  'Order-Input',
  'OrderInput',
  ...awkward,
];
const memberNames = ['a', 'b', 'c', 'd', 'e-mail', 'a.b', '0', ...awkward];

const singles: readonly object[] = [
  { type: 'string' },
  { type: 'string', minLength: 1, maxLength: 2 },
  { type: 'string', pattern: '^[a-z/]+$/i' },
  { type: 'string', pattern: '^a\u2028?\u0007?(?P<more>b*)$' },
  { type: 'string', pattern: '(?>*/\n' },
  ...['email', 'uri', 'date', 'time', 'duration', 'uuid', 'password', awkward[2]].map((format) => ({
    type: 'string',
    format,
  })),
  { type: 'string', format: 'date-time', default: '2024-01-30T09:05:00Z' },
  { type: 'string', format: 'decimal', pattern: '^-?\\d{0,2}(?:\\.\\d{0,1})?$' },
  { type: 'integer', format: 'int64', default: 4 },
  { type: 'integer', minimum: 1, exclusiveMaximum: 5 },
  { type: ['number', 'null'], multipleOf: 0.5, default: 1 },
  { type: 'boolean' },
  { const: true },
  { enum: ['a', 'bb', ...awkward], 'x-enumNames': awkward },
  { enum: [-1, 2.5, 4] },
  { type: 'object', additionalProperties: { type: 'string' } },
  { type: 'string', readOnly: true },
];

const values: readonly unknown[] = [
  ...[undefined, null, '', 'a', 'bb', 'Abc', '12.5', 'ann@gmail', 'ann@example.org', 'htp://a.org', 'https://a.org/'],
  ...['2024-01-30', '09:05:00Z', 'P1M', '__proto__', -1, 0, 1, 2.5, 4, true, false, [], {}],
];

type Schema = Record<string, unknown>;

export const pointerTo = (name: string): string =>
  `#/components/schemas/${name.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25')}`;

function anyObject(chance: Chance, names: readonly string[], depth: number): Schema {
  const members = Array.from({ length: 1 + chance.below(3) }, () => chance.pick(memberNames));
  const properties = Object.fromEntries(members.map((name) => [name, anySchema(chance, names, depth + 1)]));
  const schema = { type: 'object', properties, required: [...new Set(members)].filter(() => chance.percent(40)) };
  if (!chance.percent(25)) return schema;
  const then = { required: ['n'], properties: { n: { maximum: chance.pick([0, 2]) } } };
  const more = { k: { enum: ['a', 'bb'] }, n: { type: 'integer', minimum: 1 } };
  return { ...schema, properties: { ...properties, ...more }, if: { properties: { k: { const: 'a' } } }, then };
}

function anyUnion(chance: Chance, names: readonly string[], depth: number): Schema {
  const tagged = (tag: string): Schema => {
    const { properties, required } = anyObject(chance, names, depth + 1) as { properties: object; required: string[] };
    return { properties: { ...properties, kind: { const: tag } }, required: [...required, 'kind'] };
  };
  const around = chance.percent(40) ? { properties: { z: anySchema(chance, names, depth + 2) } } : {};
  return { ...around, oneOf: [tagged('a'), tagged(chance.pick(awkward)), { $ref: pointerTo('Case') }] };
}

function anySchema(chance: Chance, names: readonly string[], depth: number): Schema {
  const reference = { $ref: pointerTo(chance.pick(names)) };
  const nested = [
    () => anyObject(chance, names, depth),
    () => anyObject(chance, names, depth),
    () => anyUnion(chance, names, depth),
    () => ({ type: 'array', items: anySchema(chance, names, depth + 1), maxItems: 1 }),
  ];
  const references = [reference, { anyOf: [reference, { type: 'null' }] }, { allOf: [reference, { maxLength: 1 }] }];
  const plain = () => chance.pick(depth > 0 && chance.percent(25) ? references : singles);
  const schema = chance.percent([70, 25][depth] ?? 0) ? chance.pick(nested)() : plain();
  return { ...schema, ...(chance.percent(25) && { title: chance.pick(awkward), description: chance.pick(awkward) }) };
}

/** An OpenAPI document whose schemas refer to each other, also in circles. */
export function anyDocument(chance: Chance) {
  const names = schemaNames.filter(() => chance.percent(40)).concat('Last');
  const Case = { properties: { kind: { enum: ['bb'] }, a: chance.pick(singles) }, required: ['kind'] };
  const schemas = { ...Object.fromEntries(names.map((name) => [name, anySchema(chance, names, 0)])), Case };
  return { openapi: '3.1.0', info: { title: chance.pick(awkward) }, components: { schemas } };
}

interface Parts {
  readonly fields?: Record<string, Parts>;
  readonly item?: Parts;
}

/** JSON in the shape of a type, in which most single values are ones that `fits` lets through. */
export function anyValue(chance: Chance, type: Parts, fits: (type: Parts, value: unknown) => boolean): unknown {
  const { fields, item } = type;
  if (fields && chance.percent(95))
    return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, anyValue(chance, field, fits)]));
  if (item && chance.percent(90)) return chance.upTo(2, () => anyValue(chance, item, fits));
  const fitting = chance.percent(85) ? values.filter((value) => fits(type, value)) : [];
  return chance.pick(fitting.length > 0 ? fitting : values);
}
