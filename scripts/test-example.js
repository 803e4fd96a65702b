// Installs example apps as a user would, with the packed library, builds them, and runs their browser tests.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const all = readdirSync(new URL('apps', root)).flatMap((folder) => /^example-(.+)/.exec(folder)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;

const npm = (folder, args, env) =>
  execFileSync('npm', args, {
    cwd: new URL(folder, root),
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });

for (const name of names) {
  if (!all.includes(name)) throw new Error(`There is no example "${name}". Use one of: ${all.join(', ')}.`);
  npm(`apps/example-${name}`, ['ci', '--no-audit', '--no-fund']);
  npm(`apps/example-${name}`, ['run', 'build']);
  npm('playwright', ['run', 'test:example'], { EXAMPLE: name });
}
