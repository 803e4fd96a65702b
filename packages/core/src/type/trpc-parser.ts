import type { Result } from './result.ts';
import type { Type } from './type.ts';

/**
 * Gives the value or throws, for tRPC, which would hand a failed result of `parse` to the resolver as valid input.
 *
 * tRPC asks for `parse` before `~standard`, and calls it just as a program does, so nothing in the call tells the two
 * apart. Its early versions prefer `parseAsync`. Later ones, in one go, look for `parseAsync`, bind `parse`, bind
 * `parseAsync`, and then use the bound `parse`. So `parse` binds to this type as the throwing function from the first of
 * those steps to the last. If someone else has looked, who binds nothing, that ends with the current task's code.
 */
export function trpcParser(type: Type): (input: unknown) => unknown {
  const parse: object & { bind?: unknown } = type.parse;
  const parser = (input: unknown): unknown => {
    // The cast: a type's own Standard Schema never waits.
    const result = type['~standard'].validate(input) as Result<unknown>;
    if (result.ok) return result.value;
    // Only the message reaches the client, where `readProblem` reads it.
    throw new TypeError(JSON.stringify(result.issues, ['code', 'path', 'message']));
  };
  parser.bind = () => {
    delete parse.bind;
    return parser;
  };
  parse.bind = (...values: [unknown]) => (values[0] === type ? parser : Function.bind.apply(type.parse, values));
  queueMicrotask(parser.bind);
  return parser;
}
