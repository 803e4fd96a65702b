import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const root = new URL('..', import.meta.url);

/** Runs npm in a folder of the repository, and rejects if it fails. */
export async function npm(folder, args, env) {
  const child = spawn('npm', args, {
    cwd: new URL(folder, root),
    env: { ...process.env, ...env },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error(`"npm ${args.join(' ')}" failed in ${folder}`);
}

/** Like `Promise.all`, but waits for all before it rejects, so that no process is left running. */
export async function allEnded(runs) {
  await Promise.allSettled(runs);
  await Promise.all(runs);
}
