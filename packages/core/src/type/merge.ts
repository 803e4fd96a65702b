import { pathOf } from './path.ts';
import type { Issue, Result } from './result.ts';

type ValueOf<Of> = Of extends { readonly ok: true; readonly value: infer Value } ? Value : never;

/**
 * One result from several: all the values, or all the issues, each under its key.
 *
 * @example merge({ page: int32().parse(page), from: date().parse(from) })
 */
export function merge<Results extends Readonly<Record<string, Result<unknown>>>>(
  results: Results,
): Result<{ -readonly [Key in keyof Results]: ValueOf<Results[Key]> }> {
  const entries = Object.entries(results);
  const issues = entries.flatMap(([key, result]) =>
    result.ok ? [] : result.issues.map((issue): Issue => ({ ...issue, path: [key, ...issue.path] })),
  );
  if (issues.length > 0) return { ok: false, issues };
  const value = Object.fromEntries(entries.map(([key, result]) => [key, result.ok ? result.value : undefined]));
  return { ok: true, value: value as { [Key in keyof Results]: ValueOf<Results[Key]> } };
}

/**
 * An issue of your own, such as one from the database. Without a `path` it is about the whole form.
 *
 * @example issue('This code has run out.', { path: 'lines.0.code' })
 */
export function issue(
  message: string,
  details: Partial<Pick<Issue, 'code' | 'params'>> & { readonly path?: string | Issue['path'] } = {},
): Issue {
  const { code = 'custom', params = {}, path = [] } = details;
  return { code, path: typeof path === 'string' ? pathOf(path) : path, params, message };
}
