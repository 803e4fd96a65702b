import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import type { SignUp } from '../../shared/sign-up.ts';
import type { Database } from './open.ts';
import { accounts } from './tables.ts';

async function hashOf(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const hash = (await promisify(scrypt)(password, salt, 32)) as Buffer;
  return `scrypt:${salt}:${hash.toString('hex')}`;
}

/** Gives the new account's id, or `undefined` if the email has one already. */
export async function addAccount(db: Database, { address, password, ...person }: SignUp): Promise<number | undefined> {
  const [added] = await db
    .insert(accounts)
    .values({ ...person, ...address, passwordHash: await hashOf(password) })
    .onConflictDoNothing()
    .returning({ id: accounts.id });
  return added?.id;
}
