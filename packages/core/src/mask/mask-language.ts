import { type Filter, filterTest } from '../text/filter.ts';

export interface Slot {
  readonly symbol: string;
  readonly accepts: (character: string) => boolean;
}

export interface Literal {
  readonly text: string;
  /** One of `/ : . ,`, which each locale writes in its own way. */
  readonly localized: boolean;
}

export type Step = Slot | Literal;

export interface SlotOptions {
  /** The further characters that `C`, `A` and `N` take. */
  readonly filtered?: string;
  /** Slots of your own, by their symbol: `{ H: { digits: true, valid: 'ABCDEF' } }`. */
  readonly slots?: Readonly<Record<string, Filter>>;
}

export const isSlot = (step: Step): step is Slot => 'symbol' in step;

const mostLayouts = 256;
const mostSteps = 1000;

function slotFilters({ filtered: valid = '', slots }: SlotOptions): Record<string, Filter | undefined> {
  const letter = { lower: true, upper: true };
  const digit = { digits: true };
  return {
    9: digit,
    L: letter,
    $: { ...letter, valid: ' ' },
    C: { valid },
    A: { ...letter, valid },
    N: { ...digit, valid },
    '?': {},
    ...slots,
  };
}

/** Every way to lay out a mask, shortest first. A mask without `[optional]` parts or `{min,max}` counts has one. */
export function layoutsOf(mask: string, options: SlotOptions): Step[][] {
  const filters = slotFilters(options);
  const tokens = mask.match(/\\.|\{\d+(,\d+)?\}|./gsu) ?? [];
  function refuse(fix: string): never {
    throw new SyntaxError(`The mask '${mask}' ${fix}`);
  }

  function join(heads: Step[][], tails: Step[][]): Step[][] {
    const joined = heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    if (joined.length > mostLayouts || joined.some(({ length }) => length > mostSteps))
      refuse('is too large. Use fewer optional parts and smaller counts.');
    return joined;
  }

  function atom(token: string): Step[][] {
    if (token === '[') return [[], ...sequence(true)];
    if (/^[{}\]\\]$|^\{/.test(token)) refuse(`has a stray ${token}. Put a backslash before it to mean the character.`);
    const filter = filters[token];
    return [
      [
        filter
          ? { symbol: token, accepts: filterTest(filter) }
          : { text: token.replace(/^\\/, ''), localized: /^[/:.,]$/.test(token) },
      ],
    ];
  }

  function repeated(once: Step[][], count: string): Step[][] {
    const [min = 0, max = min] = count.slice(1, -1).split(',').map(Number);
    if (max < min || max > mostSteps) refuse(`has the count ${count}. Write {n} or {min,max}, up to ${mostSteps}.`);
    const ways: Step[][] = [];
    let run: Step[][] = [[]];
    for (let times = 0; times <= max; times++) {
      if (times > 0) run = join(run, once);
      if (times >= min) ways.push(...run);
    }
    return ways;
  }

  function sequence(inBrackets: boolean): Step[][] {
    let layouts: Step[][] = [[]];
    for (let token = tokens.shift(); token; token = tokens.shift()) {
      if (token === ']' && inBrackets) return layouts;
      const once = atom(token);
      layouts = join(layouts, /^\{./.test(tokens[0] ?? '') ? repeated(once, tokens.shift() ?? '') : once);
    }
    return inBrackets ? refuse('has a [ with no ]. Close it, or put a backslash before it.') : layouts;
  }

  const layouts = sequence(false).filter((steps) => steps.some(isSlot));
  if (layouts.length === 0) refuse('has no slot. Use 9 for a digit and L for a letter.');
  const spelled = new Map<string, string>();
  for (const steps of layouts) {
    const slots = steps
      .filter(isSlot)
      .map(({ symbol }) => symbol)
      .join('');
    const whole = steps.map((step) => (isSlot(step) ? step.symbol : step.text)).join('');
    // The value holds the slots' characters alone, so it must say by itself how it is laid out.
    if ((spelled.get(slots) ?? whole) !== whole)
      refuse(`gives ${spelled.get(slots)} and ${whole} the same value. Make fewer parts optional.`);
    spelled.set(slots, whole);
  }
  return layouts.sort((first, second) => first.length - second.length);
}
