import { visibleText } from '../locale/plain-text.ts';
import { codeEntry } from '../type/entry.ts';
import { Failure, suggesting } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { stringCodec, askForFormat } from './text.ts';

export interface UrlOptions {
  /** The allowed schemes, without the colon. Default `['http', 'https']`. */
  readonly schemes?: readonly string[];
  /** The scheme of text that has none, such as `example.org`. Without this option it is suggested, never assumed. */
  readonly defaultScheme?: string;
}

// Runtimes disagree on which of these `URL` escapes, and RFC 3986 allows none of them after the host.
const escapeRest = (rest: string): string =>
  rest.replace(/[\\^`{|}[\]]|%(?![\da-f]{2})/gi, (character) => encodeURIComponent(character));

// No host is this long, and turning one into Punycode takes time by the square of its length.
const overlongHost = /^(https?|wss?|ftp|file):\/*[^/?#]{1000}/i;

// An address pasted after a scheme that was already in the box would have the host `https`.
const doubledScheme = /^[a-z]+:\/\/(?=(?:https?|ftp)(?::\/|\/\/)|[a-z]+:\/\/)/i;

// A name with a dot and maybe a port. An `@` would make it an email address.
const startsWithHost =
  /^[\p{L}\p{M}\d-]{1,63}(\.[\p{L}\p{M}\d-]{1,63}){0,9}\.\p{L}[\p{L}\p{M}\d-]{1,62}(:\d+)?([/?#]|$)/u;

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

/** An absolute URL in its normal form. A missing scheme is suggested, unless `defaultScheme` supplies it. */
export function url(options: UrlOptions = {}): Type<string> {
  const schemes = (options.schemes ?? ['https', 'http']).map((scheme) => scheme.toLowerCase());
  const defaultScheme = options.defaultScheme?.toLowerCase();
  if (defaultScheme !== undefined && !schemes.includes(defaultScheme)) {
    throw new RangeError(`Give defaultScheme as one of the schemes: ${schemes.join(', ')}.`);
  }
  const usualScheme = defaultScheme ?? (schemes.includes('https') ? 'https' : schemes[0]);
  const example = `${usualScheme}://example.org`;

  function normalize(input: string): string | Failure {
    const text = visibleText(input);
    const failure = (): Failure =>
      askForFormat(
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

  function parse(input: string): string | Failure {
    const text = visibleText(input);
    const doubled = doubledScheme.exec(text)?.[0];
    const mended = doubled ? text.slice(doubled.length) : startsWithHost.test(text) && `${usualScheme}://${text}`;
    if (mended && !doubled && defaultScheme) return normalize(mended);
    const normal = normalize(text);
    // `https:https://example.org` shows it only in its normal form.
    const isDoubled = doubled || (typeof normal === 'string' && doubledScheme.test(normal));
    const value = isDoubled ? askForFormat('url', 'a web address', example) : normal;
    return value instanceof Failure && mended ? suggesting(value, [mended]) : value;
  }
  return new Type('url', options, {
    ...stringCodec(normalize),
    parse,
    entry: { ...codeEntry, inputMode: 'url', autoComplete: 'url' },
  });
}
