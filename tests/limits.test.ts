import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run } from './testing/commands.ts';

test('input past each limit gets a clear answer in a 256 MB heap, with no code made from strings', async () => {
  const flags = ['--max-old-space-size=256', '--disallow-code-generation-from-strings'];
  const answers = JSON.parse(await run(join(root, 'tests'), process.execPath, ...flags, 'testing/past-the-limits.js'));
  expect(answers).toEqual({
    longField: 'limit textLength',
    exponent: 'limit exponent',
    rowIndex: 'limit rows',
    rows: 'limit rows',
    issues: 'limit issues',
    endlessBody: 'limit bodySize',
    nesting: 'limit depth',
    entries: 'limit entries',
    longName: 'ok',
    manyLocales: 'ok',
    protoKey: 'ok',
    schemaExpansion: 'SchemaError limit',
    schemaNesting: 'SchemaError limit',
    patternOnLongText: 'limit textLength',
  });
});
