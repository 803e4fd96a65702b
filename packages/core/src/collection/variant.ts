import { choice } from '../choice/choice.ts';
import type { Condition } from '../rules/rule.ts';
import type { Options } from '../type/options.ts';
import { partsOf } from '../type/parts.ts';
import type { Result } from '../type/result.ts';
import type { Place, Run, Source } from '../type/run.ts';
import { type Infer, type OptionalOptions, toJSON, type Type, type Unchecked } from '../type/type.ts';
import { containerCodec } from './container.ts';
import { followCases } from './follow-cases.ts';
import { Entries, forEachEntry, type FormInput, isRecord } from './form-entries.ts';
import { GroupType } from './group.ts';
import { type Fields, type Flat, type InferFields, memberOf, ObjectType } from './object.ts';
import { verifyKeyType, withCaseLabels } from './variant-key.ts';

/** An `object(...)` for each value of a variant's key. */
export type Cases = Readonly<Record<string, Type<object> & { readonly fields: Fields }>>;

type Spelled<Value, Name> = Value extends string | number | boolean ? (`${Value}` extends Name ? Value : never) : never;

/** The name of the case, or the value that is spelled so if the key has a type of its own. */
type KeyValue<Key extends string, Of extends Fields, Name extends string> = Key extends keyof Of
  ? [Spelled<Infer<Of[Key]>, Name>] extends [never]
    ? Name
    : Spelled<Infer<Of[Key]>, Name>
  : Name;

/** The value of a variant: a union that narrows by its key. */
export type InferCases<Key extends string, Of extends Cases> = {
  [Name in keyof Of & (string | number)]: Flat<
    Record<Key, KeyValue<Key, Of[Name]['fields'], `${Name}`>> & Omit<InferFields<Of[Name]['fields']>, Key>
  >;
}[keyof Of & (string | number)];

type Extended<Of extends Cases, More extends Fields> = {
  [Name in keyof Of]: ObjectType<Flat<Omit<Of[Name]['fields'], keyof More> & More>>;
};

type Member = readonly [name: string, type: Type];

function verifyCases(key: unknown, cases: unknown): [name: string, type: ObjectType][] {
  const entries = isRecord(cases) ? Object.entries(cases) : [];
  if (typeof key !== 'string' || entries.length === 0)
    throw new TypeError("Give variant() a key and its cases, as in variant('method', { card: object({ … }) }).");
  return entries.map(([name, type]) => {
    if (!(type instanceof ObjectType))
      throw new TypeError(`The case "${name}" is no object(). Wrap its fields in one.`);
    if (type.definition.optional || type.definition.default !== undefined)
      throw new TypeError(`The case "${name}" has optional() or default(). Put that on the variant.`);
    return [name, type];
  });
}

/** One type in which a name can be looked up, whichever of these it belongs to. */
function forLookUp(types: readonly Type[]): Type {
  const first = types.find((type) => type.hasMembers) ?? (types[0] as Type);
  if (types.every((type) => type === first)) return first;
  const { fields, item } = partsOf(first);
  if (fields) return Object.assign(first.with({}), { fields: allFields(types) });
  const items = types.flatMap((type) => partsOf(type).item ?? []);
  return item ? Object.assign(first.with({}), { item: forLookUp(items) }) : first;
}

function allFields(groups: readonly Type[]): Fields {
  const byName = new Map<string, Type[]>();
  for (const [name, type] of groups.flatMap((group) => Object.entries(partsOf(group).fields ?? {}))) {
    if (!byName.get(name)?.push(type)) byName.set(name, [type]);
  }
  return Object.fromEntries([...byName].map(([name, types]) => [name, forLookUp(types)]));
}

/** An iterator, such as `params.entries()`, can be walked only once, and a variant looks twice. */
function rereadable(input: unknown): unknown {
  if (!isRecord(input) || typeof input.next !== 'function') return input;
  const entries = new Entries();
  forEachEntry(input, (value, name) => entries.pairs.push([name, value]));
  return entries;
}

/** One of several objects. The member named `key` says which. */
export class VariantType<
  Key extends string = string,
  Of extends Cases = Cases,
  Value = InferCases<Key, Of>,
