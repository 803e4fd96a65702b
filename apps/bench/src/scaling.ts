import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { bind } from 'typedfield/server';
import { median } from './race.ts';

/** Makes the input for a tenth of a limit (`scale` 1) or for all of it (`scale` 10), and gives the work to time. */
type Work = (scale: number) => () => unknown;

const each = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const line = t.object({
  code: t.text().check(t.when(t.field('../lines.*.gift').is(true), t.maxLength(9))),
  price: t.decimal(),
  gift: t.boolean(),
});
const order = t.object({ lines: t.array(line).check(t.unique({ by: 'code' })) });
const rows = (scale: number): t.Infer<typeof line>[] =>
  each(scale * 1000, (index) => ({ code: `c${index}`, price: `${index}.5`, gift: false }));

const reading =
  (type: t.Type, unit: string): Work =>
  (scale) => {
    const text = `1${unit.repeat(Math.floor((scale * 9999) / unit.length))}`;
    return () => type.parse(text, { locale: 'en-US' });
  };

const posting =
  (contentType: string, write: (lines: t.Infer<typeof line>[]) => string): Work =>
  (scale) => {
    const body = write(rows(scale));
    return () =>
      bind(order, new Request('http://localhost/', { method: 'POST', headers: { 'content-type': contentType }, body }));
  };

const works: Record<string, Work> = {
  'A decimal of 100,000 characters': reading(t.decimal(), ' 000'),
  'Nonsense as a date': reading(t.date(), '-'),
  'A list of 10,000 items': reading(t.list(t.int32()), '2345678; 1'),
  'A form body with 10,000 rows': posting('application/x-www-form-urlencoded', (lines) =>
    String(new URLSearchParams([...t.toFormData(order, { lines })] as string[][])),
  ),
  'A JSON body with 10,000 rows': posting('application/json', (lines) => JSON.stringify({ lines })),
  'A schema with 10,000 properties': (scale) => {
    const properties = Object.fromEntries(
      each(scale * 1000, (index) => [`field${index}`, { type: 'string', maxLength: 9 }]),
    );
    return () => fromJSONSchema({ type: 'object', properties });
  },
};

async function cost(run: () => unknown): Promise<[time: number, kept: number]> {
  const times: number[] = [];
  for (let round = 0; round < 11; round++) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  // Several results at once, so that even small ones stand out from the heap's own movement.
  globalThis.gc?.();
  const before = process.memoryUsage().heapUsed;
  const results = await Promise.all(each(10, run));
  globalThis.gc?.();
  return [median(times), (process.memoryUsage().heapUsed - before) / results.length];
}

export async function scaling(): Promise<void> {
  console.log('\nTen times the input, up to the limit: time, and memory that the result keeps');
  for (const [name, work] of Object.entries(works)) {
    await cost(work(10));
    const [smallTime, smallKept] = await cost(work(1));
    const [time, kept] = await cost(work(10));
    const memory = kept < 2e5 ? 'under 0.2 MB' : `${(kept / smallKept).toFixed(1)}x (${(kept / 1e6).toFixed(1)} MB)`;
    console.log(`  ${name.padEnd(36)}${(time / smallTime).toFixed(1).padStart(6)}x (${time.toFixed(1)} ms)  ${memory}`);
  }
}
