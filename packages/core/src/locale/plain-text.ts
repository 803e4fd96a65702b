export const asciiDigits = '0123456789';

/** White space and invisible characters alone count as no text. */
export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && /^[\s\x85\p{Cf}]*$/u.test(text);
}

/** Drops direction marks, zero-width characters and the white space around the text. */
export const visibleText = (text: string): string => text.replace(/\p{Cf}/gu, '').trim();

// Unicode counts the wave as a dash, but `〜5` means "up to 5".
const dash = /(?![〜〰])[\p{Pd}−]/u;

// What a Japanese input method makes of the keys `-`, `.` and `/`. They are also parts of words and sentences.
const japaneseMarks: Readonly<Record<string, string>> = { ー: '-', '。': '.', '・': '/' };
// So they count as marks only between digits.
const notAscii = /([ー。・](?<=\p{Nd}.)(?=\p{Nd}))|[^\0-~]/gu;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

function plainCharacter(character: string, digits: string): string {
  const code = character.codePointAt(0) ?? 0;
  const own = [...digits].indexOf(character);
  if (own >= 0) return `${own}`;
  if (isDigit(code)) {
    // Unicode lays out every script's digits in a run from zero to nine.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return `${(code - zero) % 10}`;
  }
  if (code > 0xff00 && code < 0xffe7) return character.normalize('NFKC');
  return character
    .replace(/\p{Cf}/u, '')
    .replace(dash, '-')
    .replace(/\p{Zs}/u, ' ')
    .replace(/[‘’ʼ´]/, "'");
}

/** Gives digits of any script, full-width forms, dashes, spaces and apostrophes their ASCII form. `²` and `½` stay. */
export const plainText = (text: string, digits = asciiDigits): string =>
  text.replace(notAscii, (character, mark?: string) => japaneseMarks[mark ?? ''] ?? plainCharacter(character, digits));

/** The ASCII character on the key that gave this one. */
export const plainKey = (character: string): string =>
  japaneseMarks[character] ?? plainCharacter(character, asciiDigits);

export const withDigits = (text: string, digits: string): string =>
  text.replace(/\d/g, (digit) => [...digits][+digit] ?? digit);
