import * as t from '@typedfield/core';
import { describe, expect, it } from 'vitest';
import { problem, problemDetails } from './problem.ts';
import { readProblem } from './read-problem.ts';

describe('problem', () => {
  it('writes issues as RFC 9457, without their cause', async () => {
    const response = problem([
      {
        ...t.issue('Too low.', { path: 'lines.0.price', code: 'min', params: { min: '1' } }),
        cause: new Error('secret'),
      },
      t.issue('The shop is closed.'),
    ]);
    expect([response.status, response.headers.get('content-type')]).toEqual([422, 'application/problem+json']);
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      errors: [
        { pointer: '#/lines/0/price', code: 'min', detail: 'Too low.', params: { min: '1' } },
        { pointer: '#', code: 'custom', detail: 'The shop is closed.', params: {} },
      ],
    });
  });

  it.each([
    ['a/b~c', '#/a~1b~0c'],
    ['größe %', '#/gr%C3%B6%C3%9Fe%20%25'],
    ['\ud800', '#/%EF%BF%BD'],
  ])('escapes the name %j', (name, pointer) => {
    expect(problemDetails([t.issue('No.', { path: [name] })]).errors[0]?.pointer).toBe(pointer);
  });

  it("gives 422 for an app's issue whose reason is also a body's", () => {
    expect(problem([t.issue('No.', { params: { reason: 'json' } })]).status).toBe(422);
  });

  it('refuses to say that nothing is wrong', () => {
    expect(() => problem([])).toThrow('at least one issue');
  });
});

it('carries suggestions to the client', async () => {
  const form = t.object({ site: t.url() });
  const result = form.parse({ site: 'example.com' });
  const body = await problem(result.ok ? [] : result.issues).json();
  expect(body.errors[0].suggestions).toEqual(['https://example.com']);
  expect(readProblem(form, body)).toMatchObject([{ path: ['site'], suggestions: ['https://example.com'] }]);
});
