import { numberConventions } from '../locale/number-conventions.ts';
import { writeNumber } from '../number/write-number.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import { StoredFile } from './stored-file.ts';
import { refusedCharacter, unstorable } from './text.ts';
import { isFile } from '../type/is-file.ts';

export interface FileOptions {
  /** In bytes. */
  readonly maxSize?: number;
  /** As in the `accept` attribute: `.pdf`, `application/pdf`, `image/*`. It goes by name and declared type, not by content. */
  readonly accept?: readonly string[];
}

function showSize(bytes: number, { locale }: Options): string {
  const units = [
    [2 ** 20, 'MiB'],
    [1e6, 'MB'],
    [2 ** 10, 'KiB'],
    [1e3, 'kB'],
  ] as const;
  const [size, unit] = units.find(([one]) => bytes % one === 0) ?? [1, 'B'];
  return `${writeNumber(`${bytes / size}`, numberConventions(locale, 'decimal'), true)} ${unit}`;
}

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind === '*/*') return true;
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type.split(';')[0] === kind;
}

const noFile = (): Failure => new Failure('format', 'Choose a file.', { reason: 'file' });

/** An uploaded file. JSON cannot carry one, so its wire form only describes it; send it with `toFormData`. */
export function file(settings: FileOptions = {}): Type<File> {
  const { maxSize, accept: kinds } = settings;
  function accept(value: unknown, options: Options): File | Failure | null {
    // The cast: only a program that works with a record meets a stored file, and `load` and `bind` tell it so.
    if (!isFile(value))
      return ((value instanceof StoredFile ? value : options.storedFile?.(value)) as File) ?? noFile();
    // This is what a browser sends for an empty file input.
    if (value.size === 0 && (value.name === '' || value.name === 'undefined')) return null;
    const refused = unstorable(value.name);
    if (refused) return refusedCharacter(refused);
    if (maxSize !== undefined && value.size > maxSize) {
      return new Failure(
        'range',
        'Choose a file of at most {max}.',
        { reason: 'fileSize', max: maxSize },
        { max: showSize(maxSize, options) },
      );
    }
    if (!kinds || kinds.some((kind) => isOfKind(value, kind.toLowerCase()))) return value;
    return new Failure(
      'format',
      'Choose a file of this kind: {accept}.',
      { reason: 'fileKind', accept: kinds },
      { accept: kinds.join(', ') },
    );
  }
  return new Type<File>('file', settings, {
    parse: accept,
    accept,
    entry: { control: 'file' },
    format: ({ name }) => name,
    toJSON: (value) =>
      value instanceof StoredFile ? value.stored : { name: value.name, size: value.size, type: value.type },
  });
}
