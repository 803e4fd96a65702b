import { plainKey, plainText } from '../locale/plain-text.ts';
import { isSlot, type Literal, type Slot, type Step } from './mask-language.ts';

/** What matching a text needs to know of a mask. */
export interface Matching {
  /** The character as the slot holds it, if it fits. */
  take(slot: Slot, typed: string): string | undefined;
  spell(literal: Literal): string;
  readonly prompt: string | undefined;
  readonly fromRight: boolean;
  /** Whether a digit or a letter is taken for a literal that it equals, as the 1 of `+1 999`, wherever it can be. */
  readonly wordsToo: boolean;
  /** No other punctuation may stand in for a literal, since in a number it could be a sign or a decimal mark. */
  readonly exactLiterals?: boolean | undefined;
  /** In a date or a time, a separator after a single digit ends that part: `1/` is `01/`. */
  readonly padsParts?: boolean | undefined;
}

/** A text laid on a mask's steps. Both lists are in the order of filling. */
export interface Match {
  /** What the slots hold. */
  readonly characters: readonly string[];
  /** For each step, the characters of the text that belong to it. */
  readonly typed: readonly (readonly string[])[];
}

const isWord = (text: string): boolean => /[\p{L}\d]/u.test(text);

const standIn = /[-./():]/;

/** The index of the first slot from a step on, or else the end. */
function nextSlotAt(steps: readonly Step[], start: number): number {
  let at = start;
  while (at < steps.length && !isSlot(steps[at] as Step)) at++;
  return at;
}

/** In a mask for Japanese words, `ー` is a letter. In any other it is the dash whose key gave it. */
function plainOf(character: string, slot: Step | undefined, { take }: Matching): string {
  const [plain, key] = [plainText(character), plainKey(character)];
  return plain === key || (slot && isSlot(slot) && take(slot, character)) ? plain : key;
}

/** Whether the step is the second and last slot of its part. */
function endsPair(steps: readonly Step[], at: number): boolean {
  const slots = [-2, -1, 0, 1].map((offset) => steps[at + offset]).map((step) => !!step && isSlot(step));
  return slots.join() === 'false,true,true,false' && at + 1 < steps.length;
}

/**
 * Finds the slots' characters in a text, which is given in the order of filling. Literals may be left out, and other
 * punctuation may stand only where the mask has one. `undefined` if the text does not fit.
 */
export function matchSteps(steps: readonly Step[], text: readonly string[], matching: Matching): Match | undefined {
  const characters: string[] = [];
  const typed = steps.map((): string[] => []);
  let at = 0;
  let isPastPrompt = false;
  let lastMark = '';
  // The digits and letters of a literal are typed all or not at all: a lone 9 is not the `+998` of a mask.
  let isInWord = false;

  for (const [index, character] of text.entries()) {
    const plain = plainOf(character, steps[nextSlotAt(steps, at)], matching).toLowerCase();
    if (matching.padsParts && !isPastPrompt && /[-./:]/.test(plain) && endsPair(steps, at)) {
      characters.splice(-1, 0, '0');
      typed.splice(at - 1, 2, [], typed[at - 1] ?? []);
      at++;
    }
    // The casts: all steps up to the next slot are literals.
    const literals = steps
      .slice(at, nextSlotAt(steps, at))
      .map((step) => plainText(matching.spell(step as Literal)).toLowerCase());
    const slot = steps[at + literals.length] as Slot | undefined;
    const previous = steps[at - 1];
    const followsLiteral = !!previous && !isSlot(previous);
    const position = literals.indexOf(plain);
    const next = literals[position + 1];
    // Beside the `+` or the space of `+1 999`, a 1 is surely the literal.
    const precedesMark = next !== undefined && !isWord(next) && text[index + 1] === next;
    const isFramed = (position === 0 && followsLiteral) || precedesMark;
    const skipsWord = literals.slice(0, position).some(isWord);
    const isLiteral = position >= 0 && (isWord(plain) ? !skipsWord && (matching.wordsToo || isFramed) : true);

    if (isLiteral) {
      if (isInWord && skipsWord) return undefined;
      isInWord ||= isWord(plain);
      at += position + 1;
      typed[at - 1]?.push(character);
      if (plain.trim()) lastMark = '';
    } else if (character === matching.prompt || (slot && matching.take(slot, character))) {
      if (isInWord && literals.some(isWord)) return undefined;
      at += literals.length + 1;
      if (character === matching.prompt) isPastPrompt = true;
      else if (isPastPrompt) return undefined;
      else {
        characters.push(character);
        typed[at - 1]?.push(character);
      }
      isInWord = false;
      lastMark = '';
    } else {
      if (plain.trim()) {
        const mayStandIn = (literals.length > 0 || followsLiteral) && !matching.exactLiterals && standIn.test(plain);
        const isSign = plain === '-' && characters.length === 0;
        if (!mayStandIn || isSign) return undefined;
        lastMark = plain;
      }
      const standsForNext = literals[0] !== undefined && !isWord(literals[0]);
      typed[standsForNext ? at : Math.max(at - 1, 0)]?.push(character);
    }
  }
  // Filled from the right, the minus of `-12` comes last.
  return matching.fromRight && lastMark === '-' ? undefined : { characters, typed };
}
