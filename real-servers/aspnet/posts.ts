import { type Change, combine } from '../changes.ts';

/** The text of an entry, or of all entries of one name. */
export type Texts = string | readonly string[];

/** Texts on both sides of each bound. Where the input is no text box, they are those that a browser can send. */
const nearBounds = (point: string, group: string): Record<string, readonly Texts[]> => ({
  Name: ['', '   ', '\u200b\u200b', 'A', 'A ', '😀', 'x'.repeat(20), 'x'.repeat(21), '😀'.repeat(11)],
  Note: ['x'.repeat(10), 'x'.repeat(11), ' '.repeat(11), ' a ', 'a\r\nb', 'xxxx\r\nxxxxx'],
  Email: ['', 'ann', 'ann@gmail', 'a@b@c', '@b', 'a@', 'jörg @müller.de'],
  Password: ['ab', 'abc'],
  Again: ['abc', ' '],
  Site: ['HTTP://localhost', 'ftp://a b', 'https://', 'example.org', 'mailto:a@b'],
  Phone: ['+1 (415) 555.01-32', '1 EXT. 23 ', '1x2', '١٢٣', '()', '1 x', 'x1', '1/2', '1 x2 3', '1+2'],
  Card: [
    '4111-1111 1111 1111',
    '4111111111111112',
    '4111.1111.1111.1111',
    '４１１１１１１１１１１１１１１１',
    '18',
    '-',
  ],
  Code: ['12', '123', '١٢', 'aé', 'a', 'Ab', 'a b'],
  Picture: ['a.PNG', '.jpg', 'apng', 'a.png.exe', 'a.png ', 'a.png/b'],
  Age: ['17', '18', '120', '121', '18.5', '18.0', '1e2', '018'],
  Count: ['', '-1', '2147483647', '2147483648'],
  Price: [
    ...['', '0', `0${point}01`, `9999${point}99`, `9999${point}991`, '10000', '-1', 'x', ` 5 `, '+5', '1e2', '5 €'],
    ...[`1${group}234${point}5`, `1${group}234`, `1${point}234`, `1${group}5`, `${point}5`, `5${point}`, '1 234', '١٢'],
  ],
  Weight: ['', '1.234', '2000.5', '2000.51', '-0.1', '1e3', '.5'],
  Rating: ['1', '10', `0${point}4`, `0${point}6`, `5${point}5`, `10${point}4`, '11'],
  Fee: [`0${point}49`, `0${point}5`, `99${point}5`, `99${point}51`],
  Ratio: ['', `-0${point}1`, '1e-7', '5-', '(5)', 'NaN'],
  Day: ['', '2024-02-29', '0001-01-01', '9999-12-31', '10000-01-01'],
  Born: ['2024-01-30', 'soon', point === ',' ? '30.01.2024' : '1/30/2024'],
  Due: ['2024-01-01', '2024-01-02', '2024-12-31', '2025-01-01'],
  At: ['', '2024-01-02T09:05', '2024-01-02T09:05:07.123'],
  Slot: ['', '00:00', '23:59:59', '09:05:07.123'],
  Gift: [['true', 'false']],
  Terms: ['false'],
  Insured: ['true', 'false'],
  Size: ['0', '2'],
  Shelf: ['2'],
  Tags: ['a', ['b', 'a'], ['a', 'b', 'c']],
  'Address.City': ['', 'x'.repeat(10), 'x'.repeat(11)],
  'Lines[1].Qty': ['', '0', '99', '100'],
  'Lines[1].Cost': [`1${point}234`, `500${point}5`, `500${point}6`],
  'Lines.Index': [['1', '0'], ['1'], ['a', '0']],
});

export const posts = (count: number, culture: string): Change<Texts>[][] =>
  combine(culture === 'de-DE' ? nearBounds(',', '.') : nearBounds('.', ','), count);

/** What the page posts, with these changes. */
export function entriesWith(untouched: URLSearchParams, changes: readonly Change<Texts>[]): URLSearchParams {
  const entries = new URLSearchParams(untouched);
  for (const [path, texts] of changes) {
    entries.delete(`Input.${path}`);
    for (const text of [texts].flat()) entries.append(`Input.${path}`, text);
  }
  // A row that a script has added, under a key of its own.
  if (entries.getAll('Input.Lines.Index').includes('a')) entries.append('Input.Lines[a].Qty', '3');
  return entries;
}
