import { dateConventions } from '../locale/date-conventions.ts';
import { numberConventions } from '../locale/number-conventions.ts';
import { plainText } from '../locale/plain-text.ts';
import { foldCase, type TextOptions, unstorable } from '../text/text.ts';
import type { Options } from '../type/options.ts';
import { isSlot, layoutsOf, type Literal, type Slot, type SlotOptions, type Step } from './mask-language.ts';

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
  /** For each character, the position after it in `prompted`. */
  readonly ends: readonly number[];
  readonly complete: boolean;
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
export interface MaskNeeds {
  /** `/` and `:` stay as they are in every locale, as in the `formats` of a date. */
  readonly fixedLiterals?: boolean;
  /** No other punctuation may stand in for a literal, since in a number it could be a sign or a decimal mark. */
  readonly exactLiterals?: boolean;
}

function localSpelling({ text, localized }: Literal, { locale }: Options): string {
  if (!localized || !locale) return text;
  if (text === '.' || text === ',') {
    return numberConventions(locale, 'decimal')[text === '.' ? 'decimal' : 'group'] || text;
  }
  const { datePattern, timePattern, invariant } = dateConventions(locale);
  return (!invariant && /[./:-]/.exec(text === '/' ? datePattern : timePattern)?.[0]) || text;
}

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

  function lay(
    { steps, slots, startsWith }: Layout,
    typed: readonly string[],
    options: Options,
    blank = prompt,
  ): Filled | undefined {
    if (typed.length > slots.length) return undefined;
    const taken = inOrder(typed).map((character, index) => take(slots[index], character) ?? '');
    const characters = inOrder(taken);
    const value = characters.join('');
    const chosen = layouts.find((layout) => layout.startsWith?.some((start) => value.startsWith(start)));
    if (taken.includes('') || chosen?.startsWith !== startsWith) return undefined;

    let used = 0;
    const isFull = taken.length === slots.length;
    const pieces = steps.map((step) => {
      const reached = used < taken.length || isFull;
      return {
        reached,
        isSlot: isSlot(step),
        text: isSlot(step) ? (taken[used++] ?? blank ?? '') : spell(step, options),
      };
    });
    let text = '';
    let prompted = '';
    const ends: number[] = [];
    for (const piece of inOrder(pieces)) {
      if (piece.reached) text += piece.text;
      if (piece.reached || blank) prompted += piece.text;
      if (piece.reached && piece.isSlot) ends.push(prompted.length);
    }
    const lacksPoint = steps.some(
      (step, index) => !isSlot(step) && step.localized && step.text === '.' && !pieces[index]?.reached,
    );
    const complete = isFull || (direction === 'rtl' && taken.length > 0);
    return { characters, text, prompted, ends, complete, lacksPoint };
  }

  /** The slots' characters in a text. Other punctuation may stand only where the mask has a literal. */
  function extract(
    { steps }: Layout,
    text: string,
    options: Options,
    wordsToo: boolean,
  ): readonly string[] | undefined {
    // Spaces and punctuation fill no slot, so without a cap each layout would walk through any amount of them.
    if (text.length > steps.length * 4 + 100) return undefined;
    const characters: string[] = [];
    let at = 0;
    let prompted = false;
    let lastMark = '';
    const given = inOrder([...text]);
    for (const [index, typed] of given.entries()) {
      let slotAt = at;
      while (steps[slotAt] && !isSlot(steps[slotAt] as Step)) slotAt++;
      const plain = plainText(typed).toLowerCase();
      const literals = steps.slice(at, slotAt).map((step) => plainText(spell(step as Literal, options)).toLowerCase());
      const previous = steps[at - 1];
      const followsLiteral = !!previous && !isSlot(previous);
      // Beside the `+` or the space of `+1 999`, a 1 is surely the literal.
      const position = literals.indexOf(plain);
      const next = literals[position + 1];
      const isFramed = (position === 0 && followsLiteral) || (next !== undefined && given[index + 1] === next);
      const literal = wordsToo || isFramed || !/[\p{L}\d]/u.test(plain) ? position : -1;
      if (plain.trim()) lastMark = literal < 0 ? plain : '';
      if (literal >= 0) at += literal + 1;
      else if (typed === prompt || take(steps[slotAt] as Slot | undefined, typed)) {
        if (typed === prompt) prompted = true;
        else if (prompted) return undefined;
        else characters.push(typed);
        at = slotAt + 1;
        lastMark = '';
      } else if (plain.trim()) {
        const besideLiteral = literals.length > 0 || followsLiteral;
        const mayStandIn = besideLiteral && !needs.exactLiterals && /[-./():]/.test(plain);
        if (!mayStandIn || (plain === '-' && characters.length === 0)) return undefined;
      }
    }
    // Filled from the right, the minus of `-12` comes last.
    return direction === 'rtl' && lastMark === '-' ? undefined : inOrder(characters);
  }

  const best = (fits: (Filled | undefined)[]): Filled | undefined =>
    fits.find((fit) => fit?.complete) ?? fits.find(Boolean);

  return {
    read: (text, options) =>
      best(
        // A literal digit, as in `+1 999`, may have been typed or left out.
        [true, false].flatMap((wordsToo) =>
          layouts.map((layout) => {
            const characters = extract(layout, text, options, wordsToo);
            return characters && lay(layout, characters, options);
          }),
        ),
      ),
    fill: (characters, options) => best(layouts.map((layout) => lay(layout, characters, options))),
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
