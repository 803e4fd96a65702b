import { renderMessage } from '../messages/message.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { pathTo, type Place, type Run, type Source } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { ArrayType } from './array.ts';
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
    return failure || this.readRows(pieces, source, options);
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
      issues[before + offset] = { ...issue, message: renderMessage(item, this.definition, options) };
    }
  }
}

/** Several values in one box, separated by commas, semicolons or lines. */
export const list = <Item extends Type>(item: Item): ArrayType<Item> => new ListType(item);
