import { visibleText } from '../locale/plain-text.ts';
import { attempt, Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { stringCodec, unlike } from './text.ts';

export interface UrlOptions {
  /** The allowed schemes, without the colon. Default `['http', 'https']`. */
  readonly schemes?: readonly string[];
}

// Runtimes disagree on which of these `URL` escapes, and RFC 3986 allows none of them after the host.
const escapeRest = (rest: string): string =>
  rest.replace(/[\\^`{|}[\]]|%(?![\da-f]{2})/gi, (character) => encodeURIComponent(character));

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
    const parsed = attempt(() => new URL(text), failure);
    if (parsed instanceof Failure) return failure();
    const { protocol, hostname, href } = parsed;
    const hostFits = hostname
      ? /^[^/]*\/\/[^/]/.test(text) &&
        /^([\w.-]+|\[[\da-f:]+\])$/i.test(hostname) &&
        (!/^[\d.]+$/.test(hostname) || text.includes(hostname))
      : href.length > protocol.length;
    if (!hostFits || !schemes.includes(protocol.slice(0, -1))) return failure();
    const origin = /^[^/]*\/\/[^/?#]*/.exec(href)?.[0] ?? '';
    const [path = '', ...fragments] = href.slice(origin.length).split('#');
    return origin + escapeRest(path) + (fragments.length > 0 ? `#${escapeRest(fragments.join('%23'))}` : '');
  }
  return new Type('url', options, stringCodec(normalize));
}
