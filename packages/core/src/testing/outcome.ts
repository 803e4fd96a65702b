import type { Result } from '../index.ts';

/** How a table says that input gets an issue: `refused('format')`, or with its fault or reason `refused('format.weekday')`. */
export const refused = (cause: string): { refused: string } => ({ refused: cause });

/** The value, or the first issue as `refused` writes it, with the reason if `expected` names one. */
export function outcome(result: Result<unknown>, expected?: unknown): unknown {
  if (result.ok) return result.value;
  const { code, params } = result.issues[0]!;
  const wantsReason = (expected as { refused?: string } | null | undefined)?.refused?.includes('.');
  return refused(wantsReason ? `${code}.${String(params.fault ?? params.reason)}` : code);
}

/** Each issue as `lines.0.price: min`, or as its code alone if it has no path. */
export const faults = (result: Result<unknown>): string[] =>
  result.ok ? [] : result.issues.map(({ path, code }) => (path.length > 0 ? `${path.join('.')}: ${code}` : code));

export const messagesOf = (result: Result<unknown>): string[] =>
  result.ok ? [] : result.issues.map(({ message }) => message);
