import { isNumber, type Token } from './tokens.ts';

/** A word such as `pm` or `Uhr`, which only a time can have. */
export function isTimeWord(token: Token | undefined): boolean {
  if (!token || isNumber(token) || token.month !== undefined || token.weekdays) return false;
  return token.filler !== 'date';
}

const isPeriod = (token: Token | undefined): boolean => isTimeWord(token) && !!token && 'hours' in token;

/** Whether the tokens name a month, or begin like `30/01/2024`. */
function hasMonth(tokens: Token[]): boolean {
  const marks = tokens.slice(1, 3).map((token) => (isNumber(token) ? token.after : 'w'));
  return /^([./-])\1$/.test(marks.join('')) || tokens.some((token) => !isNumber(token) && token.month !== undefined);
}

/** The date's tokens and the time's. The time comes last, or first if a colon or a word such as `pm` marks it. */
export function splitTokens(tokens: Token[]): [date: Token[], time: Token[]] {
  const [first, second, third] = tokens.filter(isNumber);
  const hasColon = second?.after === ':';
  if (first && first.digits.length < 3 && (hasColon || isPeriod(tokens[tokens.indexOf(first) + 1]))) {
    let end = tokens.indexOf(hasColon ? (third?.after === ':' ? third : second) : first) + 1;
    while (isTimeWord(tokens[end])) end++;
    return [tokens.slice(end), tokens.slice(0, end)];
  }
  let parts = 0;
  const last = tokens.findIndex((token, index) => {
    if (isNumber(token)) parts += token.digits.length > 4 ? (parts ? 2 : 3) : 1;
    // Spanish `mar` before a whole date is Tuesday.
    else if (token.month !== undefined && !(token.weekdays && hasMonth(tokens.slice(index + 1)))) parts++;
    return parts >= 3;
  });
  const rest = last < 0 ? [] : tokens.slice(last + 1);
  const isTime = (token: Token): boolean => isNumber(token) || !!token.hours || !(token.weekdays || token.isCommonEra);
  if (!rest.some((token) => isNumber(token) || isPeriod(token))) return [tokens, []];
  return [[...tokens.slice(0, last + 1), ...rest.filter((token) => !isTime(token))], rest.filter(isTime)];
}
