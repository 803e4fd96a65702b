import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

// Settings that `npm test` hands down would point a child npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|NODE_ENV)$/i.test(name)),
);

/** Gives a command's output, or fails with it. */
export const run = (cwd: string, command: string, ...args: string[]) =>
  new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env, shell: process.platform === 'win32' }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)) : resolve(stdout),
    );
  });

export function folderWith(files: Record<string, string>, parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'typedfield-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
