import type { Json } from '../type/result.ts';

/** A file that a record already has. It has no content: keep it, or put a `File` or `null` in its place. */
export class StoredFile {
  readonly name: string;
  /** In bytes, if the record says. */
  readonly size: number | undefined;
  /** The media type, or the empty text. */
  readonly type: string;
  /** What the record holds for it: an object with a `name`, or a path or URL. */
  readonly stored: Json;

  /** @internal */
  constructor(stored: Json, name: string, size?: unknown, type?: unknown) {
    this.name = name;
    this.size = typeof size === 'number' ? size : undefined;
    this.type = typeof type === 'string' ? type : '';
    this.stored = stored;
  }

  /** @internal The text that stands for it in a form, where a new file stands as itself. */
  get entry(): string {
    return JSON.stringify({ stored: this.stored });
  }
}
