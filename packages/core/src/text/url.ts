import { visibleText } from '../locale/plain-text.ts';
import { codeEntry } from '../type/entry.ts';
import type { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { stringCodec, unlike } from './text.ts';

export interface UrlOptions {
  /** The allowed schemes, without the colon. Default `['http', 'https']`. */
  readonly schemes?: readonly string[];
}

// Runtimes disagree on which of these `URL` escapes, and RFC 3986 allows none of them after the host.
const escapeRest = (rest: string): string =>
  rest.replace(/[\\^`{|}[\]]|%(?![\da-f]{2})/gi, (character) => encodeURIComponent(character));

// No host is this long, and turning one into Punycode takes time by the square of its length.
const overlongHost = /^(https?|wss?|ftp|file):\/*[^/?#]{1000}/i;

function toUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

function hasPlainHost(text: string, { protocol, hostname, href }: URL): boolean {
  if (!hostname) return href.length > protocol.length;
  // Chromium checks Punycode only in a host that has other letters too; Node always does.
  if (hostname.includes('xn--') && !toUrl(`https://ä.${hostname}`)) return false;
  // Punycode for ASCII alone, which only some runtimes refuse.
  if (/(^|\.)xn--[^.]*-(\.|$)/.test(hostname)) return false;
  // `URL` would read `010.0.0.1` as 8.0.0.1.
  const isAsTyped = !/^[\d.]+$/.test(hostname) || text.includes(hostname);
  return isAsTyped && /^[^/]*\/\/[^/]/.test(text) && /^([\w.-]+|\[[\da-f:]+\])$/i.test(hostname);
}

/** An absolute URL in its normal form. The scheme is never guessed. */
export function url(options: UrlOptions = {}): Type<string> {
  const schemes = (options.schemes ?? ['https', 'http']).map((scheme) => scheme.toLowerCase());
  const example = `${schemes.includes('https') ? 'https' : schemes[0]}://example.org`;

  function normalize(input: string): string | Failure {
    const text = visibleText(input);
    const failure = (): Failure =>
      unlike(
        'url',
        'a web address',
        example,
        schemes.some((scheme) => `${scheme}://`.startsWith(text)),
      );
    // `URL` would drop or mend these without a word.
    if (/[\s\p{Cc}\p{Cs}\\]/u.test(text)) return failure();
    if (overlongHost.test(text)) return failure();
    const parsed = toUrl(text);
    if (!parsed) return failure();
    const { protocol, href } = parsed;
    if (!hasPlainHost(text, parsed) || !schemes.includes(protocol.slice(0, -1))) return failure();
    const origin = /^[^/]*\/\/[^/?#]*/.exec(href)?.[0] ?? '';
    const [path = '', ...fragments] = href.slice(origin.length).split('#');
    return (
      origin.replace(/%(?![\da-f]{2})/gi, '%25') +
      escapeRest(path) +
      (fragments.length > 0 ? `#${escapeRest(fragments.join('%23'))}` : '')
    );
  }
  return new Type('url', options, {
    ...stringCodec(normalize),
    entry: { ...codeEntry, inputMode: 'url', autoComplete: 'url' },
  });
}
