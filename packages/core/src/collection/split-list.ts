import { isBlank } from '../locale/plain-text.ts';
import { Failure, suggesting } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';

type Piece = string | Failure;

const comma = /[,，、،]/;
// The ideographic comma is as wide as a comma and a space, and no number has it.
const spacedComma = /[,，،](?:\s|$)|、/;
const mayBeGrouped = /\p{Nd}[,，]\p{Nd}{3}(?!\p{Nd})/u;

const spacesBetweenNumbers = /(?<=\p{Nd}) +(?=\p{Nd})/gu;

const splitAt = (text: string, mark: RegExp): string[] => text.split(mark).filter((piece) => !isBlank(piece));

/** A piece that may be several items or one. Its suggestions stand for the piece alone. */
function unclear(parts: readonly string[], asOne: string | false): Failure {
  const failure = new Failure('ambiguous', 'Separate the items with semicolons.', { reason: 'list' });
  return suggesting(failure, [parts.join('; '), ...(asOne ? [asOne.trim()] : [])]);
}

/** `1 2 3` is three numbers, and `101 102 103` may be one. */
function splitAtSpaces(piece: string, isAlone: boolean, item: Type, options: Options): Piece[] {
  const parts = piece.split(spacesBetweenNumbers);
  if (!parts[1]) return [piece];
  const value = item.read(piece, 'text', options);
  const isNumber = !(value instanceof Failure && value.code === 'format');
  // Where the locale groups with spaces, other separators show that these are none.
  if (isNumber && !isAlone && /\s/.test(item.codec.layout?.(options).group ?? '')) return [piece];
  const mayBeGroups = parts.slice(1).some((part) => /^\p{Nd}{3}(?!\p{Nd})/u.test(part));
  return mayBeGroups || isNumber ? [unclear(parts, isNumber && parts.join(''))] : parts;
}

function splitNumbers(chunk: string, isAlone: boolean, item: Type, options: Options): Piece[] {
  const layout = item.codec.layout?.(options);
  const pieces = splitAt(chunk, spacedComma);
  if (layout?.decimal === ',' && layout.places !== 0) return pieces;
  return pieces.flatMap((piece): Piece[] => {
    if (!comma.test(piece)) return [piece];
    const value = item.read(piece, 'text', options);
    const isNumber = !(value instanceof Failure && value.code === 'format');
    const looksGrouped = layout?.group === ',' ? mayBeGrouped.test(piece) : /\d,0\d/.test(piece);
    // Where other separators are in use, a comma inside a number is part of it.
    if (isNumber && (!isAlone || (looksGrouped && pieces.length > 1))) return [piece];
    // `1,2, 3` could be two numbers or three.
    const isUnclear = looksGrouped || (isNumber && pieces.length > 1);
    if (!isUnclear) return piece.split(comma);
    return [unclear(piece.split(comma), piece)];
  });
}

function splitOthers(chunk: string, isAlone: boolean, item: Type, options: Options): string[] {
  if (item.definition.kind === 'url') return chunk.split(/[,;，、،；؛](?=\s|$|https?:\/\/)/i);
  const reads = (piece: string): boolean => !(item.read(piece, 'text', options) instanceof Failure);
  // Dates have commas of their own. Other items keep one only if it is clearly no separator.
  const keepsComma = (piece: string): boolean =>
    reads(piece) && (!isAlone || !!item.codec.pattern || !splitAt(piece, comma).every(reads));
  const isOne = (piece: string): boolean => !comma.test(piece) || keepsComma(piece);
  if (isOne(chunk)) return [chunk];
  return chunk.split(spacedComma).flatMap((piece) => (isOne(piece) ? [piece] : piece.split(comma)));
}

/** Spaces separate items such as addresses, if the text reads only that way. */
function splitWords(piece: string, item: Type, options: Options): string[] {
  const words = piece.trim().split(/ +/);
  const reads = (text: string): boolean => !(item.read(text, 'text', options) instanceof Failure);
  return words[1] && item.codec.textual && !reads(piece) && words.every(reads) ? words : [piece];
}

/** Cuts text at line breaks, tabs, semicolons, and those commas that cannot belong to an item. Quotes keep an item whole. */
export function splitList(input: string, item: Type, options: Options): Piece[] {
  const quoted: string[] = [];
  // Quoted items wait aside behind a NUL and their number. No item may hold a NUL itself.
  const setAside = (_: string, inside: string): string => `\0${quoted.push(inside.replaceAll('""', '"'))}`;
  const text = input.includes('\0')
    ? input
    : input.trim().replace(/(?<=^|[,;\n\t] ?)"((?:[^"]|"")*)"(?= ?(?:[,;\r\n\t]|$))/g, setAside);
  const { kind } = item.definition;
  const chunks = text.split(kind === 'url' ? /[\r\n\t]/ : /[;；؛\r\n\t]/);
  const isAlone = chunks.length === 1;

  function splitChunk(chunk: string): Piece[] {
    // Any text could hold a comma, so commas separate only where nothing else does.
    if (kind === 'text') return isAlone ? chunk.split(comma) : [chunk];
    if (!item.codec.layout)
      return splitOthers(chunk, isAlone, item, options).flatMap((one) => splitWords(one, item, options));
    const pieces = splitNumbers(chunk, isAlone, item, options);
    return pieces.flatMap((piece) =>
      typeof piece === 'string' ? splitAtSpaces(piece, isAlone && !pieces[1], item, options) : piece,
    );
  }
  const restore = (piece: string): string =>
    quoted.length > 0 ? piece.replace(/\0(\d+)/g, (_, number) => quoted[number - 1] ?? '') : piece;
  return chunks
    .flatMap(splitChunk)
    .filter((piece) => typeof piece !== 'string' || !isBlank(piece))
    .map((piece) => (typeof piece === 'string' ? restore(piece.trim()) : piece));
}

/** Writes items so that `splitList` finds them again. */
export function joinList(texts: readonly string[], item: Type, options: Options): string {
  const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const needsQuotes = item.codec.layout ? /[;\t]/ : /[,;\r\n\t，、،；؛]|^["\s]|\s$/;
  const items = texts.map((text) => (needsQuotes.test(text) ? quote(text) : text));
  if (!item.codec.layout || !texts.some((text) => comma.test(text))) return items.join(', ');
  // A lone `1,234` needs the semicolon to show that its comma is no separator.
  const needsEnd = items.length === 1 && item.codec.layout(options).decimal !== ',';
  return items.join('; ') + (needsEnd ? ';' : '');
}
