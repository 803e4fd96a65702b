import * as t from '../../packages/core/src/index.ts';
import { phone } from '../../packages/core/src/phone/index.ts';

/** A type of one value, and wire values that it takes. Those of an ordered type ascend. */
export interface Kind {
  readonly type: t.Type;
  readonly samples: readonly (string | number | boolean)[];
}

const orderId = t.custom({
  name: 'OrderId',
  parse: (text) => (/^o-\d+$/i.test(text) ? text.toUpperCase() : null),
  example: 'O-1',
});

/** What an importer must be given, because no document can carry it. */
export const suppliedTypes = { phone, OrderId: orderId };

const kind = (type: t.Type, ...samples: Kind['samples']): Kind => ({ type, samples });
const texts = ['ab', 'Abc d', '4111111111111111', 'größe', '😀😀', 'a\nb'];
const cards = [{ mask: '9999 999999 99999', startsWith: ['34', '37'] }, '9999 9999 9999 9999'];

export const kinds: readonly Kind[] = [
  kind(t.int8(), -128, 0, 6, 127),
  kind(t.uint8({ styles: t.NumberStyles.HexNumber }), 0, 6, 255),
  kind(t.int16({ suffix: ' m2' }), -32768, 6, 64, 1200),
  kind(t.uint16({ prefix: 'No. ' }), 0, 12, 65535),
  kind(t.int32({ rounding: 'halfEven' }), -2147483648, 0, 6, 2147483647),
  kind(t.uint32({ grouping: true }), 0, 1200, 4294967295),
  kind(t.integer(), -9007199254740991, 6, 9007199254740990),
  kind(t.int64(), '-9223372036854775808', '0', '6', '9223372036854775807'),
  kind(t.int64({ wire: 'number' }), -6, 0, 12, '9223372036854775807'),
  kind(t.uint64(), '0', '6', '18446744073709551615'),
  kind(t.float32(), -1.5, 0, 0.3, 1200),
  kind(t.float64({ rounding: 'halfEven' }), -0.1, 0.3, 6, 3e21),
  kind(t.decimal(), '-1234.5', '0', '0.3', '123456789012345678901234567890.12'),
  kind(t.decimal({ precision: 5, scale: 2, rounding: 'floor' }), '-999.99', '0.30', '6.00', '999.99'),
  kind(t.decimal({ precision: 4, scale: 1, wire: 'number' }), -0.3, 0, 6, 999.9),
  kind(t.decimal({ wire: 'number' }), -6, '0.1000000000000000000001', 0.3, 12),
  kind(t.money({ currency: 'EUR' }), '-0.30', '0.00', '1234.50'),
  kind(t.money({ currency: 'JPY', grouping: false }), '0', '6', '1200'),
  kind(t.percent({ precision: 3, scale: 3 }), '0.000', '0.125', '0.300'),

  kind(t.date(), '0001-01-01', '2024-02-29', '2024-06-15', '9999-12-31'),
  kind(t.date({ formats: ['MM/dd/yy'], twoDigitYearMax: 2030 }), '1999-12-31', '2024-06-16'),
  kind(t.time(), '00:00:00', '09:05:00', '23:59:59.5'),
  kind(t.time({ seconds: false }), '08:00:00', '17:30:00'),
  kind(t.dateTime({ fractionDigits: 0 }), '1753-01-01T00:00:00', '2024-06-15T09:05:07'),
  kind(t.instant({ timeZone: 'Europe/Berlin' }), '1999-12-31T23:00:00.000Z', '2024-10-27T00:30:00.000Z'),
  kind(t.instant({ rounding: 'trunc' }), '2024-06-15T23:59:59.999Z', '2030-01-01T00:00:00.000Z'),
  kind(t.yearMonth({ twoDigitYearMax: 2070 }), '1999-12', '2024-06', '2031-03'),
  kind(t.duration(), '-PT5M', 'PT0S', 'PT1.5S', 'PT49H30M'),

  kind(t.text(), ...texts),
  kind(t.text({ trim: false, multiline: true }), ' ab ', ...texts),
  kind(t.text({ verbatim: true }), '  ', ' ab ', ...texts),
  kind(t.text({ case: 'upper', filter: { upper: true, digits: true, valid: '-]^' } }), 'AB', 'A-1]^'),
  kind(t.text({ filter: { letters: true, invalid: 'q\\' } }), 'ab', 'größe'),
  kind(t.char(), 'a', '👍🏽'),
  kind(t.email(), 'ada@example.org', "o'hara+1@example.co.uk", 'jörg@münchen.example'),
  kind(t.url(), 'https://example.org/', 'http://[::1]:8080/a%20b?c=%7B#d'),
  kind(t.url({ schemes: ['mailto', 'git+ssh'] }), 'mailto:ada@example.org', 'git+ssh://example.org/a'),
  kind(t.uuid(), '6f9619ff-8b86-4011-b42d-00c04fc964ff', '00000000-0000-0000-0000-000000000000'),
  kind(t.ip(), '192.0.2.1', '2001:db8::1'),
  kind(t.ip({ version: 6 }), '::', '::ffff:c000:201'),
  kind(t.color(), '#3366cc', '#00000080'),
  kind(t.password({ autoComplete: 'new-password' }), ' ab ', 'größe'),
  kind(t.iban(), 'DE89370400440532013000', 'NO9386011117947'),
  kind(t.cardNumber(), '378282246310005', '4111111111111111'),
  kind(phone({ country: 'DE' }), '+4930123456', '+14155550132'),
  kind(t.masked('LL-9{3}[/9{1,2}]', { case: 'upper', prompt: '_' }), 'AB123', 'XY00012'),
  kind(t.masked(cards), '4111111111111111', '378282246310005'),
  kind(t.masked('HH\\-?C', { slots: { H: { digits: true, valid: 'AF' } }, filtered: '+]' }), 'A1x+', '00😀]'),
  kind(t.masked('999-999', { direction: 'rtl' }), '12', '123456'),
  kind(t.masked('99/99/9999', { of: t.date() }), '2024-01-30', '2024-12-11'),

  kind(t.boolean(), true, false),
  kind(t.boolean({ trueWords: ['ja'], falseWords: ['nein'] }), true, false),
  kind(t.choice(['private', 'business'], { labels: { private: 'For myself' } }), 'private', 'business'),
  kind(t.choice({ Low: 1, High: 2, Top: 2 }), 1, 2),
  kind(t.choice([0.5, 'none']), 0.5, 'none'),
  kind(t.file({ maxSize: 8, accept: ['.txt'] })),
  kind(orderId, 'O-1', 'O-22'),
];
