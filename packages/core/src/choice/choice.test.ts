import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { messagesOf, outcome, refused } from '../testing/outcome.ts';
import { reads } from '../testing/reads.ts';

const format = refused('format');

describe('boolean', () => {
  reads(t.boolean(), undefined, [
    ...['1', 'T', 'y', 'True', 'YES', ' on '].map((text) => [text, true] as const),
    ...['0', 'f', 'N', 'false', 'No', 'off'].map((text) => [text, false] as const),
    ['teapot', format],
    ['2', format],
  ]);
  const german = t.boolean({ trueWords: ['ja'], falseWords: ['nein'] });
  reads(german, 'de', [
    ['JA', true],
    ['nein', false],
    ['yes', true],
  ]);
  test('own words are written and shown', () => {
    expect([german.format(true), t.boolean().format(false)]).toEqual(['ja', 'false']);
    expect(messagesOf(german.parse('x'))).toEqual(['Enter ja or nein.']);
  });
});

describe('choice', () => {
  enum Level {
    Debug,
    Error = 2,
    FatalError,
  }
  enum Size {
    Small = 's',
    Large = 'l',
  }
  reads(t.choice(Level), undefined, [
    ['0', 0],
    ['Error', 2],
    ['fatalerror', 3],
    ['1', format],
    ['constructor', format],
  ]);
  reads(t.choice(Size), undefined, [
    ['small', 's'],
    ['L', 'l'],
  ]);
  reads(t.choice(['mb', 'MB']), undefined, [
    ['MB', 'MB'],
    ['Mb', refused('ambiguous')],
  ]);

  const kind = t.choice(['private', 'business'], { labels: { private: 'For myself' } });
  reads(kind, undefined, [
    [' Business ', 'business'],
    ['for myself', 'private'],
  ]);

  test('the message lists the labels', () => {
    expect(messagesOf(kind.parse('x'))).toEqual(['Choose one of: For myself, business.']);
  });
  test('a program must send the value itself', () => {
    expect([2, '2', 'Error'].map((json) => outcome(t.fromJSON(t.choice(Level), json)))).toEqual([2, format, format]);
  });
  test("an enum's member is written by name", () => expect(t.choice(Level).format(Level.Error)).toBe('Error'));
});
