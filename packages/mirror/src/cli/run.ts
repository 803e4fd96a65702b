import { generate } from '../generate/generate.ts';
import { listForms } from '../generate/list-forms.ts';
import { SchemaError } from '../json-schema/import/schema-error.ts';
import { type Command, help, readArguments, UsageError } from './arguments.ts';
import { InputError } from './input-error.ts';
import { load } from './load.ts';
import { readOutput, writeOutput } from './output.ts';
import { describeForms, describeList, describeSkipped, printable } from './summary.ts';

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

const say = (stream: Streams['stdout'], ...lines: readonly string[]): unknown =>
  stream.write(`${printable(lines.join('\n'))}\n`);

async function execute(
  { source, out, check, list, only, anyScheme, limits }: Command,
  { stdin, stdout, stderr }: Streams,
): Promise<unknown> {
  const { document, neighbours, foreign } = await load(source, stdin, limits);
  for (const reference of foreign)
    say(stderr, `Not followed, since it is no neighbour of the document: ${JSON.stringify(reference)}`);
  if (list) return say(stdout, describeList(listForms(document, neighbours)));
  const generated = generate(document, { only, neighbours, anyScheme, limits });
  const forms = describeForms(generated.forms);
  if (!out) {
    stdout.write(generated.code);
    return say(stderr, `Wrote ${forms}.`, ...describeSkipped(generated));
  }
  const existing = await readOutput(out);
  const isCurrent = existing === generated.code;
  if (check && isCurrent) return say(stdout, `${out} is up to date.`);
  if (check)
    throw new InputError(
      `${out} ${existing === undefined ? 'does not exist' : 'is out of date'}. Run the same command without --check.`,
    );
  // A file that is left alone wakes no watcher.
  if (!isCurrent) await writeOutput(out, generated.code);
  return say(
    stdout,
    isCurrent ? `${out} is up to date, with ${forms}.` : `Wrote ${forms} to ${out}.`,
    ...describeSkipped(generated),
  );
}

/** Runs the command line, and gives the exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const command = readArguments(args, !streams.stdin.isTTY);
    if (command) await execute(command, streams);
    else say(streams.stdout, help);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InputError || error instanceof SchemaError)) throw error;
    const message = error.message.replace(
      /Raise limits\.(\w+) if that is meant\.$/,
      'If that is meant, pass --limit $1=<number>.',
    );
    say(streams.stderr, `typedfield: ${message}`, ...(error instanceof UsageError ? ['See typedfield --help.'] : []));
    return error instanceof UsageError ? 2 : 1;
  }
}
