import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { phone } from '../phone/index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const format = refused('format');
const character = refused('format.character');

describe('text', () => {
  reads(t.text(), undefined, [
    ['  secret word \n', 'secret word'],
    ['a\r\nb\rc', 'a\nb\nc'],
    [' \t ', refused('required')],
    ['a\0b', character],
    ['a\ud800', character],
  ]);
  reads(t.text({ trim: false }), undefined, [
    [' a ', ' a '],
    ['  ', refused('required')],
  ]);
  reads(t.text({ verbatim: true }), undefined, [
    [' a ', ' a '],
    ['\t', '\t'],
    ['', refused('required')],
  ]);
  reads(t.password(), undefined, [
    ['   ', '   '],
    ['', refused('required')],
  ]);
  reads(t.text({ case: 'upper' }), 'tr', [['iß', 'ISS']]);
  reads(t.text({ case: 'lower', filter: { lower: true } }), undefined, [['ABC', 'abc']]);

  test.each<[t.Filter, string]>([
    [{ digits: true }, '1'],
    [{ lower: true }, 'a'],
    [{ upper: true, digits: true }, '1B'],
    [{ letters: true }, 'aBä字'],
    [{ valid: '-]👍' }, '-]👍'],
    [{ invalid: 'a-' }, '1Bä字]👍'],
    [{ letters: true, valid: '-', invalid: 'B' }, 'aä字-'],
  ])('the filter %j lets %s through, typed or sent', (filter, expected) => {
    const type = t.text({ filter });
    expect([...'1aBä字-]👍'].filter((one) => type.parse(one).ok).join('')).toBe(expected);
    expect([...'1aBä字-]👍'].filter((one) => t.fromJSON(type, one).ok).join('')).toBe(expected);
  });

  test('the message names the character, also an invisible one', () => {
    expect(messagesOf(t.text({ filter: { digits: true } }).parse('12x'))).toEqual(['Remove the character “x”.']);
    expect(messagesOf(t.text().parse('a\0'))).toEqual(['Remove the character “U+0000”.']);
  });
});

describe('text of a known shape', () => {
  const id = '6f9619ff-8b86-4011-b42d-00c04fc964ff';
  reads(t.char(), undefined, [
    ['t', 't'],
    ['👍🏽', '👍🏽'],
    ['e\u0301', 'e\u0301'],
    ['ab', format],
  ]);
  reads(t.email(), undefined, [
    [' Desk@Example.ORG ', 'Desk@example.org'],
    ["o'neil+tag@north-wing.example.org", "o'neil+tag@north-wing.example.org"],
    ['büro@bücher.example', 'büro@bücher.example'],
    ['ｄｅｓｋ＠example.org', 'desk@example.org'],
    ['desk@@example.org', format],
    ['desk name@example.org', format],
    ['desk@example', format],
    ['a..b@example.org', format],
    ['desk@-x.org', format],
    ['Desk <desk@example.org>', 'desk@example.org'],
  ]);
  reads(t.url(), undefined, [
    ['https://example.org/a?b=1', 'https://example.org/a?b=1'],
    ['HTTP://Example.org', 'http://example.org/'],
    ['https://bücher.example/ä|', 'https://xn--bcher-kva.example/%C3%A4%7C'],
    ['https://a%@example.org/', 'https://a%25@example.org/'],
    ['https://xn--.example', format],
    ['https://xn--abc-.example', format],
    ['example.org', format],
    ['javascript:void(0)', format],
    ['https:example.org', format],
    ['https://example.org/a b', format],
    ['https://exa\nmple.org', format],
    ['http://010.0.0.1', format],
  ]);
  reads(t.url({ schemes: ['mailto'] }), undefined, [
    ['mailto:desk@example.org', 'mailto:desk@example.org'],
    ['https://example.org', format],
  ]);
  reads(t.uuid(), undefined, [
    [`{${id.toUpperCase()}}`, id],
    [id.replaceAll('-', ''), id],
    [`urn:uuid:${id}`, id],
    ['6f9619ff-8b86', format],
  ]);
  reads(t.ip(), undefined, [
    ['192.0.2.17', '192.0.2.17'],
    ['2001:DB8:0:0:0:0:0:1', '2001:db8::1'],
    ['::192.0.2.1', '::c000:201'],
    ['192.0.2.256', format],
    ['192.0.2', format],
    ['192.0.2.010', format],
    ['fe80::1%eth0', format],
  ]);
  reads(t.ip({ version: 4 }), undefined, [['2001:db8::1', format]]);
  reads(t.ip({ version: 6 }), undefined, [['192.0.2.17', format]]);
  reads(t.color(), undefined, [
    ['#0F0', '#00ff00'],
    ['3366CC', '#3366cc'],
    ['#3366ccff', '#3366cc'],
    ['rgb(255, 0, 0)', '#ff0000'],
    ['rgb(255 0 0 / 50%)', '#ff000080'],
    ['Rebecca Purple', '#663399'],
    ['rgb(300, 0, 0)', format],
    ['something', format],
    ['constructor', format],
  ]);
  reads(phone(), 'en-US', [
    ['(415) 555-0132', '+14155550132'],
    ['415 555', format],
    ['415 555 0132 ext. 4', format],
    ['call 415 555 0132', format],
  ]);
  reads(phone(), undefined, [
    ['+1 415 555 0132', '+14155550132'],
    ['415 555 0132', format],
  ]);
  reads(phone({ country: 'US' }), 'de-DE', [['415.555.0132', '+14155550132']]);

  test('a URL may be long, but not its host', () => {
    expect(t.url().parse(`https://example.org/${'ä'.repeat(2000)}`).ok).toBe(true);
    expect(t.url().parse(`https://${'ä'.repeat(2000)}.org`).ok).toBe(false);
  });

  test('on the wire an ID has its dashes, and a broken one gets the usual message', () => {
    expect(outcome(t.fromJSON(t.uuid(), id.replaceAll('-', '')))).toEqual(format);
    expect(messagesOf(t.fromJSON(t.uuid(), 'x'))).toEqual([`Enter an ID like ${id}.`]);
  });
});

describe('file', () => {
  const scan = new File(['12345'], 'Scan.PDF', { type: 'application/pdf' });
  test.each<[t.FileOptions, unknown]>([
    [{ maxSize: 5 }, scan],
    [{ maxSize: 4 }, refused('range.fileSize')],
    [{ accept: ['.pdf'] }, scan],
    [{ accept: ['application/*'] }, scan],
    [{ accept: ['*/*'] }, scan],
    [{ accept: ['image/*', 'text/plain'] }, refused('format.fileKind')],
  ])('%j', (options, expected) => {
    expect(outcome(t.file(options).validate(scan), expected)).toEqual(expected);
  });

  test('a name that a database cannot store is refused', () => {
    expect(outcome(t.file().validate(new File(['x'], 'a\0b.txt')), character)).toEqual(character);
  });

  test('an empty file input is blank, and a name is no file', () => {
    expect(outcome(t.file().optional().validate(new File([], '')))).toBeNull();
    expect(outcome(t.file().parse('scan.pdf'))).toEqual(format);
  });
});
