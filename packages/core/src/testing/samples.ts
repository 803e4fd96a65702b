import fc from 'fast-check';
import * as t from '../index.ts';
import { phone } from '../phone/index.ts';

/** A name for the test, a type, and wire forms of its values. */
export type Sample = readonly [name: string, type: t.Type, wire: fc.Arbitrary<unknown>];

const matching = (shape: RegExp): fc.Arbitrary<string> => fc.stringMatching(shape);
const whole = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const decimals = matching(/^-?\d{1,25}(\.\d{1,12})?$/);
const amounts = matching(/^-?\d{1,12}\.\d\d$/);
const finite = { noNaN: true, noDefaultInfinity: true };
const { NumberStyles } = t;

export const numberSamples: readonly Sample[] = [
  ['int8', t.int8(), whole(-128, 127)],
  ['uint8', t.uint8(), whole(0, 255)],
  ['int16 in hex', t.int16({ styles: NumberStyles.HexNumber }), whole(-32768, 32767)],
  ['uint16 with units', t.uint16({ prefix: 'ca. ', suffix: ' m2' }), whole(0, 65535)],
  ['int32', t.int32({ grouping: true }), fc.integer()],
  ['uint32', t.uint32(), whole(0, 2 ** 32 - 1)],
  ['integer', t.integer(), fc.maxSafeInteger()],
  ['int64', t.int64(), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String)],
  ['uint64', t.uint64({ wire: 'number' }), fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }).map(String)],
  ['float32', t.float32(), fc.float(finite)],
  ['float64', t.float64(), fc.double(finite)],
  ['decimal', t.decimal(), decimals],
  ['rounded decimal', t.decimal({ precision: 30, scale: 3, rounding: 'halfEven' }), decimals],
  ['percent', t.percent(), decimals],
  ['styled money', t.money({ currency: 'USD', styles: NumberStyles.Currency }), amounts],
  ...['EUR', 'USD', 'CVE', 'AED', 'SEK'].map((currency): Sample => [currency, t.money({ currency }), amounts]),
];

const between = (min: string, max: string): fc.Arbitrary<string> =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true }).map((date) => date.toISOString());
const moments = fc.oneof(between('0001-01-02', '9999-12-30'), between('1900-01-01', '2100-01-01'));
const part = (start: number, end: number): fc.Arbitrary<string> => moments.map((iso) => iso.slice(start, end));

export const dateSamples: readonly Sample[] = [
  ['date', t.date(), part(0, 10)],
  ['time', t.time(), fc.oneof(part(11, 16), part(11, 23))],
  ['dateTime', t.dateTime(), fc.oneof(part(0, 16), part(0, 23))],
  ['instant', t.instant(), moments],
  ['instant in a zone', t.instant({ timeZone: 'America/St_Johns' }), moments],
  ['duration', t.duration(), matching(/^-?PT\d{1,4}H\d{1,3}M\d{1,2}(\.\d{1,9})?S$/)],
  ['a pattern of names', t.date({ formats: ['dddd, d MMMM yyyy'] }), part(0, 10)],
  ['a pattern of short names', t.date({ formats: ['ddd d MMM yyyy'] }), part(0, 10)],
  ['a pattern with a period', t.time({ formats: ['h:mm:ss.FFF tt'] }), part(11, 23)],
  ['a pattern with no separators', t.dateTime({ formats: ['yyyyMMddHHmmssfff'] }), part(0, 23)],
  ['a pattern with a zone', t.instant({ formats: ['yyyy-MM-ddTHH:mm:ss.FFFK'] }), moments],
];

export const maskSamples: readonly Sample[] = [
  ['a plain mask', t.masked('(999) 999-9999'), matching(/^\d{10}$/)],
  ['optional parts', t.masked('L{1,3}-99[/9]', { case: 'upper', prompt: '_' }), matching(/^[a-z]{1,3}\d{2,3}$/)],
  ['literal digits', t.masked('+1 999:99'), matching(/^\d{5}$/)],
  ['open slots', t.masked('9??-??9'), matching(/^\d[ -~]{4}\d$/)],
  ['a mask from the right', t.masked('9,999.99', { direction: 'rtl' }), matching(/^\d{1,6}$/)],
  ['a masked date', t.masked('99/99/9999', { of: t.date() }), part(0, 10)],
  ['a masked amount', t.masked('9,999.99', { of: t.decimal(), direction: 'rtl' }), matching(/^\d{1,4}\.\d\d$/)],
];

const awkward = fc.constantFrom(...'a ,;"\n\t\r，、；é👍');
const texts = fc
  .oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }))
  .filter((text) => t.text().parse(text).ok);

export const textSamples: readonly Sample[] = [
  ['text', t.text(), texts],
  ['untrimmed text', t.text({ trim: false }), texts],
  ['verbatim text', t.text({ verbatim: true }), texts],
  ['char', t.char(), fc.constantFrom(...',;"、a', 'e\u0301', '👍🏽')],
  ['email', t.email(), matching(/^[a-zA-Z\d'+_ü-]{1,12}@[a-zA-Z\dü]{1,9}\.[a-z]{2,5}$/)],
  ['url', t.url(), fc.webUrl({ withQueryParameters: true, withFragments: true })],
  ['uuid', t.uuid(), fc.uuid()],
  ['ip', t.ip(), fc.oneof(fc.ipV4(), fc.ipV6())],
  ['color', t.color(), matching(/^#[\da-f]{6}([\da-f]{2})?$/)],
  ['phone', phone(), matching(/^\+141555501\d\d$/)],
  ['boolean', t.boolean(), fc.boolean()],
  ['choice', t.choice({ One: 1, 'a, b': 'c', c: 'd' }), fc.constantFrom(1, 'c', 'd')],
  ['custom', t.custom({ parse: (text) => (/^\d+$/.test(text) ? BigInt(text) : null) }), fc.nat().map(String)],
  ['transform', t.transform(t.date(), { to: (day) => ({ day }), from: ({ day }) => day }), part(0, 10)],
];

export const samples: readonly Sample[] = [...numberSamples, ...dateSamples, ...maskSamples, ...textSamples];

/** Values in their normal form. A wire form that the type refuses fails the test. */
export const valuesOf = (type: t.Type, wire: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  wire.map((json) => {
    const result = t.fromJSON(type, json);
    if (!result.ok) throw new Error(`${JSON.stringify(json)} was refused: ${result.issues[0]?.message}`);
    return result.value;
  });
