import * as t from '@typedfield/core';
import fastify from 'fastify';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { readProblem } from './read-problem.ts';

const cases = { card: t.object({ number: t.text() }), iban: t.object({ iban: t.text(), holder: t.text() }) };
const order = t.object({
  email: t.text(),
  'first name': t.text(),
  items: t.array(t.object({ qty: t.int32() })),
  payment: t.variant('method', cases),
  flat: t.object({ method: t.choice(['card']), number: t.text() }),
});
const read = (body: unknown, type: t.Type = order): string[] =>
  readProblem(type, body).map(({ path, message }) => `${path.join('.')}|${message}`);
const general = 'The server did not accept the form. Try again.';

describe("Zod's errors", () => {
  const schema = z.object({
    email: z.string().min(3, 'Short'),
    items: z.array(z.object({ qty: z.number().min(1, 'Low') })),
  });
  const error = schema.safeParse({ email: '', items: [{ qty: 1 }, { qty: 0 }] }).error!;
  const trpc = { message: error.message, code: -32600, data: { code: 'BAD_REQUEST', httpStatus: 400, path: 'email' } };

  it.each<[string, unknown]>([
    ['from Hono', { success: false, error }],
    ['from tRPC', { error: trpc }],
    ['from tRPC with superjson', { error: { json: trpc } }],
    ['in a batch of tRPC', [{ result: { data: 1 } }, { error: trpc }]],
    ['after some words', { statusCode: 400, message: `Validation failed: ${error.message}` }],
    ['as unparsed text', JSON.stringify({ error })],
    ['as issues', { error: { name: 'ZodError', issues: error.issues } }],
    ['as a tree', z.treeifyError(error)],
    ['as a tree under errors', { errors: z.treeifyError(error) }],
    ['as a tree under error', { error: z.treeifyError(error) }],
    ['formatted', z.formatError(error)],
  ])('land on their fields %s', (_, body) => {
    expect(read(JSON.parse(JSON.stringify(body)))).toEqual(['email|Short', 'items.1.qty|Low']);
  });

  it('land as deep as flattening leaves them', () => {
    expect(read({ errors: z.flattenError(error) })).toEqual(['email|Short', 'items|Low']);
  });

  it('are read from a thrown error', () => expect(read(error)).toEqual(['email|Short', 'items.1.qty|Low']));
});

describe("Fastify's errors", () => {
  const body = {
    type: 'object',
    required: ['email'],
    properties: {
      'first name': { type: 'string', pattern: '^a, b$' },
      items: { type: 'array', items: { type: 'object', properties: { qty: { type: 'integer', minimum: 1 } } } },
    },
  };
  const expected = [
    "email|must have required property 'email'",
    'first name|must match pattern "^a, b$"',
    'items.0.qty|must be >= 1',
  ];

  it.each(['/sentences', '/objects'])('land on their fields, as %s', async (url) => {
    const app = fastify({ ajv: { customOptions: { allErrors: true } } });
    app.post('/sentences', { schema: { body } }, () => '');
    app.post('/objects', { schema: { body }, attachValidation: true }, (request) => ({
      errors: request.validationError?.validation,
    }));
    const reply = await app.inject({ method: 'POST', url, body: { 'first name': 'x', items: [{ qty: 0 }] } });
    expect(read(reply.json())).toEqual(expected);
  });

  it('stay on the whole form if they are about a header', () => {
    const message = "headers must have required property 'email'";
    expect(read({ statusCode: 400, code: 'FST_ERR_VALIDATION', message })).toEqual([`|${message}`]);
  });
});

it.each([
  [['payment', 'Card', 'number'], 'payment.number|Bad'],
  [['payment', 'card', 'number'], 'payment.number|Bad'],
  [['payment', 'iban', 'holder'], 'payment.holder|Bad'],
  [['payment', 'iban', 'iban'], 'payment.iban|Bad'],
  [['payment', 'function-after[check(), Card]', 'number'], 'payment.number|Bad'],
  [['payment', 'Card'], 'payment|Bad'],
  [['flat', 'Card', 'number'], 'flat.number|Bad'],
  [['flat', 'card', 'number'], 'flat.number|Bad'],
  [['attrs', 'email'], '|attrs.email: Bad'],
])("FastAPI's %j lands on %s", (steps, expected) => {
  expect(read({ detail: [{ loc: ['body', ...steps], msg: 'Bad' }] })).toEqual([expected]);
});

it.each([
  { detail: [{ loc: ['body', 'payment'], msg: 'Bad', ctx: { discriminator_key: 'method' } }] },
  { detail: [{ loc: ['body', 'payment'], msg: 'Bad', ctx: { discriminator: "'method'" } }] },
  { code: 'FST_ERR_VALIDATION', message: 'body/payment value of tag "method" must be in oneOf' },
])("an error about a union's tag lands on the tag (%#)", (body) => {
  expect(readProblem(order, body).map(({ path }) => path)).toEqual([['payment', 'method']]);
});

it.each<[string, unknown]>([
  ['Django REST', { attrs: { email: ['Bad'] } }],
  ['Laravel', { message: 'Bad', errors: { 'attrs.email': ['Bad'] } }],
  ['a pointer', { errors: [{ pointer: '#/attrs/email', detail: 'Bad' }] }],
  ['a Standard Schema', { issues: [{ path: [{ key: 'attrs' }, { key: 'email' }], message: 'Bad' }] }],
])('a member of a group that the form lacks stays on the whole form: %s', (_, body) => {
  expect(read(body)).toEqual(['|attrs.email: Bad']);
});

it.each<[unknown, string]>([
  [{ message: '[{"code":"too_small","path":["em' }, `|${general}`],
  [{ detail: "Upstream failed: {'status': 502}" }, '|Upstream failed'],
  [{ email: ['Not valid: {"a":1}'] }, 'email|Not valid'],
  [{ email: ['{"a":"b"}'] }, `email|${general}`],
  [{ email: ['Use one of ["a","b"] or {2} letters.'] }, 'email|Use one of ["a","b"] or {2} letters.'],
])('no message holds a dump: %j', (body, expected) => expect(read(body)).toEqual([expected]));
