import * as t from '@typedfield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { problemDetails } from './problem.ts';
import { readProblem } from './read-problem.ts';

const order = t.object({
  firstName: t.text(),
  customerId: t.int32(),
  title: t.text(),
  message: t.text(),
  tags: t.list(t.text()),
  address: t.transform(t.object({ zip: t.text() }), { to: (value) => value, from: (value) => value }),
  items: t.array(t.object({ unitPrice: t.decimal() })),
});
const read = (body: unknown, type: t.Type = order): string[] =>
  readProblem(type, body).map(({ path, message }) => `${path.join('.')}|${message}`);
const low = 'items.1.unitPrice|Low';
const fallback = '|The server did not accept the form. Try again.';

describe('readProblem', () => {
  it.each<[string, unknown, string[]]>([
    ['RFC 9457', { title: 'Invalid', errors: [{ detail: 'Low', pointer: '#/items/1/unitPrice' }] }, [low]],
    ['RFC 9457 with no errors', { title: 'Forbidden', detail: 'No credit.', status: 403 }, ['|No credit.']],
    ['RFC 7807', { title: 'Invalid', 'invalid-params': [{ name: 'firstName', reason: 'Short' }] }, ['firstName|Short']],
    [
      'ASP.NET',
      {
        title: 'Errors',
        status: 400,
        errors: { 'Items[1].UnitPrice': ['Low'], FirstName: ['A', 'B'], '': ['Closed'] },
      },
      [low, 'firstName|A', 'firstName|B', '|Closed'],
    ],
    [
      'ASP.NET on unreadable JSON',
      { errors: { order: ['The order field is required.'], '$.items[1].unitPrice': ['Low'] } },
      [low],
    ],
    [
      'ASP.NET on a quoted path',
      { errors: { "$['first name']": ['Bad'], $: ['Broken'] } },
      ['firstName|Bad', '|Broken'],
    ],
    [
      'ASP.NET with a prefix',
      { errors: { 'Input.FirstName': ['Short'], 'Input.Address.Zip': ['Bad'] } },
      ['firstName|Short', 'address.zip|Bad'],
    ],
    ['ASP.NET Web API 2', { Message: 'Invalid.', ModelState: { 'order.FirstName': ['Short'] } }, ['firstName|Short']],
    [
      'FastAPI',
      {
        detail: [
          { loc: ['body', 'items', 1, 'unit_price'], msg: 'Low' },
          { loc: ['body'], msg: 'Closed' },
        ],
      },
      [low, '|Closed'],
    ],
    [
      'FastAPI on a union and a query',
      { detail: [{ loc: ['query', 'customer_id', 'int'], msg: 'Bad' }] },
      ['customerId|Bad'],
    ],
    ['FastAPI on broken JSON', { detail: [{ loc: ['body', 12], msg: 'JSON decode error' }] }, ['|JSON decode error']],
    ['FastAPI on a header', { detail: [{ loc: ['header', 'title'], msg: 'Missing' }] }, ['|header title: Missing']],
    [
      'Laravel',
      { message: 'Low (and 1 more)', errors: { 'items.1.unit_price': ['Low'], 'tags.0': ['Long'] } },
      [low, 'tags.0|Long'],
    ],
    [
      'Laravel in debug mode',
      { message: 'Server Error', file: 'a.php', trace: [{ file: 'b.php' }] },
      ['|Server Error'],
    ],
    [
      'Rails',
      { 'items[1].unit_price': ['Low'], base: ['Closed'], customer: ['must exist'] },
      [low, '|Closed', 'customerId|must exist'],
    ],
    ['Rails with no index', { 'items.unit_price': ['is too low'] }, ['items|unit_price: is too low']],
    ['Rails on nested attributes', { errors: { 'items_attributes[1].unit_price': ['Low'] } }, [low]],
    [
      'Rails on fields named like a summary',
      { title: ['is blank'], message: ['is blank'] },
      ['title|is blank', 'message|is blank'],
    ],
    ['Rails with full messages', { errors: ['Title is blank'] }, ['|Title is blank']],
    ['Django REST', { items: [{}, { unit_price: ['Low'] }], non_field_errors: ['Closed'] }, [low, '|Closed']],
    [
      'Django REST by index',
      { items: { 1: { unit_price: ['Low'], non_field_errors: ['Twice'] } } },
      [low, 'items.1|Twice'],
    ],
    ['Django REST with codes', { first_name: [{ message: 'Short', code: 'min_length' }] }, ['firstName|Short']],
    ['Django REST from a view', { first_name: 'Taken' }, ['firstName|Taken']],
    ['Django REST with a list', ['Closed'], ['|Closed']],
    ['Django REST with a detail', { detail: 'Not found.' }, ['|Not found.']],
    [
      'Spring',
      {
        status: 400,
        error: 'Bad Request',
        path: '/title',
        errors: [
          { objectName: 'order', field: 'items[1].unitPrice', defaultMessage: 'Low' },
          { objectName: 'order', defaultMessage: 'Closed' },
        ],
      },
      [low, '|Closed'],
    ],
    [
      'Spring with no errors',
      { timestamp: '2024', status: 400, error: 'Bad Request', message: '', path: '/orders' },
      ['|Bad Request'],
    ],
    [
      'JSON:API',
      {
        errors: [
          { detail: 'Short', source: { pointer: '/data/attributes/first-name' } },
          { title: 'Gone', source: { pointer: '/data/relationships/customer' } },
          { title: 'Closed', source: { pointer: '/data' } },
          { detail: 'Bad', source: { parameter: 'title' } },
        ],
      },
      ['firstName|Short', 'customerId|Gone', '|Closed', 'title|Bad'],
    ],
    [
      'NestJS',
      {
        statusCode: 400,
        error: 'Bad Request',
        message: ['items.1.unitPrice is low', 'each value in tags must be short', 'property x should not exist'],
      },
      [
        'items.1.unitPrice|items.1.unitPrice is low',
        'tags|each value in tags must be short',
        '|property x should not exist',
      ],
    ],
    [
      'older NestJS',
      {
        statusCode: 400,
        message: [
          {
            property: 'items',
            children: [{ property: '1', children: [{ property: 'unitPrice', constraints: { min: 'Low' } }] }],
          },
        ],
      },
      [low],
    ],
    ['NestJS with one message', { statusCode: 409, message: 'Taken', error: 'Conflict' }, ['|Taken']],
    ['a wrapped error', { error: { code: 'E1', message: 'Closed' } }, ['|Closed']],
    ['a plain text', 'Closed', ['|Closed']],
  ])('reads %s', (_, body, expected) => {
    expect(read(body)).toEqual(expected);
  });

  it('gives our own issues back whole', () => {
    const type = t.object({ 'a/b ü': t.int32(), rows: t.array(t.int32().check(t.min(1))) });
    const result = t.fromJSON(type, { rows: [1, 0] });
    const issues = [...(result.ok ? [] : result.issues), t.issue('Closed.')];
    expect(issues).toHaveLength(3);
    expect(readProblem(type, JSON.parse(JSON.stringify(problemDetails(issues))))).toEqual(issues);
  });

  it("keeps another server's code apart from ours", () => {
    expect(readProblem(order, { detail: [{ loc: ['body', 'title'], msg: 'Missing', type: 'missing' }] })).toEqual([
      { code: 'server', path: ['title'], params: { code: 'missing' }, message: 'Missing' },
    ]);
  });

  it('names an unknown field in an issue of the whole form', () => {
    const errors = { 'billing.title': ['is blank'], first_name: ['Short'], Coupon: ['The Coupon is old.'] };
    expect(read({ errors })).toEqual(['|billing.title: is blank', 'firstName|Short', '|The Coupon is old.']);
  });

  it('prefers the exact name, and does not choose between two near ones', () => {
    const type = t.object({ userName: t.text(), username: t.text(), errors: t.text(), 'a.b': t.text() });
    expect(read({ username: ['A'], user_name: ['B'], errors: ['C'], 'a.b': ['D'] }, type)).toEqual([
      'username|A',
      '|user_name: B',
      'errors|C',
      'a.b|D',
    ]);
  });

  it('reads the errors of a root array', () => {
    const rows = t.array(t.object({ qty: t.int32() }));
    expect(read({ errors: { '[1].Qty': ['Low'] } }, rows)).toEqual(['1.qty|Low']);
    expect(read([{}, { qty: ['Low'] }], rows)).toEqual(['1.qty|Low']);
  });

  it.each([
    null,
    undefined,
    500,
    '',
    '<html>Bad Gateway</html>',
    {},
    [],
    { errors: [] },
    { status: 500, traceId: 'a1' },
  ])('has an issue even for %j', (body) => {
    expect(read(body)).toEqual([fallback]);
  });

  it('words that issue as the app does', () => {
    expect(readProblem(order, null, { messages: { 'ui.submitFailed': 'Nein.' } })[0]?.message).toBe('Nein.');
  });

  it('has an issue, and only known paths, for a reply of any shape', () => {
    const key = fc.constantFrom(
      'errors',
      'detail',
      'message',
      'loc',
      'source',
      'pointer',
      'property',
      'children',
      'statusCode',
      'items',
      '0',
      '__proto__',
      'constructor',
      '#/%',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(key, fc.jsonValue({ maxDepth: 0 })),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 4 }),
      ),
    }));
    const property = fc.property(value, (body) => {
      const lines = read(body);
      expect(lines.length).toBeGreaterThan(0);
      for (const line of lines) expect(line).toMatch(/^(message|items(\.\d+)?)?\|\s*\S/);
    });
    fc.assert(property, { seed: 9, numRuns: 2000 });
  });
});

it.each([['card'], ['Card'], []])("a variant's member is found behind the name of its case: %j", (...branch) => {
  const payment = t.variant('method', {
    bank: t.object({ holder: t.object({ name: t.text() }) }),
    card: t.object({ holder: t.object({ zip: t.text() }) }),
  });
  const detail = [{ loc: ['body', 'payment', ...branch, 'holder', 'zip'], msg: 'Field required', type: 'missing' }];
  expect(readProblem(t.object({ payment }), { detail })).toMatchObject([
    { path: ['payment', 'holder', 'zip'], message: 'Field required' },
  ]);
});
