import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Claims a folder until this process ends. PGlite does not, and two servers on one folder would corrupt it. */
export function lockFolder(folder: string): void {
  const lock = join(folder, 'server.pid');
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
  } catch (cause) {
    if (codeOf(cause) !== 'EEXIST') throw cause;
    const owner = Number(readFileSync(lock, 'utf8'));
    if (isRunning(owner)) {
      const advice = `Stop it, or set DATA_DIR to another folder. If it is not this demo, delete ${lock}.`;
      throw new Error(`The data folder ${folder} is in use by process ${owner}. ${advice}`, { cause });
    }
    writeFileSync(lock, `${process.pid}`);
  }
  process.once('exit', () => rmSync(lock, { force: true }));
}
