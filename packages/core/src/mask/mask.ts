import { type Cell, shownIn } from '../editor/cells.ts';
import { dateConventions } from '../locale/date-conventions.ts';
import { numberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';
import { foldCase, type TextOptions, unstorable } from '../text/text.ts';
import type { Options } from '../type/options.ts';
import { isSlot, layoutsOf, type Literal, type Slot, type SlotOptions, type Step } from './mask-language.ts';
import { type Match, type Matching, matchSteps } from './match-steps.ts';

/** A mask that applies only to values with one of these beginnings, as card numbers need. */
export interface MaskVariant {
  readonly mask: string;
  readonly startsWith: readonly string[];
}

/** One mask, or several of which the text picks one. */
export type MaskSource = string | readonly (string | MaskVariant)[];

export interface MaskOptions extends SlotOptions, Pick<TextOptions, 'case'> {
  /** Shown in the empty slots while typing, such as `_`. */
  readonly prompt?: string;
  /** `'rtl'` fills from the right, and lets the slots on the left stay empty. */
  readonly direction?: 'ltr' | 'rtl';
}

/** Characters put into a mask. */
export interface Filled {
  readonly characters: readonly string[];
  /** The mask as far as it is filled. */
  readonly text: string;
  /** The same with the prompt character in the empty slots, if the mask has one. */
  readonly prompted: string;
  /** What a box shows, with the characters of the text that each piece stands for. */
  cells(): Cell[];
  readonly complete: boolean;
  /** No slot is left. */
  readonly isFull: boolean;
  /** The mask has a decimal mark that the characters do not reach. */
  readonly lacksPoint: boolean;
}

export interface Mask {
  /** Reads text with or without the mask's literals. It may stop short; `undefined` if it does not fit. */
  read(text: string, options: Options): Filled | undefined;
  /** Lays out the slots' characters. */
  fill(characters: readonly string[], options: Options): Filled | undefined;
  /** The mask with `_` or the prompt character in each slot. */
  outline(options: Options): string;
  /** The mask with a fitting character in each slot. */
  example(options: Options): string;
  readonly digitsOnly: boolean;
}

interface Layout {
  /** In the order of filling. */
  readonly steps: readonly Step[];
  readonly slots: readonly Slot[];
  readonly startsWith: readonly string[] | undefined;
}

/** What the type behind a mask needs of it. */
export interface MaskNeeds extends Pick<Matching, 'exactLiterals' | 'padsParts'> {
  /** `/` and `:` stay as they are in every locale, as in the `formats` of a date. */
  readonly fixedLiterals?: boolean;
}

function localSpelling({ text, localized }: Literal, { locale }: Options): string {
  if (!localized || !locale) return text;
  if (text === '.' || text === ',') {
    return numberConventions(locale, 'decimal')[text === '.' ? 'decimal' : 'group'] || text;
  }
  const { datePattern, timePattern, invariant } = dateConventions(locale);
  return (!invariant && /[./:-]/.exec(text === '/' ? datePattern : timePattern)?.[0]) || text;
}

const hasItems = (list: readonly unknown[]): boolean => list.length > 0;

export function compileMask(source: MaskSource, settings: MaskOptions, needs: MaskNeeds = {}): Mask {
  const spell = needs.fixedLiterals ? ({ text }: Literal): string => text : localSpelling;
  const { prompt, direction } = settings;
  const inOrder = <Item>(items: readonly Item[]): readonly Item[] => (direction === 'rtl' ? items.toReversed() : items);
  const layouts = [source].flat().flatMap((variant): Layout[] => {
    const { mask, startsWith } = typeof variant === 'string' ? { mask: variant, startsWith: undefined } : variant;
    return layoutsOf(mask, settings).map((steps) => ({
      steps: inOrder(steps),
      slots: inOrder(steps.filter(isSlot)),
      startsWith,
    }));
  });
  const usual = layouts.find(({ startsWith }) => !startsWith) ?? layouts[0];
  if (!usual) throw new RangeError('Give masked() at least one mask.');
  if (
    prompt !== undefined &&
    (prompt.length !== 1 || layouts.some(({ slots }) => slots.some((slot) => slot.accepts(prompt))))
  ) {
    throw new RangeError('Give prompt one character that no slot takes, such as _.');
  }

  const take = (slot: Slot | undefined, typed: string): string | undefined =>
    [foldCase(typed, settings.case), foldCase(plainText(typed), settings.case)].find(
      (character) =>
        [...character].length === 1 && !/\p{C}/u.test(character) && !unstorable(character) && slot?.accepts(character),
    );

  function lay({ steps, slots, startsWith }: Layout, match: Match, options: Options): Filled | undefined {
    if (match.characters.length > slots.length) return undefined;
    const taken = match.characters.map((character, index) => take(slots[index], character) ?? '');
    const characters = inOrder(taken);
    const value = characters.join('');
    const chosen = layouts.find((layout) => layout.startsWith?.some((start) => value.startsWith(start)));
    if (taken.includes('') || chosen?.startsWith !== startsWith) return undefined;

    let used = 0;
    const isFull = taken.length === slots.length;
    const pieces = steps.map((step) => {
      const isReached = used < taken.length || isFull;
      const shown = isSlot(step) ? (taken[used++] ?? prompt ?? '') : spell(step, options);
      return { isReached, shown, isLiteral: !isSlot(step) };
    });
    const reached = pieces.filter(({ isReached }) => isReached);
    const textOf = (some: typeof pieces): string => shownIn(inOrder(some));

    function cells(): Cell[] {
      // A literal that was typed shows at once.
      const count = prompt ? steps.length : Math.max(reached.length, match.typed.findLastIndex(hasItems) + 1);
      const all = pieces.slice(0, count).map(({ shown, isLiteral }, index) => {
        return { shown, isLiteral, typed: inOrder(match.typed[index] ?? []).join('') };
      });
      return [...inOrder(all)];
    }

    return {
      characters,
      text: textOf(reached),
      prompted: textOf(prompt ? pieces : reached),
      cells,
      complete: isFull || (direction === 'rtl' && taken.length > 0),
      isFull,
      lacksPoint: steps.slice(reached.length).some((step) => !isSlot(step) && step.localized && step.text === '.'),
    };
  }

  /** The text in each layout that it fits. */
  function readAs(text: string, options: Options, wordsToo: boolean): (Filled | undefined)[] {
    const matching: Matching = {
      ...needs,
      take,
      spell: (literal) => spell(literal, options),
      prompt,
      fromRight: direction === 'rtl',
      wordsToo,
    };
    return layouts.map((layout) => {
      // Spaces and punctuation fill no slot, so without a cap each layout would walk through any amount of them.
      const isShort = text.length <= layout.steps.length * 4 + 100;
      const match = isShort ? matchSteps(layout.steps, inOrder([...text]), matching) : undefined;
      return match && lay(layout, match, options);
    });
  }

  const best = (fits: (Filled | undefined)[]): Filled | undefined =>
    fits.find((fit) => fit?.complete) ?? fits.find(Boolean);

  return {
    read(text, options) {
      // A literal digit, as in `+1 999`, may have been typed or left out. Until the mask is complete, it fills a slot.
      const [asLiterals, asSlots] = [readAs(text, options, true), readAs(text, options, false)];
      return asLiterals.find((fit) => fit?.complete) ?? best([...asSlots, ...asLiterals]);
    },
    fill: (characters, options) =>
      best(layouts.map((layout) => lay(layout, { characters: inOrder(characters), typed: [] }, options))),
    outline: (options) =>
      inOrder(usual.steps)
        .map((step) => (isSlot(step) ? (prompt ?? '_') : spell(step, options)))
        .join(''),
    example: (options) =>
      inOrder(usual.steps)
        .map((step) =>
          isSlot(step) ? ([...'0Aa'].map((one) => take(step, one)).find(Boolean) ?? '_') : spell(step, options),
        )
        .join(''),
    digitsOnly: layouts.every(({ slots }) => slots.every(({ symbol }) => symbol === '9')),
  };
}
