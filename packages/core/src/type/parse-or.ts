import type { Options } from './options.ts';
import type { Issue } from './result.ts';
import type { Infer, Type } from './type.ts';

/** Thrown by `parseOrThrow`. */
export class ParseError extends Error {
  override readonly name = 'ParseError';
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message)).join('\n'));
    this.issues = issues;
  }
}

type InputOf<Of extends Type> = Parameters<Of['parse']>[0];

/**
 * The value, or the fallback if the input has an issue.
 *
 * @example parseOr(int32(), 'blah', -1) // -1
 */
export function parseOr<Of extends Type, Fallback>(
  type: Of,
  input: InputOf<Of>,
  fallback: Fallback,
  options?: Options,
): Infer<Of> | Fallback {
  const result = type.parse(input, options);
  return result.ok ? (result.value as Infer<Of>) : fallback;
}

/** The value, or a `ParseError` that carries the issues. */
export function parseOrThrow<Of extends Type>(type: Of, input: InputOf<Of>, options?: Options): Infer<Of> {
  const result = type.parse(input, options);
  if (!result.ok) throw new ParseError(result.issues);
  return result.value as Infer<Of>;
}
