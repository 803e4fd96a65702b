import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as t from '../../packages/core/src/index.ts';
import { fromJSONSchema } from '../../packages/mirror/src/json-schema/index.ts';
import { suppliedTypes } from '../testing/kinds.ts';

interface Verdict {
  json?: unknown;
  issues?: string[];
}

interface Recorded {
  document: object;
  cases: { input: unknown; verdict: Verdict }[];
  texts?: { locale: string; text: string; verdict: Verdict }[];
}

const options = {
  context: { strict: true, shop: { most: 5 } },
  now: new Date('2024-06-15T22:30:00Z'),
  timeZone: 'America/New_York',
};

/** Issues that a correction in docs/upgrading.md has done away with, by file, entry and case. */
const corrected: Record<string, string[]> = {
  // A `null` under both `optional()` and `default()` was replaced by the default, and that was judged.
  'forms 75 1': ['e-mail.0.e-mail.0:notEquals', 'e-mail.0.e-mail.0:pattern'],
};

const without = (verdict: Verdict, gone?: string[]): Verdict =>
  gone ? { issues: verdict.issues!.filter((issue) => !gone.includes(issue)) } : verdict;

const verdictOf = (type: t.Type, result: t.Result<unknown>) =>
  result.ok
    ? { json: t.toJSON(type, result.value) }
    : { issues: result.issues.map(({ path, code }) => `${path.join('.')}:${code}`) };

describe.each(['kinds', 'rules', 'forms'])('the %s of release 0.1', (name) => {
  const entries: Recorded[] = JSON.parse(readFileSync(new URL(`0.1/${name}.json`, import.meta.url), 'utf8'));

  test.each([...entries.entries()])('document %i opens whole and gives the same verdicts', (entry, recorded) => {
    const { document, cases, texts = [] } = recorded;
    const { type, skipped } = fromJSONSchema(document, { types: suppliedTypes });
    expect(skipped).toEqual([]);
    for (const [index, { input, verdict }] of cases.entries()) {
      const expected = without(verdict, corrected[`${name} ${entry} ${index}`]);
      expect.soft(verdictOf(type, t.fromJSON(type, input, options)), JSON.stringify(input)).toEqual(expected);
    }
    for (const { locale, text, verdict } of texts) {
      expect.soft(verdictOf(type, type.parse(text, { ...options, locale })), `${locale}: ${text}`).toEqual(verdict);
    }
  });
});
