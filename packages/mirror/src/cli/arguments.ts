import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Limits, withDefaults } from '../json-schema/import/limits.ts';
import { messageOf } from '../json-schema/import/schema-error.ts';

export const help = `Writes typed forms from an OpenAPI, Swagger or JSON Schema document.

Usage
  typedfield generate <source> [options]

  <source>            A JSON or YAML file, an http address, or - for standard input

Options
  -o, --out <file>    The TypeScript module to write. Without it, standard output
  --check             Write nothing, and fail if the module is out of date
  --only <names>      Only these, and what they use: names of schemas or exports, operation ids,
                      or "POST /orders". Separate them with commas, or repeat the option
  --list              Show the names that --only takes
  --any-scheme        Let a URL have any scheme, as Fastify and Zod do. That includes javascript:
  --limit <name=n>    Raise a limit: size, depth or expansion
  -h, --help          Show this text

Examples
  typedfield generate openapi.yaml --out src/forms.ts
  typedfield generate http://localhost:8000/openapi.json --only SignUp,Order --out src/forms.ts
  typedfield generate openapi.yaml --out src/forms.ts --check

The exit code is 0 for success, 1 for bad input or a module that is out of date, and 2 for a wrong command.`;

/** A command that cannot be understood. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export interface Command {
  readonly source: string;
  readonly out: string | undefined;
  readonly check: boolean;
  readonly list: boolean;
  readonly only: readonly string[] | undefined;
  readonly anyScheme: boolean;
  readonly limits: Limits;
}

const options = {
  out: { type: 'string', short: 'o' },
  check: { type: 'boolean', default: false },
  only: { type: 'string', multiple: true },
  list: { type: 'boolean', default: false },
  'any-scheme': { type: 'boolean', default: false },
  limit: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (cause) {
    throw new UsageError(messageOf(cause).replace(/\. To specify a positional.*/s, '.'), { cause });
  }
}

function readLimit(text: string): [name: string, amount: number] {
  const [, name, amount] = /^(size|depth|expansion)=([1-9]\d*)$/.exec(text) ?? [];
  if (name === undefined)
    throw new UsageError('Write a limit as size, depth or expansion and a number: --limit expansion=200000.');
  return [name, Number(amount)];
}

/** `undefined` asks for the help. */
export function readArguments(args: readonly string[], isPiped: boolean): Command | undefined {
  const { values, positionals } = parse(args);
  const [name, source = isPiped ? '-' : undefined, extra] = positionals;
  const { out, check, list } = values;
  if (values.help || name === 'help') return undefined;
  if (name !== 'generate')
    throw new UsageError(
      `${name ? `There is no command "${name}".` : 'Name a command.'} Use: typedfield generate <source>.`,
    );
  if (!source) throw new UsageError('Name the document: a file, an http address, or - for standard input.');
  if (extra !== undefined) throw new UsageError(`Give one document. To write to "${extra}", put --out before it.`);
  if (out === '') throw new UsageError('Give --out a file.');
  if (check && !out) throw new UsageError('--check needs --out, to know which module to compare.');
  if (out && (resolve(out) === resolve(source) || /\.(json|ya?ml)$/i.test(out)))
    throw new UsageError('--out names the module to write, such as src/forms.ts, and not a document.');
  const only = values.only
    ?.flatMap((names) => names.split(','))
    .map((one) => one.trim())
    .filter(Boolean);
  if (only?.length === 0) throw new UsageError('Give --only at least one name.');
  return {
    source,
    out,
    check,
    list,
    only,
    anyScheme: values['any-scheme'],
    limits: withDefaults(Object.fromEntries(values.limit?.map(readLimit) ?? [])),
  };
}
