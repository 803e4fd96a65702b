import { codeEntry } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { keepsSpaces, stringCodec, unstorable } from './text.ts';

export interface PasswordOptions {
  /** `new-password` makes the browser offer to make one up, and keeps it from filling in the old one. */
  readonly autoComplete?: 'current-password' | 'new-password';
}

// Even the character that is refused is a part of the password, so the issue does not name it.
const asTyped = (text: string): string | Failure =>
  unstorable(text) ? new Failure('format', 'Remove the invisible character.', { reason: 'password' }) : text;

/** A password, exactly as it was typed. It is never in `texts`, a draft or an issue. */
export function password(options: PasswordOptions = {}): Type<string> {
  const { autoComplete = 'current-password' } = options;
  return new Type('password', options, {
    ...stringCodec(asTyped),
    ...keepsSpaces,
    entry: { ...codeEntry, control: 'password', autoComplete },
  });
}
