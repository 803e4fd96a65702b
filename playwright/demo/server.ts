import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('../../apps/demo', import.meta.url));

/** The first worker of a run builds, and the others wait. Playwright empties the folder before each run. */
export async function buildClientOnce(outputDir: string): Promise<void> {
  const claim = join(outputDir, 'demo-client');
  const done = join(claim, 'done');
  // This gives a path only to the one who made the folder.
  if (mkdirSync(claim, { recursive: true })) {
    try {
      execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd });
    } finally {
      writeFileSync(done, '');
    }
  }
  while (!existsSync(done)) await setTimeout(100);
}

/** The demo's real server, as a child process. */
export class DemoServer {
  url = '';
  #child: ChildProcess | undefined;

  constructor(
    readonly folder: string,
    public port = '0',
  ) {}

  /** Rejects with what the server printed if it ends instead. */
  async start(): Promise<void> {
    const env = {
      ...process.env,
      PORT: this.port,
      DATA_DIR: this.folder,
      DATABASE_URL: process.env.DEMO_DATABASE_URL ?? '',
    };
    const child = spawn(process.execPath, ['--import', 'tsx', 'src/server/main.ts'], { cwd, env });
    this.#child = child;
    let printed = '';
    this.url = await new Promise<string>((resolve, reject) => {
      child.stderr.on('data', (chunk) => (printed += chunk));
      child.stdout.on('data', (chunk) => {
        const address = /http:\S+(?=\n)/.exec((printed += chunk));
        if (address) resolve(address[0]);
      });
      child.once('close', (code) => reject(new Error(`Exit code ${code}: ${printed}`)));
    });
    this.port = new URL(this.url).port;
  }

  /** Gives the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const child = this.#child!;
    if (child.kill(signal)) await once(child, 'exit');
    return child.exitCode;
  }
}
