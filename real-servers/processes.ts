import { type ChildProcess, execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

/** A row of one of the manual's tables, and what must not have happened. */
export interface Checked {
  readonly row: readonly string[];
  readonly faults: readonly string[];
}

export const here = (path = '.'): string => fileURLToPath(new URL(path, import.meta.url));

export const versionOf = (name: string, folder = '.'): string =>
  JSON.parse(readFileSync(here(`${folder}/node_modules/${name}/package.json`), 'utf8')).version;

/** Gives the output. Errors go to the terminal. */
export const runToEnd = (command: string, args: readonly string[], options: SpawnOptions = {}): string =>
  String(execFileSync(command, args, { cwd: here(), stdio: ['ignore', 'pipe', 'inherit'], ...options }));

/** One server runs at a time, on this port of the loopback. */
export const port = Number(process.env.SERVERS_PORT ?? 5240);

export const origin = `http://127.0.0.1:${port}`;

async function requireFreePort(): Promise<void> {
  const probe = createServer().listen(port, '127.0.0.1');
  await once(probe, 'listening').catch((cause: unknown) => {
    throw new Error(`Port ${port} is in use. Set SERVERS_PORT to another one.`, { cause });
  });
  await once(probe.close(), 'close');
}

async function waitForPort(child: ChildProcess, printed: () => string): Promise<void> {
  for (let attempt = 0; attempt < 600 && child.exitCode === null; attempt++) {
    const socket = connect(port, '127.0.0.1');
    const isOpen = await once(socket, 'connect').then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (isOpen) return;
    await setTimeout(200);
  }
  throw new Error(`${child.spawnargs.join(' ')} did not start:\n${printed()}`);
}

/** Starts a server, hands what it has printed to `use`, and ends it afterwards. */
export async function withServer<Result>(
  [command = '', ...args]: readonly string[],
  options: SpawnOptions,
  use: (printed: string) => Promise<Result>,
): Promise<Result> {
  await requireFreePort();
  const child = spawn(command, args, { cwd: here(), env: { ...process.env, PORT: `${port}` }, ...options });
  const ended = once(child, 'close');
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (printed += chunk));
  try {
    await waitForPort(child, () => printed);
    return await use(printed);
  } finally {
    child.kill();
    await ended;
  }
}
