import { deepStrictEqual } from 'node:assert';

export interface Runner<Input> {
  readonly name: string;
  readonly run: (input: Input) => unknown;
  /** Puts an answer into the form of the expected one, outside the timing. */
  readonly normalize?: (answer: never) => unknown;
}

export interface Race<Input> {
  readonly name: string;
  /** How many times as fast as the fastest peer we mean to be. */
  readonly target: number;
  readonly cases: readonly (readonly [input: Input, expected: unknown])[];
  /** typedfield first. */
  readonly runners: readonly Runner<Input>[];
}

const rounds = 21;
const warmUpRounds = 5;

export const median = (values: readonly number[]): number =>
  values.toSorted((first, second) => first - second)[values.length >> 1] ?? NaN;

/** Prints each runner's median time, and the median of the ratios within a round, which a busy machine disturbs least. */
export function report(
  name: string,
  target: number,
  unit: string,
  times: ReadonlyMap<string, readonly number[]>,
): void {
  const [ours = []] = times.values();
  const ratios = [...times.values()].map((own) => median(own.map((time, round) => time / (ours[round] ?? NaN))));
  const lowest = Math.min(...ratios.slice(1));
  console.log(`\n${name}: ${lowest.toFixed(2)}x (target ${target}x${lowest < target ? ', NOT MET' : ''})`);
  for (const [index, [runner, own]] of [...times].entries()) {
    const ratio = index > 0 ? `  ${ratios[index]?.toFixed(2)}x` : '';
    console.log(`  ${runner.padEnd(46)}${median(own).toPrecision(3).padStart(8)} ${unit}${ratio}`);
  }
}

/** Checks every answer, then lets the runners take turns on all the cases. */
export function race<Input>({ name, target, cases, runners }: Race<Input>): void {
  for (const { run, normalize = (answer: unknown) => answer } of runners) {
    for (const [input, expected] of cases) deepStrictEqual(normalize(run(input) as never), expected);
  }
  const inputs = cases.map(([input]) => input);
  const times = new Map(runners.map((runner): [string, number[]] => [runner.name, []]));
  // Answers are kept for a while, so that the engine cannot skip making them.
  const answers: unknown[] = new Array(64);
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const runner of runners) {
      const start = performance.now();
      for (let index = 0; index < inputs.length; index++) answers[index & 63] = runner.run(inputs[index] as Input);
      if (round >= 0) times.get(runner.name)?.push(((performance.now() - start) * 1000) / inputs.length);
    }
  }
  report(name, target, 'µs', times);
}

/** A seeded source of whole numbers below a limit, so that each run has the same inputs. */
export function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
