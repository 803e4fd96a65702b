import { describe, expect, test } from 'vitest';
import * as t from '../index.ts';
import { phone } from '../phone/index.ts';
import { phone as strictPhone } from '../phone/max.ts';
import { outcome, refused } from '../testing/outcome.ts';
import { reads, suggests } from '../testing/reads.ts';

const format = refused('format');

describe('email', () => {
  reads(t.email(), undefined, [
    ['Front desk <desk@example.com>', 'desk@example.com'],
    ['"Desk, Front" <desk@example.com> ', 'desk@example.com'],
    ['mailto:desk@example.com', 'desk@example.com'],
    ['mailto:desk@example.com?cc=other@example.com', format],
    ['other@example.com <desk@example.com>', format],
    ['A <a@example.com>, B <b@example.com>', format],
  ]);
  reads(t.list(t.email()), undefined, [['A <a@example.com>, B <b@example.com>', ['a@example.com', 'b@example.com']]]);

  test('a program must send the address alone', () => {
    expect(outcome(t.fromJSON(t.email(), 'Desk <desk@example.com>'))).toEqual(format);
  });
});

describe('url', () => {
  suggests(t.url(), undefined, [
    ['example.com/a?b=1', 'https://example.com/a?b=1'],
    ['www.example.com:8080', 'https://www.example.com:8080'],
    ['https://http://example.com', 'http://example.com'],
    ['https://https//example.com'],
    ['https:https://example.com'],
    ['https://@https://example.com'],
    ['desk@example.com'],
    ['1.5'],
    ['example.com/a b'],
  ]);
  reads(t.url({ defaultScheme: 'https' }), undefined, [
    ['example.com', 'https://example.com/'],
    ['http://example.com', 'http://example.com/'],
    ['desk@example.com', format],
    ['example', format],
  ]);

  test('the default scheme is for text, and must be an allowed one', () => {
    expect(outcome(t.fromJSON(t.url({ defaultScheme: 'https' }), 'example.com'))).toEqual(format);
    expect(() => t.url({ defaultScheme: 'ftp' })).toThrow('one of the schemes: https, http');
  });
});

describe('phone', () => {
  reads(phone(), 'de', [['030 123456', '+4930123456']]);
  reads(phone(), 'de-AT', [['01 5234567', '+4315234567']]);
  reads(phone(), 'en', [['415 555 0132 ext. 4', refused('format.extension')]]);
  reads(strictPhone(), undefined, [
    ['+49 1234', format],
    ['+49 30 123456', '+4930123456'],
  ]);
});

suggests(t.choice(['MB', 'Mb']), undefined, [['mb', 'MB', 'Mb']]);
