import { renderMessage } from '../messages/message.ts';
import { Failure, suggesting } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { pathTo, type Place, type Run, type Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { ArrayType, rowLimit } from './array.ts';
import { joinList, splitList } from './split-list.ts';

class ListType<Item extends Type> extends ArrayType<Item> {
  constructor(item: Item) {
    super(item, 'list', {
      format: (items, options) =>
        joinList(
          items.map((one) => item.format(one, options)),
          item,
          options,
        ),
    });
    if (item.hasMembers || 'item' in item) throw new TypeError('A list holds single values. Use array() for rows.');
    Object.assign(this, { hasMembers: false });
    this.codec.pickRepeated = (texts) => texts.join('\n');
  }

  override readInput(input: unknown, source: Source, options: Options): unknown {
    const pieces = source === 'text' && typeof input === 'string' ? splitList(input, this.item, options) : input;
    // An empty box and an empty list are the same thing, but the default may be `[]`.
    const isEmpty = Array.isArray(pieces) && pieces.length === 0 && pieces !== this.definition.default;
    if (pieces == null || isEmpty) return null;
    const failure = Array.isArray(pieces) && pieces.find((piece) => piece instanceof Failure);
    if (!failure) return this.readRows(pieces, source, options);

    const isItem = (piece: unknown): boolean =>
      typeof piece === 'string' && !(this.item.read(piece, 'text', options) instanceof Failure);
    // The closing semicolon shows that a lone item's comma is no separator.
    const asWhole = (text: string): string =>
      pieces.map((piece) => (piece === failure ? text : piece)).join('; ') + (text.includes(',') ? ';' : '');
    const wholeTexts = pieces.length > rowLimit(options) ? [] : (failure.suggestions ?? []).map(asWhole);
    const isOnlyFault = pieces.every((piece) => piece === failure || typeof piece === 'string');
    return suggesting(
      failure,
      wholeTexts.filter((text) => isOnlyFault && splitList(text, this.item, options).every(isItem)),
    );
  }

  /** The items share one box, so a message says which of them it is about. */
  override judgeMembers(place: Place, run: Run): void {
    const { issues, options } = run;
    const before = issues.length;
    super.judgeMembers(place, run);
    const depth = issues.length > before ? pathTo(place).length : 0;
    for (const [offset, issue] of issues.slice(before).entries()) {
      const index = issue.path[depth];
      if (typeof index !== 'number') continue;
      const item = new Failure('item', 'Item {position}: {message}', { position: index + 1, message: issue.message });
      const { suggestions = [], ...rest } = issue;
      const whole = suggestions.flatMap((text) => this.withItem(place.value as unknown[], index, text, options));
      const message = renderMessage(item, this.definition, options);
      issues[before + offset] = { ...rest, message, ...(whole[0] && { suggestions: whole }) };
    }
  }

  /** The whole list with one item's text replaced, since a suggestion fills the box. None while another item is unreadable. */
  withItem(items: readonly unknown[], index: number, text: string, options: Options): string[] {
    if (items.some((one, at) => at !== index && one instanceof Failure)) return [];
    const texts = items.map((one, at) => (at === index ? text : this.item.format(one, options)));
    return [joinList(texts, this.item, options)];
  }
}

/** Several values in one box, separated by commas, semicolons or lines. */
export const list = <Item extends Type>(item: Item): ArrayType<Item> => new ListType(item);
