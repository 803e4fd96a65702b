import { StoredFile, UnreadableText } from 'typedfield';

/** A value as source code. Unlike JSON, it shows a bigint, a Date, a File or unreadable text for what it is. */
export function literal(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `Date(${literal(value.toISOString())})`;
  if (value instanceof File) return `File(${literal(value.name)})`;
  if (value instanceof StoredFile) return `StoredFile(${literal(value.name)})`;
  if (value instanceof UnreadableText) return `UnreadableText(${literal(value.text)})`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return enclose('[', value.map(literal), ']');
  return enclose(
    '{ ',
    Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .map(([key, member]) => `${key}: ${literal(member)}`),
    ' }',
  );
}

function enclose(open: string, members: string[], close: string): string {
  const line = members.join(', ');
  if (line === '') return open.trim() + close.trim();
  if (line.length <= 44 && !line.includes('\n')) return open + line + close;
  return `${open.trim()}\n${members.join(',\n').replace(/^/gm, '  ')}\n${close.trim()}`;
}
