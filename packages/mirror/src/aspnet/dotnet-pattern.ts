// .NET's `\d`, `\w` and `\s` cover every script, and its syntax has parts that JavaScript reads otherwise or not at all.

const word = String.raw`\p{L}\p{Mn}\p{Nd}\p{Pc}`;

/** Each set as the inside of a class. A class cannot hold a negated one, so `\W` lists all the other categories. */
const sets: Readonly<Record<string, string>> = {
  '\\d': String.raw`\p{Nd}`,
  '\\D': String.raw`\P{Nd}`,
  '\\s': String.raw`\p{White_Space}`,
  '\\S': String.raw`\P{White_Space}`,
  '\\w': word,
  '\\W': String.raw`\p{Mc}\p{Me}\p{Nl}\p{No}\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{Z}\p{C}`,
};

const endOrLastBreak = String.raw`(?=\n?$)`;

const outsideClasses: Readonly<Record<string, string>> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': endOrLastBreak,
  $: endOrLastBreak,
  '\\b': `(?:(?<=[${word}])(?![${word}])|(?<![${word}])(?=[${word}]))`,
  '\\B': `(?:(?<=[${word}])(?=[${word}])|(?<![${word}])(?![${word}]))`,
  '{': '\\{',
  '}': '\\}',
  ']': '\\]',
};

const escape = String.raw`\\(?:[pP]\{\w*\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|k<\w+>|\d+|[^])`;
const characterClass = String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const groupOpening = String.raw`\(\?(?:#[^)]*\)|[:=!]|<[=!]|<[A-Za-z_]\w*>|'[A-Za-z_]\w*'|[^]?)`;
const tokenPattern = /* @__PURE__ */ new RegExp(
  String.raw`${escape}|${characterClass}|${groupOpening}|\{\d+(?:,\d*)?\}|[^]`,
  'g',
);
const memberPattern = /* @__PURE__ */ new RegExp(`${escape}|[^]`, 'g');

function unsupported(token: string): never {
  throw new SyntaxError(`The pattern uses ${token}, for which JavaScript has no sure equal.`);
}

const isSet = (token = ''): boolean => /^\\[dswp]/i.test(token);

/** An escape that means the same with and without the flag `u`. */
function translateEscape(token: string): string {
  if (/^\\([tnrfv]|[pP]\{[A-Z][a-z]?\}|[xuc].+|[\\^$.*+?()[\]{}|/])$/.test(token)) return token;
  return /^\\[^\da-zA-Z]$/.test(token) ? `\\u${token.charCodeAt(1).toString(16).padStart(4, '0')}` : unsupported(token);
}

function translateClass(token: string): string {
  const opening = token.startsWith('[^') ? '[^' : '[';
  const members = token.slice(opening.length, -1).match(memberPattern) ?? unsupported(token);
  const translated = members.map((member, index) => {
    const [before, after] = [members[index - 1], members[index + 1]];
    // Subtraction, as in `[a-z-[aeiou]]`.
    if (member === '-' && before && after === '[') unsupported(`${token}]`);
    if (member === ']' || (member === '-' && (isSet(before) || isSet(after)))) return `\\${member}`;
    return member.length > 1 ? (sets[member] ?? translateEscape(member)) : member;
  });
  return `${opening}${translated.join('')}]`;
}

function translateGroup(token: string): string {
  if (token.startsWith('(?#') && token.endsWith(')')) return '';
  if (/^\(\?'\w+'$/.test(token)) return `(?<${token.slice(3, -1)}>`;
  return /^\(\?([:=!]|<.+)$/.test(token) ? token : unsupported(`${token}…)`);
}

/** A .NET pattern that matches the same texts in JavaScript. Throws a SyntaxError if there is no sure translation. */
export function translateDotNetPattern(source: string): RegExp {
  const [, start = '', modes = '', rest = source] = /^(\^?)\(\?([is]+)\)([^]*)$/.exec(source) ?? [];
  const tokens = (start + rest).match(tokenPattern) ?? [];
  // .NET numbers its named groups last.
  const hasNamedGroups = tokens.some((token) => /^\(\?[<']\w/.test(token));

  function translate(token: string, index: number): string {
    // The match must span the text anyway, so the last `$` can stay as it is.
    if (token === '$' && index === tokens.length - 1) return token;
    if (token === '.') return modes.includes('s') ? '[^]' : '[^\\n]';
    if (token.startsWith('(?')) return translateGroup(token);
    if (token.startsWith('[') && token.length > 1) return translateClass(token);
    if (/^\\k</.test(token) || (/^\\[1-9]$/.test(token) && !hasNamedGroups)) return token;
    if (sets[token]) return `[${sets[token]}]`;
    return outsideClasses[token] ?? (token.startsWith('\\') ? translateEscape(token) : token);
  }

  const translated = tokens.map(translate).join('');
  // Without the flag `u`, JavaScript counts UTF-16 units as .NET does. Only the categories need it.
  const needsUnicode = tokens.some((token) =>
    (token.match(memberPattern) ?? []).some((one) => isSet(one) || /^\\b$/i.test(one)),
  );
  return new RegExp(translated, (modes.includes('i') ? 'i' : '') + (needsUnicode ? 'u' : ''));
}
