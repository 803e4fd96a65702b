const { execFileSync } = require('node:child_process');
const { expect, test } = require('@jest/globals');
const t = require('typedfield');
const { fromJSONSchema, toJSONSchema } = require('typedfield/json-schema');
const { bind } = require('typedfield/server');

test('Jest loads the entries and what they depend on', async () => {
  const order = t.object({
    price: t.decimal(),
    host: t.ip(),
    shade: t.color(),
    at: t.instant({ timeZone: 'Europe/Berlin' }),
  });
  const { type } = fromJSONSchema(toJSONSchema(order).schema);
  const form = new URLSearchParams({ price: '1.234,5', host: '::0:1', shade: 'red', at: '1.7.2025 12:00' });
  const { value } = await bind(type, form, { locale: 'de-DE' });
  expect(t.toJSON(order, value)).toEqual({
    price: '1234.5',
    host: '::1',
    shade: '#ff0000',
    at: '2025-07-01T10:00:00.000Z',
  });
});

test('Node requires them with no build step', () => {
  const script = "require('typedfield/server'); require('typedfield').int32().parse('1,000', { locale: 'en' }).value";
  expect(String(execFileSync(process.execPath, ['--no-warnings', '--print', script], { env: { NO_COLOR: '1' } }))).toBe(
    '1000\n',
  );
});
