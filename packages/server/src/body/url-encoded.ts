import { decodeAs } from './decode.ts';
import type { BodyLimits } from './limits.ts';
import { Refusal } from './refusal.ts';

/** Reads as `URLSearchParams` does, except that bytes which are not UTF-8 are refused instead of replaced. */
export function readUrlEncoded(text: string, { entries: limit }: BodyLimits, charset?: string): URLSearchParams {
  const unescape = (piece: string): string =>
    decodeAs(charset, () => decodeURIComponent(piece.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25')));
  const form = new URLSearchParams();
  let count = 0;
  for (const [entry] of text.matchAll(/[^&]+/g)) {
    if (++count > limit) throw new Refusal('entries', { limit });
    const [name = ''] = entry.split('=', 1);
    form.append(unescape(name), unescape(entry.slice(name.length + 1)));
  }
  return form;
}

/** Reads the query string of an absolute or relative URL. */
export const readQuery = (url: string, limits: BodyLimits): URLSearchParams =>
  readUrlEncoded(/^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '', limits);
