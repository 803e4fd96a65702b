import fc from 'fast-check';

/** Random choices that fast-check seeds and replays. */
export interface Chance {
  below(count: number): number;
  percent(share: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  upTo<Item>(most: number, make: (index: number) => Item): Item[];
}

export const chances: fc.Arbitrary<Chance> = fc.noBias(fc.gen()).map((generate) => {
  const below = (count: number): number => generate(fc.nat, { max: count - 1 });
  return {
    below,
    percent: (share) => below(100) >= 100 - share,
    pick: (items) => items[below(items.length)]!,
    upTo: (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index)),
  };
});
