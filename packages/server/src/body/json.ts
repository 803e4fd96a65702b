import { shift, toDecimal } from '@typedfield/core/internal';
import type { BodyLimits } from './limits.ts';
import { excerpt, Refusal } from './refusal.ts';

export interface ParsedJson {
  readonly json: unknown;
  /** Only if `JSON.parse` rounded a number: the same data, with the text of each such number in its place. */
  readonly spelled?: unknown;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Refusal('json', {}, cause);
  }
}

function isRounded(spelling: string): boolean {
  const [mantissa = '', exponent] = spelling.split(/e/i);
  // Every float keeps fifteen digits.
  if (exponent === undefined && mantissa.length <= 15) return false;
  const number = Number(spelling);
  if (number === 0 || !Number.isFinite(number)) return /[1-9]/.test(mantissa);
  return shift(mantissa, Number(exponent ?? 0)) !== toDecimal(number);
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/**
 * Looks for what `JSON.parse` passes over in silence: sizes past the limits, a key that replaces another, and numbers
 * that it would round. Gives the text cut before and after each such number. The syntax is left to `JSON.parse`.
 */
function scan(text: string, { depth, entries }: BodyLimits): string[] {
  const token = /["[\]{},:]|-?\d[\d.e+-]*/gi;
  /** For each open object or array, the keys so far. */
  const open: (Set<string> | undefined)[] = [];
  const pieces: string[] = [];
  let lastString = '';
  let cutAt = 0;
  let count = 1;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { 0: found, index } = match;
    if (found === '"') {
      token.lastIndex = endOfString(text, index);
      lastString = text.slice(index, token.lastIndex);
    } else if (found === '{' || found === '[') {
      if (open.push(found === '{' ? new Set() : undefined) > depth) throw new Refusal('depth', { limit: depth });
    } else if (found === '}' || found === ']') {
      open.pop();
    } else if (found === ',') {
      if (++count > entries) throw new Refusal('entries', { limit: entries });
    } else if (found === ':') {
      const keys = open.at(-1);
      if (!keys || !lastString) throw new Refusal('json');
      const key = lastString.includes('\\') ? String(parse(lastString)) : lastString.slice(1, -1);
      if (keys.has(key)) throw new Refusal('duplicateKey', { key: excerpt(key) });
      keys.add(key);
      lastString = '';
    } else if (isRounded(found)) {
      pieces.push(text.slice(cutAt, index), found);
      cutAt = token.lastIndex;
    }
  }
  return [...pieces, text.slice(cutAt)];
}

export function readJson(text: string, limits: BodyLimits): ParsedJson {
  const pieces = scan(text, limits);
  const json = parse(text);
  return pieces.length > 1 ? { json, spelled: parse(pieces.join('"')) } : { json };
}
