import type { Issue } from '../type/result.ts';

type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** The members of `Value` that `Source` surely has. */
type SharedKey<Value, Source> = keyof Value &
  { [Key in keyof Source]-?: undefined extends Source[Key] ? never : Key }[keyof Source];

type ItemOf<Rows> = Rows extends readonly (infer Item)[] ? Item : unknown;

/** What mapping a `Source` gives: the value, in which the members that the source may lack are optional. */
export type Mapped<Value, Source> = Value extends readonly (infer Item)[]
  ? Mapped<Item, NonNullable<ItemOf<Source>>>[]
  : Value extends Record<string, unknown>
    ? Flat<
        { [Key in SharedKey<Value, Source>]: Mapped<Value[Key], NonNullable<Source[Key]>> } & {
          [Key in Exclude<keyof Value, SharedKey<Value, Source>>]?: Mapped<Value[Key], unknown>;
        }
      >
    : Value;

/** A value with gaps where members or items could not be converted. */
export type Gapped<Value> = Value extends readonly (infer Item)[]
  ? (Gapped<Item> | undefined)[]
  : Value extends Record<string, unknown>
    ? { [Key in keyof Value]?: Gapped<Value[Key]> }
    : Value;

/** A `Result` that, when it fails, still holds what could be converted. */
export type MapResult<Value, Rest = Gapped<Value>> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issues: readonly Issue[]; readonly partial: Rest };

/** A group is written member by member into one that is there. Any other value replaces what was there. */
type Holds<Slot, Value> = [Value] extends [Slot]
  ? true
  : [Slot, Value] extends [object, Record<string, unknown>]
    ? [Misfit<Slot, Value>] extends [never]
      ? true
      : false
    : false;

type Misfit<Target, Value> = {
  [Key in keyof Value]-?: Key extends keyof Target
    ? Holds<Target[Key], Exclude<Value[Key], undefined>> extends true
      ? never
      : Key
    : Key;
}[keyof Value];

type Written<Value, Source> = Pick<Mapped<Value, Source>, keyof Mapped<Value, Source> & keyof Source>;

/** An object to write into. The compiler's error names the members that it lacks, or holds in another type. */
export type Into<Target, Value, Source> = Target &
  NoInfer<
    [Misfit<Target, Written<Value, Source>>] extends [never]
      ? unknown
      : { readonly 'cannot hold': Misfit<Target, Written<Value, Source>> }
  >;
