import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { renderMessage } from '../messages/message.ts';
import { phone } from '../phone/index.ts';
import { Failure } from '../type/failure.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';
import { ja } from './ja.ts';
import { nl } from './nl.ts';
import { pl } from './pl.ts';
import { pt } from './pt.ts';
import { zh } from './zh.ts';

type Attempt = (options: t.Options) => t.Result<unknown> | Promise<t.Result<unknown>>;

const typed =
  (type: t.Type, text: string, more?: t.Options): Attempt =>
  (options) =>
    type.parse(text, { ...options, ...more });
const given =
  (type: t.Type, value: unknown): Attempt =>
  (options) =>
    type.validate(value, options);

const berlin = t.instant({ timeZone: 'Europe/Berlin' });
const euros = t.transform(t.int32(), { to: (cents) => cents / 100, from: (value) => value * 100 });
const upload = new File(['abc'], 'a.txt');
const pair = (rule: t.Rule): t.Type => t.object({ a: t.text().label('A'), b: t.text().check(rule) });
const refusing = { '~standard': { version: 1, vendor: 'test', validate: () => JSON.parse('{') } } as const;

/** For each message of the core, an input that brings it about. */
const attempts: Record<string, Attempt> = {
  required: typed(t.text(), ''),
  'format.number': typed(t.int32(), 'x'),
  'format.separators': typed(t.decimal(), '1,2,3'),
  'format.currency': typed(t.money({ currency: 'EUR' }), '$5'),
  'format.date': typed(t.date(), 'x'),
  'format.time': typed(t.time(), 'x'),
  'format.dateTime': typed(t.dateTime(), 'x'),
  'format.weekday': typed(t.date(), 'Monday 30 January 2024'),
  'format.year': typed(t.date(), 'Jan 30'),
  'format.timeInDate': typed(t.date(), '2024-01-30 10:00'),
  'format.zone': typed(t.time(), '10:00 UTC'),
  'format.zoneName': typed(berlin, '2024-01-30 10:00 EST'),
  'format.range': typed(t.time(), '10:00-11:00'),
  'format.duration': typed(t.duration(), 'x'),
  'format.unit': typed(t.duration(), '90'),
  'format.boolean': typed(t.boolean(), 'x'),
  'format.char': typed(t.char(), 'xy'),
  'format.choice': typed(t.choice(['a', 'b']), 'x'),
  'format.character': typed(t.text({ filter: { digits: true } }), 'x'),
  'format.email': typed(t.email(), 'x'),
  'format.url': typed(t.url(), 'x'),
  'format.uuid': typed(t.uuid(), 'x'),
  'format.ip': typed(t.ip(), 'x'),
  'format.color': typed(t.color(), 'x'),
  'format.phone': typed(phone(), 'x'),
  'format.extension': typed(phone(), '+1 415 555 0132 ext. 12'),
  'format.yearMonth': typed(t.yearMonth(), 'x'),
  'format.password': typed(t.password(), 'x\0'),
  'format.iban': typed(t.iban(), '1'),
  'format.ibanLength': typed(t.iban(), 'DE89 3'),
  'format.cardNumber': typed(t.cardNumber(), 'x'),
  'format.checkDigits': typed(t.cardNumber(), '41'),
  'format.mask': typed(t.masked('99-99'), 'x'),
  'format.file': typed(t.file(), 'x'),
  'format.fileKind': given(t.file({ accept: ['.pdf'] }), upload),
  'format.custom': typed(t.custom({ parse: () => null }), 'x'),
  'format.example': typed(t.custom({ parse: () => null, example: 'A-1' }), 'x'),
  'format.kind': given(t.int32(), 'x'),
  range: typed(t.int8(), '300'),
  'range.float': typed(t.float32(), '1e60'),
  'range.month': typed(t.date(), '2024-13-13'),
  'range.monthFirst': typed(t.date(), '30/1/2024', { locale: 'en-US' }),
  'range.dayFirst': typed(t.date(), '1/30/2024', { locale: 'en-GB' }),
  'range.day': typed(t.date(), '2023-02-29'),
  'range.year': given(t.date(), '0000-01-01'),
  'range.time': typed(t.time(), '25:00'),
  'range.skipped': typed(berlin, '2024-03-31 02:30'),
  'range.fileSize': given(t.file({ maxSize: 2 }), upload),
  precision: typed(t.decimal({ scale: 2 }), '0.1234'),
  'precision.integer': typed(t.int32(), '1.5'),
  'precision.float': typed(t.float32(), '16777217'),
  'precision.minutes': typed(t.time({ seconds: false }), '10:00:30'),
  ambiguous: typed(t.decimal(), '1,234'),
  'ambiguous.date': typed(t.date(), '01/02/2024'),
  'ambiguous.calendar': typed(t.date(), '30/1/2024', { locale: 'th-TH' }),
  'ambiguous.zone': typed(t.instant(), '2024-01-30 10:00'),
  'ambiguous.repeated': typed(berlin, '2024-10-27 02:30'),
  'ambiguous.repeatedKey': typed(t.object({ a: t.int32() }), 'a=1&a=2'),
  'ambiguous.wire': (options) =>
    euros['~standard'].validate(500, { libraryOptions: { ...options } }) as t.Result<number>,
  'ambiguous.list': typed(t.list(t.int32()), '1,234', { locale: 'en-US' }),
  'limit.textLength': typed(t.text(), 'abc', { limits: { textLength: 2 } }),
  'limit.exponent': typed(t.decimal(), '1e9999'),
  'limit.rows': typed(t.list(t.int32()), '1;2;3', { limits: { rows: 2 } }),
  'limit.issues': typed(t.object({ a: t.array(t.text()) }), 'a.0=&a.1=', { limits: { issues: 1 } }),
  min: typed(t.int32().check(t.min(5)), '1'),
  'min.date': typed(t.date().check(t.min('2024-02-01')), '2024-01-30'),
  max: typed(t.int32().check(t.max(5)), '9'),
  'max.date': typed(t.date().check(t.max('2024-01-01')), '2024-01-30'),
  greaterThan: typed(t.int32().check(t.greaterThan(5)), '5'),
  'greaterThan.date': typed(t.date().check(t.greaterThan('2024-01-30')), '2024-01-30'),
  lessThan: typed(t.int32().check(t.lessThan(5)), '5'),
  'lessThan.date': typed(t.date().check(t.lessThan('2024-01-30')), '2024-01-30'),
  between: typed(t.int32().check(t.between(2, 5)), '9'),
  'between.exclusive': typed(t.int32().check(t.between(2, 5, { exclusive: true })), '5'),
  multipleOf: typed(t.int32().check(t.multipleOf(5)), '7'),
  minLength: typed(t.text().check(t.minLength(5)), 'x'),
  maxLength: typed(t.text().check(t.maxLength(2)), 'xyz'),
  minItems: typed(t.list(t.int32()).check(t.minItems(2)), '1'),
  maxItems: typed(t.list(t.int32()).check(t.maxItems(2)), '1;2;3'),
  unique: typed(t.list(t.int32()).check(t.unique()), '1;1'),
  pattern: typed(t.text().check(t.pattern(/a/)), 'x'),
  creditCard: typed(t.text().check(t.creditCard()), '1'),
  oneOf: typed(t.int32().check(t.oneOf([2, 5])), '1'),
  equals: typed(t.int32().check(t.equals(5)), '1'),
  'equals.field': typed(pair(t.equals(t.field('a'))), 'a=x&b=y'),
  notEquals: typed(t.int32().check(t.notEquals(5)), '5'),
  'notEquals.field': typed(pair(t.notEquals(t.field('a'))), 'a=x&b=x'),
  mustBeTrue: typed(t.boolean().check(t.mustBeTrue()), 'no'),
  ensure: typed(pair(t.ensure(t.field('a').is('z'))), 'a=x&b=x'),
  must: typed(t.text().check(t.must(() => false, { name: 'odd' })), 'x'),
  conformsTo: typed(t.text().check(t.conformsTo(refusing)), 'x'),
  serverCheck: (options) =>
    t.validateAsync(t.text().check(t.serverCheck('free')), 'x', { ...options, checks: { free: () => false } }),
  item: typed(t.list(t.int32()), '1;x'),
};

