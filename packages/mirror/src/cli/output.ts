import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { causeOf, InputError } from './input-error.ts';

/** `undefined` if there is no such file. Git and editors may add carriage returns or a byte-order mark. */
export async function readOutput(path: string): Promise<string | undefined> {
  try {
    return (await readFile(path, 'utf8')).replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  } catch (cause) {
    if (Object(cause).code === 'ENOENT') return undefined;
    throw new InputError(`Cannot use ${path}: ${causeOf(cause)}`, { cause });
  }
}

/** Replaces the file in one step, so that a failure leaves the old one whole. */
export async function writeOutput(path: string, code: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    const existing = await stat(target).catch(() => undefined);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, code);
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new InputError(`Cannot write ${path}: ${causeOf(cause)}`, { cause });
  }
}
