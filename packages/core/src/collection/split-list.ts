import { isBlank } from '../locale/plain-text.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Type } from '../type/type.ts';

const mayBeGrouped = /\d,\d{3}(?!\d)/;

function splitNumbers(chunk: string, isAlone: boolean, item: Type, options: Options): (string | Failure)[] {
  const layout = item.codec.layout?.(options);
  const pieces = chunk.split(/,(?:\s|$)/).filter((piece) => !isBlank(piece));
  if (layout?.decimal === ',' && layout.places !== 0) return pieces;
  return pieces.flatMap((piece): (string | Failure)[] => {
    const looksGrouped = layout?.group === ',' ? mayBeGrouped.test(piece) : /\d,0\d/.test(piece);
    const isOne = !(item.read(piece, 'text', options) instanceof Failure);
    // Where other separators are in use, a comma inside a readable number is part of it.
    if (isOne && (!isAlone || pieces.length > 1)) return [piece];
    const unclear = new Failure('ambiguous', 'Separate the items with semicolons.', { reason: 'list' });
    return looksGrouped ? [unclear] : piece.split(',');
  });
}

function splitOthers(chunk: string, item: Type, options: Options): string[] {
  const isOne = (piece: string): boolean =>
    !piece.includes(',') || !(item.read(piece, 'text', options) instanceof Failure);
  if (item.definition.kind === 'url') return chunk.split(/[,;](?=\s|$|https?:\/\/)/i);
  return isOne(chunk) ? [chunk] : chunk.split(/,\s/).flatMap((piece) => (isOne(piece) ? [piece] : piece.split(',')));
}

/** Cuts text at line breaks, tabs, semicolons, and those commas that cannot belong to an item. Quotes keep an item whole. */
export function splitList(input: string, item: Type, options: Options): (string | Failure)[] {
  const quoted: string[] = [];
  // Quoted items wait aside behind a NUL and their number. No item may hold a NUL itself.
  const text = input.includes('\0')
    ? input.replaceAll('\0', '\0\0')
    : input
        .trim()
        .replace(
          /(?<=^|[,;\n\t] ?)"((?:[^"]|"")*)"(?= ?(?:[,;\r\n\t]|$))/g,
          (_, inside: string) => `\0${quoted.push(inside.replaceAll('""', '"'))}`,
        )
        .replace(/[，、،]/g, (mark) => (item.codec.layout ? mark : ','))
        .replace(/[；؛]/g, ';');
  const { kind } = item.definition;
  const chunks = text.split(kind === 'url' ? /[\r\n\t]/ : /[;\r\n\t]/);
  const isAlone = chunks.length === 1;

  function splitChunk(chunk: string): (string | Failure)[] {
    // Any text could hold a comma, so commas separate only where nothing else does.
    if (kind === 'text') return isAlone ? chunk.split(',') : [chunk];
    return item.codec.layout ? splitNumbers(chunk, isAlone, item, options) : splitOthers(chunk, item, options);
  }
  const restore = (piece: string): string =>
    quoted.length > 0 ? piece.replace(/\0(\d+)/g, (_, number) => quoted[number - 1] ?? '') : piece;
  return chunks
    .flatMap(splitChunk)
    .filter((piece) => typeof piece !== 'string' || !isBlank(piece))
    .map((piece) => (typeof piece === 'string' ? restore(piece.trim()) : piece));
}

/** Writes items so that `splitList` finds them again. */
export function joinList(texts: readonly string[], item: Type): string {
  const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const needsQuotes = item.codec.layout ? /[;\t]/ : /[,;\r\n\t，、،；؛]|^["\s]|\s$/;
  const items = texts.map((text) => (needsQuotes.test(text) ? quote(text) : text));
  if (!item.codec.layout || !texts.some((text) => text.includes(','))) return items.join(', ');
  return items.join('; ') + (items.length === 1 && mayBeGrouped.test(items[0] ?? '') ? ';' : '');
}
