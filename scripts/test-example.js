// Installs example apps as a user would, with the built library packed, builds them, and runs their browser tests.
import { readdirSync } from 'node:fs';
import { allEnded, npm, root } from './npm.js';

const all = readdirSync(new URL('apps', root)).flatMap((folder) => /^example-(.+)/.exec(folder)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no example "${unknown}". Use one of: ${all.join(', ')}.`);

process.env.NEXT_TELEMETRY_DISABLED = '1';
const folders = names.map((name) => `apps/example-${name}`);

// Without scripts, an install does not build the library again. npm 10 does so anyway, so installs must not overlap.
for (const folder of folders) {
  await npm(folder, ['ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']);
}
await allEnded(folders.map((folder) => npm(folder, ['run', 'build'])));
await npm('playwright', ['run', 'test:example'], { EXAMPLE: names.join() });
