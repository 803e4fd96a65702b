import type { Condition } from '../rules/rule.ts';
import type { Codec } from '../type/codec.ts';
import { Failure, overLimit, wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Path, Result } from '../type/result.ts';
import { type Place, type Run, type Source, toIssue } from '../type/run.ts';
import { type Infer, type OptionalOptions, toJSON, Type, type Unchecked } from '../type/type.ts';
import { containerCodec } from './container.ts';
import { type FormInput, forEachEntry, isEmptyInput, readMember, splitName, withEntry } from './form-entries.ts';

export const rowLimit = ({ limits }: Options): number => limits?.rows ?? 10_000;

const tooManyRows = (options: Options): Failure => overLimit('rows', rowLimit(options), 'Give at most {limit} items.');

/** The keys that rows had in a form, where there were gaps or no numbers, so that issues name the fields that were sent. */
const sentIndexes = /* @__PURE__ */ new WeakMap<unknown[], Path>();

/** Rows by index, and after them those from a repeated key. Gaps are closed. */
function sortRows(item: Type, input: unknown, options: Options): unknown[] | Failure {
  const keyed = new Map<Path[number], unknown>();
  const repeated: unknown[] = [];
  // ASP.NET's forms list their rows under the name `Index`. Then those are the rows, whatever their keys.
  const listed = new Set<Path[number]>();
  const keyOf = (step: string): Path[number] => (/^(0|[1-9]\d{0,8})$/.test(step) ? +step : step);
  forEachEntry(input, (value, name) => {
    const [head, rest] = splitName(name);
    if (name === '') repeated.push(value);
    else if (!/^index$/i.test(name)) keyed.set(keyOf(head), withEntry(keyed.get(keyOf(head)), rest, value));
    else for (const step of [value].flat()) if (!isEmptyInput(step)) listed.add(keyOf(String(step)));
  });
  const keys = listed.size > 0 ? [...listed] : [...keyed.keys()].sort((first, second) => +first - +second);
  if (listed.size === 0) {
    if (!keys.every((key) => /^\d+$/.test(`${key}`))) return wrongKind('rows[0], rows[1], …');
    if (keys.some((key) => +key >= rowLimit(options))) return tooManyRows(options);
  }
  // A lone blank is how a form says that nothing was picked.
  if (repeated.length === 1 && isEmptyInput(repeated[0])) repeated.pop();
  const loose = Array.isArray(input) ? repeated : repeated.flat();
  const { kind, optional, default: fallback } = item.definition;
  // A group of checkboxes sends that blank beside its picks too, and so does a file input beside stored files.
  const arePicks = (kind === 'choice' || kind === 'file') && !optional && fallback === undefined;
  const rows = [...keys.map((key) => keyed.get(key)), ...loose.filter((row) => !arePicks || !isEmptyInput(row))];
  if (loose.length === 0) sentIndexes.set(rows, keys);
  return rows;
}

/** Rows are the one thing that input can multiply, so the limit of issues is applied after each. */
function capIssues(place: Place, run: Run): void {
  const { issues, options } = run;
  const limit = options.limits?.issues ?? 1000;
  if (run.full || issues.length <= limit) return;
  run.full = true;
  issues.length = limit;
  issues.push({ ...toIssue(overLimit('issues', limit, 'There are more mistakes.'), place, options), path: [] });
}

/** Rows of one type. */
export class ArrayType<Item extends Type = Type, Value = Infer<Item>[]> extends Type<Value> {
  declare readonly item: Item;
  /** Reads rows from an array of texts, such as `params.getAll('id')`, or from entries named by index. */
  declare parse: (input: FormInput | string | null | undefined, options?: Options) => Result<Value>;
  declare optional: (options?: OptionalOptions) => ArrayType<Item, Value | null>;
  declare skipRules: (condition?: Condition) => ArrayType<Item, Unchecked<Value>>;

  /** @internal */
  constructor(item: Item, kind = 'array', text?: Pick<Codec<unknown[]>, 'format'>) {
    if (!(item instanceof Type)) throw new TypeError(`Give ${kind}() the type of its items, as in ${kind}(text()).`);
    super(kind, {}, {
      ...containerCodec((rows: unknown[]) => rows.map((row) => toJSON(item, row))),
      ...text,
    } as Codec<never>);
    Object.assign(this, { item, hasMembers: true });
  }

  /** @internal */
  override readInput(input: unknown, source: Source, options: Options): unknown {
    if (source !== 'text') return input == null ? null : this.readRows(input, source, options);
    const rows = sortRows(this.item, input, options);
    if (rows instanceof Failure) return rows;
    const { optional, default: fallback } = this.definition;
    const mayBeLeftOut = optional || (fallback !== undefined && input === undefined);
    return rows.length === 0 && mayBeLeftOut ? null : this.readRows(rows, source, options);
  }

  /** @internal */
  readRows(rows: unknown, source: Source, options: Options): unknown[] | Failure {
    if (!Array.isArray(rows)) return wrongKind('array');
    if (rows.length > rowLimit(options)) return tooManyRows(options);
    const values = [...rows].map((row) => readMember(this.item, row, source, options));
    const indexes = sentIndexes.get(rows);
    if (indexes) sentIndexes.set(values, indexes);
    return values;
  }

  /** @internal */
  override judgeMembers(parent: Place, run: Run): void {
    const type = this.item;
    const rows = parent.value as unknown[];
    const indexes = sentIndexes.get(rows);
    // The value goes to the caller, who may validate it again without the gaps.
    sentIndexes.delete(rows);
    for (let index = 0; index < rows.length && !run.full; index++) {
      (run.memory ?? type).judge({ type, value: rows[index], parent, key: indexes?.[index] ?? index }, run);
      capIssues(parent, run);
    }
  }
}

/** Rows, from names such as `lines.0.price` or from a repeated key. With no rows the value is `[]`. */
export const array = <Item extends Type>(item: Item): ArrayType<Item> => new ArrayType(item);
