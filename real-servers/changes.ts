/** One member of an order, and a value for it. */
export type Change<Value = unknown> = readonly [path: string, value: Value];

export const memberOf = (path: string): string => path.split(/[.[]/)[0] ?? '';

export const spelled = ([path, value]: Change): string =>
  `${path}=${typeof value === 'string' && value.trim() ? value : JSON.stringify(value)}`;

/** Each change alone, and then pairs and triples of different members, the same in every run. */
export function combine<Value>(
  values: Readonly<Record<string, readonly Value[]>>,
  count: number,
  isWanted: (path: string) => boolean = () => true,
): Change<Value>[][] {
  const changes = Object.entries(values)
    .filter(([path]) => isWanted(path))
    .flatMap(([path, ofPath]) => ofPath.map((value): Change<Value> => [path, value]));
  let seed = 20_240_130;
  const next = (): number => (seed = (seed * 48_271) % 2_147_483_647);
  const several = (): Change<Value>[] => {
    const picked = Array.from({ length: 2 + (next() % 2) }, () => changes[next() % changes.length] as Change<Value>);
    return [...new Map(picked.map((change) => [memberOf(change[0]), change])).values()];
  };
  return [...changes.map((change) => [change]), ...Array.from({ length: count - changes.length }, several)];
}

/** The faults of a run whose differences must be exactly those that are known. */
export const unexpected = (found: ReadonlySet<string>, known: readonly string[]): string[] => [
  ...[...found].filter((change) => !known.includes(change)).map((change) => `differs on ${change}`),
  ...known.filter((change) => !found.has(change)).map((change) => `no longer differs on ${change}`),
];
