function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Escaping is only a custom, so `100%` is a cookie like any other.
    return text;
  }
}

/**
 * The cookies in `document.cookie` or a `Cookie` header, by name. Of two with one name the first counts,
 * since browsers send the one with the longer path first.
 *
 * @example createReader(parseCookies(request.headers.get('cookie')))
 */
export function parseCookies(header: string | null | undefined): ReadonlyMap<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=');
    if (equals < 0) continue;
    const name = decode(pair.slice(0, equals).trim());
    const text = pair.slice(equals + 1).trim();
    if (!cookies.has(name)) cookies.set(name, decode(text.replace(/^"(.*)"$/, '$1')));
  }
  return cookies;
}