/** The messages that only the server gives, with their parameters. */
const refusals: Record<string, t.IssueParams> = {
  'limit.bodySize': { limit: 77 },
  'limit.entries': { limit: 77 },
  'limit.depth': { limit: 77 },
  'body.json': {},
  'body.duplicateKey': { key: 'price' },
  'body.multipart': {},
  'body.encoding': {},
  'body.interrupted': {},
  'body.contentType': {},
  'body.charset': { charset: 'latin1' },
  'body.contentEncoding': { encoding: 'gzip' },
};

async function lastMessage(attempt: Attempt, messages?: t.Messages): Promise<string | undefined> {
  const result = await attempt({ messages });
  return result.ok ? undefined : result.issues.at(-1)?.message;
}

test('every message of the core has an input here', () => {
  const keys = Object.keys(de).filter((key) => !key.startsWith('ui.'));
  expect(Object.keys({ ...attempts, ...refusals }).sort()).toEqual(keys.sort());
});

test.each(Object.entries(attempts))('%s is the key that its input asks for', async (key, attempt) => {
  const ownNames = Object.fromEntries(Object.keys(de).map((name) => [name, name]));
  expect(await lastMessage(attempt, ownNames)).toBe(key);
});

describe.each(Object.entries({ ar, de, es, fr, it, ja, nl, pl, pt, zh }))('%s', (_, catalog) => {
  test.each(Object.entries(attempts))('%s is translated and filled in', async (key, attempt) => {
    const english = await lastMessage(attempt);
    const message = await lastMessage(attempt, catalog);
    expect(message).not.toBe(english);
    expect(message).not.toMatch(/[{}]|undefined|NaN|\[object/);
    // The figures of the English must all be there. An example's zone may suit the language.
    const figures = key === 'ambiguous.zone' ? [] : (english?.match(/\d+/g) ?? []);
    // Arabic says "two" by the noun's own form.
    const expected =
      catalog === ar && /Length$|Items$|^limit|^precision$/.test(key)
        ? figures.filter((figure) => figure !== '2')
        : figures;
    expect(expected.filter((figure) => !message?.includes(figure))).toEqual([]);
  });

  test.each(Object.entries(refusals))('%s is translated and filled in', (key, params) => {
    const [code = '', reason] = key.split('.');
    const message = renderMessage(new Failure(code, '{english}', { reason, ...params }), {}, { messages: catalog });
    expect(message).not.toMatch(/[{}]|undefined/);
    expect(Object.values(params).filter((param) => !message.includes(`${param}`))).toEqual([]);
  });

  test('the texts of the inputs have the parts that they are read for', () => {
    expect(catalog['ui.refused']).toContain('{character}');
    expect(catalog['ui.suggestions']).toContain('{choices}');
    expect(catalog['ui.dateLetters']).toMatch(/^\p{L}{3}$/u);
    const withParameters = Object.entries(catalog).filter(
      ([key, text]) => key.startsWith('ui.') && /[{}]/.test(`${text}`),
    );
    expect(withParameters.map(([key]) => key)).toEqual([
      'ui.refused',
      'ui.suggestions',
      'ui.charactersLeft',
      'ui.charactersOver',
    ]);
  });
});

const places = (scale: number): Attempt => typed(t.time({ fractionDigits: scale }), '10:00:00.123');
const atLeast = (count: number): Attempt => given(t.array(t.int32()).check(t.minItems(count)), []);
const atMost = (count: number): Attempt => typed(t.text().check(t.maxLength(count)), 'xyz');
const longer = (count: number, locale?: string): Attempt => typed(t.text().check(t.minLength(count)), 'x', { locale });
const labelled = typed(t.text().label('Name'), '');

test.each([
  ['Verwenden Sie höchstens 1 Nachkommastelle.', de, places(1)],
  ['Verwenden Sie höchstens 2 Nachkommastellen.', de, places(2)],
  ['Lassen Sie die Nachkommastellen weg.', de, places(0)],
  ['Geben Sie mindestens 1 Eintrag an.', de, atLeast(1)],
  ['Geben Sie mindestens 2 Einträge an.', de, atLeast(2)],
  ['Utilisez au plus 0 caractère.', fr, atMost(0)],
  ['Utilisez au plus 1 caractère.', fr, atMost(1)],
  ['Utilisez au plus 2 caractères.', fr, atMost(2)],
  ['Indiquez au moins 1000000 d’éléments.', fr, atLeast(1e6)],
  ['Use como máximo 0 caracteres.', es, atMost(0)],
  ['Use como máximo 1 carácter.', es, atMost(1)],
  ['Indique al menos 1000000 de elementos.', es, atLeast(1e6)],
  ['2文字以内で入力してください。', ja, atMost(2)],
  ['Verwenden Sie mindestens 10.000 Zeichen.', de, longer(10_000, 'de-DE')],
  ['Verwenden Sie mindestens 10000 Zeichen.', de, longer(10_000)],
  ['Informe pelo menos 1 item.', pt, atLeast(1)],
  ['Use pelo menos 2.000 caracteres.', pt, longer(2000, 'pt-BR')],
  ['Indica almeno 1 elemento.', it, atLeast(1)],
  ['Indica almeno 2 elementi.', it, atLeast(2)],
  ['Gebruik maximaal 1 decimaal.', nl, places(1)],
  ['Gebruik maximaal 2 decimalen.', nl, places(2)],
  ['Podaj co najmniej 1 pozycję.', pl, atLeast(1)],
  ['Wpisz co najmniej 2 znaki.', pl, longer(2)],
  ['Wpisz co najmniej 12 znaków.', pl, longer(12)],
  ['Wpisz co najmniej 22 znaki.', pl, longer(22)],
  ['请至少输入 1,000 个字符。', zh, longer(1000, 'zh-CN')],
  ['أدخل عنصرًا واحدًا على الأقل.', ar, atLeast(1)],
  ['استخدم حرفين على الأقل.', ar, longer(2, 'ar-EG')],
  ['استخدم ٨ أحرف على الأقل.', ar, longer(8, 'ar-EG')],
  ['استخدم ١٢ حرفًا على الأقل.', ar, longer(12, 'ar-EG')],
  ['استخدم 100 حرف على الأقل.', ar, longer(100, 'ar-MA')],
  ['This field is required.', { min: 'Mindst {min}.' }, typed(t.text(), '')],
  ['Füllen Sie das Feld „Name“ aus.', de, labelled],
  ['Renseignez le champ «\u00a0Name\u00a0».', fr, labelled],
  ['Complete el campo «Name».', es, labelled],
  ['「Name」を入力してください。', ja, labelled],
  ['Geben Sie ein Datum wie 30.01.2024 ein.', de, typed(t.date(), 'x', { locale: 'de-DE' })],
  ['Eintrag 2: Geben Sie eine Zahl wie 12 ein.', de, typed(t.list(t.int32()), '1;x')],
])('says: %s', async (expected, catalog, attempt) => {
  expect(await lastMessage(attempt, catalog)).toBe(expected);
});
