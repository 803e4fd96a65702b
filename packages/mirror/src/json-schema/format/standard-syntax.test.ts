import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { withStandardSyntax } from '../index.ts';

test('withStandardSyntax keeps what was said about the type', () => {
  const type = withStandardSyntax(t.email().check(t.maxLength(14)).label('Mail').optional());
  expect(type.definition.label).toBe('Mail');
  expect(type.parse('')).toEqual({ ok: true, value: null });
  expect(type.parse('root@localhost')).toEqual({ ok: true, value: 'root@localhost' });
  expect(type.parse('admin@localhost')).toMatchObject({ issues: [{ code: 'maxLength' }] });
});

test('withStandardSyntax names the kinds that it is for', () => {
  expect(() => withStandardSyntax(t.text())).toThrow('is for email(), url(), time() and duration(), and not for text');
});
