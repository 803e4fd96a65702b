/** Something that the person at the command line can mend. It is shown without a stack. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is no folder',
  EEXIST: 'a part of its path is no folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
  ECONNREFUSED: 'nothing answers there. Is the server running?',
  ENOTFOUND: 'the host is not known',
};

/** Why the system refused, in words. `fetch` has the reason one level down. */
export function causeOf(thrown: unknown): string {
  const { code, message, cause, name }: Partial<NodeJS.ErrnoException> = Object(thrown);
  if (name === 'TimeoutError') return 'the server took too long.';
  if (cause) return causeOf(cause);
  return (causes[code ?? ''] ?? (message || String(code))).replace(/[^.?]$/, '$&.');
}
