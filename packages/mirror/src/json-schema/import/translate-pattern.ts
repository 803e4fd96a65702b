// A token that is never closed runs to the end, so that the search for its end is made only once.
const escape = /\\(?:[pP]\{[^}]*\}?|u\{[\da-fA-F]+\}|[^])/.source;
const characterClass = /\[\^?(?:\\[^]|[^\]\\])*\]?/.source;
const group = /\(\?(?:#[^)]*\)?|P=\w+\)|P<|'\w+'|[a-zA-Z-]+[:)])/.source;
const tokens = new RegExp(`${escape}|${characterClass}|${group}|\\{\\d*(?:,\\d*)?\\}|[^]`, 'g');
const classTokens = new RegExp(`${escape}|[^]`, 'g');

const word = '\\p{L}\\p{Mn}\\p{N}\\p{Pc}';
const anchors: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '(?=\\n?$)' };
const lineSafeAnchors: typeof anchors = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };

/** In .NET and Python these stand for the letters and digits of every script. */
const unicodeSets: Readonly<Record<string, string>> = { '\\w': word, '\\d': '\\p{Nd}', '\\D': '\\P{Nd}' };

function unsupported(token: string): never {
  throw new SyntaxError(`JavaScript has nothing like ${token.slice(0, 40)}`);
}

/** Under the flag `u`, only the characters of the syntax may be escaped. */
const plainEscape = (token: string): string =>
  /^\\[^\da-zA-Z\\^$.*+?()[\]{}|/]$/.test(token) ? token.slice(1) : token;

function translateClass(token: string, foreign: boolean): string {
  const [, opening = '', body = ''] = /^(\[\^?)([^]*)\]$/.exec(token) ?? unsupported(token);
  // Subtraction in .NET, intersection in Java and POSIX names would all compile, and mean something else.
  if (/.-\[|&&\[|\[:\^?[a-z]+:$/.test(body.replace(/\\[^]/g, '_')) || token === '[]') unsupported(token);
  const members = body.match(classTokens) ?? [];
  const isSet = (member: string = ''): boolean => /^\\[wdspWDSP]/.test(member);
  const translated = members.map((member, index) => {
    if (member === '\\-' || (member === '-' && (isSet(members[index - 1]) || isSet(members[index + 1])))) return '\\-';
    if (foreign && member === '\\W') unsupported(token);
    return (foreign && unicodeSets[member]) || plainEscape(member);
  });
  return `${opening}${translated.join('')}]`;
}

function translateGroup(token: string): string {
  if (token.startsWith('(?#') && token.endsWith(')')) return '';
  if (token === '(?P<') return '(?<';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  // Flags for a part of a pattern are too new to give one verdict in every runtime.
  return token.startsWith("(?'") ? `(?<${token.slice(3, -1)}>` : unsupported(token);
}

function translateToken(token: string, foreign: boolean, flags: string): string {
  if (token.length > 1 && token.startsWith('[')) return translateClass(token, foreign);
  if (token.startsWith('(?')) return translateGroup(token);
  // Python reads `{,3}` as a count, and .NET as plain text.
  if (token.startsWith('{,')) unsupported(token);
  if (/^(\{|\}|\]|\{\})$/.test(token)) return token.replace(/./g, '\\$&');
  if (foreign && /^\\[bB]$/.test(token)) unsupported(token);
  if (foreign && /^\\[wW]$/.test(token)) return token === '\\w' ? `[${word}]` : `[^${word}]`;
  const anchor = (flags.includes('m') ? lineSafeAnchors : anchors)[token];
  return anchor ?? ((foreign && unicodeSets[token]) || plainEscape(token));
}

/**
 * Zod's OpenAPI writers leave a literal's flags in the pattern: `^[a-z]+$/i`. After a `$` they can be nothing else.
 * Gives the pattern and the flags that bear on a verdict.
 */
function withoutLiteralSyntax(source: string): [pattern: string, flags: string] {
  const [, pattern, letters = ''] = /^([^]*)\/([dgimsuvy]{0,8})$/.exec(source) ?? [];
  if (pattern === undefined) return [source, ''];
  const pieces: string[] = pattern.match(tokens) ?? [];
  if (pieces.at(-1) !== '$') {
    if (/[iu]/.test(letters) && !pieces.includes('/'))
      throw new SyntaxError(`Its end /${letters} may be text or flags`);
    return [source, ''];
  }
  if (letters.includes('v')) unsupported('the flag v');
  return [pattern.replace(/^\/(?=\^)/, ''), letters.replace(/[dguy]/g, '')];
}

/**
 * A schema's pattern as a JavaScript expression, also where a server has written it in the syntax of .NET, Python or
 * Java. Throws a SyntaxError for one that has no sure translation.
 */
export function translatePattern(given: string): RegExp {
  const [source, literalFlags] = withoutLiteralSyntax(given);
  const [, start = '', inlineFlags = '', rest = source] = /^(\^|\\A)?\(\?([imsu]+)\)([^]*)$/.exec(source) ?? [];
  const pieces = (start + rest).match(tokens) ?? [];
  const flags = inlineFlags + literalFlags;
  const foreign = inlineFlags !== '' || pieces.some((token) => token in anchors || token.startsWith('(?'));
  const translated = pieces.map((token) => translateToken(token, foreign, flags)).join('');
  // A pattern that spells out surrogates counts UTF-16 units.
  const countsUnits = /\\ud[89a-f]/i.test(source) && !/\\p\{/i.test(translated);
  return new RegExp(translated, [...new Set(countsUnits ? flags : `${flags}u`)].join(''));
}

/** Whether the pattern surely accepts the text. */
export function accepts(source: unknown, text: string): boolean {
  try {
    return typeof source === 'string' && translatePattern(source).test(text);
  } catch {
    return false;
  }
}