> extends GroupType<Value> {
  declare readonly key: Key;
  /** The `choice` or `boolean` that the key is read with. */
  declare readonly keyType: Type;
  /** The cases, each with the key among its fields. */
  declare readonly cases: Of;
  /** The members of all cases. Where a name has several types, ask `cases` for the one you mean. */
  declare readonly fields: Fields;
  /** @internal The key and the members that have one type in all cases. It stands in while no case is chosen. */
  declare readonly shared: ObjectType;
  /** @internal The key alone. */
  declare readonly selector: ObjectType;
  /** @internal Forms call it through a variant, so that it is in no bundle that has none. */
  readonly followCases = followCases;

  /** Reads a form or a query string. Entries of the cases that are not chosen are passed over. */
  declare parse: (input: FormInput | string | null | undefined, options?: Options) => Result<Value>;
  declare optional: (options?: OptionalOptions) => VariantType<Key, Of, Value | null>;
  declare skipRules: (condition?: Condition) => VariantType<Key, Of, Unchecked<Value>>;

  /** @internal */
  constructor(key: Key, cases: Of) {
    const given = verifyCases(key, cases);
    const names = given.map(([name]) => name);
    const isShared = ([name, type]: Member): boolean => given.every(([, { fields }]) => fields[name] === type);
    const shared = given[0]?.[1].members.filter(isShared) ?? [];
    const ownKey = shared.find(([name]) => name === key)?.[1];
    const keyType = withCaseLabels(ownKey ?? choice(names), cases);
    verifyKeyType(key, keyType, names);

    // The key stands before the first member that depends on it.
    const ends = given.map(([, { members }]) => members.findIndex((one) => one[0] === key || !isShared(one)));
    const position = Math.min(...ends.map((end) => (end < 0 ? shared.length : end)));
    const withKey = (members: readonly Member[]): ObjectType =>
      new ObjectType(
        Object.fromEntries(members.filter(([name]) => name !== key).toSpliced(position, 0, [key, keyType])),
      );
    const whole = given.map(([name, type]) => [name, withKey(type.members).with(type.definition)] as const);

    super(
      'variant',
      { key },
      containerCodec((value: Record<string, unknown>) => toJSON(this.caseOf(value), value)),
    );
    Object.assign(this, {
      key,
      keyType,
      cases: Object.fromEntries(whole),
      fields: allFields(whole.map(([, type]) => type)),
      shared: withKey(shared),
      selector: withKey([]),
      hasMembers: true,
    });
  }

  /**
   * Adds or replaces members in every case. Name the key here to give it a label, a default or values that are no text.
   *
   * @example payment.extend({ method: choice(['card', 'bank']).label('Pay by').default('card'), amount: decimal() })
   */
  extend<More extends Fields>(more: More): VariantType<Key, Extended<Of, More>> {
    const cases = this.caseTypes().map(([name, type]) => {
      const { skipRules } = type.definition;
      return [name, type.extend(more).with({ skipRules })];
    });
    const { label, hint, messages, rules } = this.definition;
    const extended: Extended<Of, More> = Object.fromEntries(cases);
    return new VariantType(this.key, extended).with({ label, hint, messages, rules });
  }

  private caseTypes(): [name: string, type: ObjectType][] {
    // The cast: the constructor has seen to it.
    return Object.entries(this.cases) as [string, ObjectType][];
  }

  /** @internal The object that a value, a form's values or a wire form is of, going by its key. */
  caseOf(value: unknown): ObjectType {
    const chosen = (isRecord(value) ? memberOf(value, this.key) : null) ?? this.keyType.definition.default;
    const isCase = chosen !== undefined && typeof chosen !== 'object' && Object.hasOwn(this.cases, String(chosen));
    return isCase ? (this.cases[String(chosen)] as ObjectType) : this.shared;
  }

  /** @internal A path into a variant is right if it is right in any one case. Otherwise the first error is thrown. */
  inAnyCase(verify: (type: Type) => void): void {
    const errors = this.caseTypes().flatMap(([, type]) => {
      try {
        verify(type);
        return [];
      } catch (error) {
        return [error];
      }
    });
    if (errors.length === Object.keys(this.cases).length) throw errors[0];
  }

  /** @internal */
  override readInput(given: unknown, source: Source, options: Options): unknown {
    if (this.isLeftOut(given, options)) return null;
    const input = source === 'text' ? rereadable(given) : given;
    return this.caseOf(this.selector.readInput(input, source, options)).readInput(input, source, options);
  }

  /** @internal */
  override judgeMembers(place: Place, run: Run): void {
    const chosen: Place = { ...place, type: this.caseOf(place.value) };
    chosen.type.judge(chosen, run);
    place.partial = chosen.partial;
  }
}

/**
 * One of several objects, chosen by a member. Only the chosen case is judged, and only it reaches the value.
 *
 * @example variant('method', { card: object({ number: cardNumber() }), bank: object({ iban: iban() }) })
 */
export const variant = <Key extends string, Of extends Cases>(key: Key, cases: Of): VariantType<Key, Of> =>
  new VariantType(key, cases);
