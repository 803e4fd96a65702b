import type { Condition } from '../rules/rule.ts';
import { wrongKind } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import type { Json, Result } from '../type/result.ts';
import type { Place, Run, Source } from '../type/run.ts';
import { type Definition, type Infer, type OptionalOptions, toJSON, Type, type Unchecked } from '../type/type.ts';
import { containerCodec } from './container.ts';
import { type FormInput, forEachEntry, isRecord, readMember, splitName, withEntry } from './form-entries.ts';
import { GroupType } from './group.ts';
import { carryOrigin } from './origin.ts';
import { verifyReferences } from './verify-references.ts';

export type Fields = Readonly<Record<string, Type>>;

export type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** The value of an object with these fields. */
export type InferFields<Of extends Fields> = Flat<{ -readonly [Key in keyof Of]: Infer<Of[Key]> }>;

/** Sets a key as data, even `__proto__`. */
export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Getters count, so that entities can be read; what every object inherits does not. */
export function memberOf(holder: object, key: string): unknown {
  const value = (holder as Record<string, unknown>)[key];
  const mayBeInherited = typeof value === 'function' || key === '__proto__';
  return mayBeInherited && key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : value;
}

/** Named fields. Keys that the type does not name never reach the value. */
export class ObjectType<Of extends Fields = Fields, Value = InferFields<Of>> extends GroupType<Value> {
  declare readonly fields: Of;
  /** @internal */
  declare readonly members: readonly (readonly [string, Type])[];
  /** @internal */
  declare readonly positions: ReadonlyMap<string, number>;

  /** @internal */
  declare readonly blank: Record<string, unknown>;

  /** Reads a form or a query string. A `_locale` entry names the locale of its text, and then wins over the option. */
  declare parse: (input: FormInput | string | null | undefined, options?: Options) => Result<Value>;
  declare optional: (options?: OptionalOptions) => ObjectType<Of, Value | null>;
  declare skipRules: (condition?: Condition) => ObjectType<Of, Unchecked<Value>>;

  /** @internal */
  constructor(fields: Of) {
    const members = Object.entries(fields);
    for (const [name, type] of members) {
      if (!(type instanceof Type))
        throw new TypeError(`The field "${name}" is no type. Call the function, as in text().`);
    }
    const write = (value: object): Json => {
      const json: Record<string, Json> = {};
      for (const [name, type] of members) {
        const member = memberOf(value, name) ?? null;
        if (member !== null || !type.definition.omitBlank) put(json, name, toJSON(type, member));
      }
      return json;
    };
    super('object', {}, containerCodec(write));
    Object.assign(this, {
      fields,
      members,
      hasMembers: true,
      blank: Object.fromEntries(members.map(([name]) => [name, null])),
      positions: new Map(members.map(([name], index) => [name, index])),
    });
  }

  /** Adds or replaces fields. The object's own rules stay. */
  extend<More extends Fields>(more: More): ObjectType<Flat<Omit<Of, keyof More> & More>> {
    return this.withFields({ ...this.fields, ...more }, this.definition.rules);
  }

  /** Keeps these fields. The object's own rules are left behind, since they may need the others. */
  pick<Name extends keyof Of & string>(...names: readonly Name[]): ObjectType<Flat<Pick<Of, Name>>> {
    return this.withFields(this.select(names, true));
  }

  /** Keeps all but these fields. The object's own rules are left behind. */
  omit<Name extends keyof Of & string>(...names: readonly Name[]): ObjectType<Flat<Omit<Of, Name>>> {
    return this.withFields(this.select(names, false));
  }

  /** Makes every field optional and drops its default, as a patch needs. The object's own rules are left behind. */
  partial(): ObjectType<{ [Key in keyof Of]: Type<Infer<Of[Key]> | null> }> {
    const entries = this.members.map(([name, type]) => [name, type.with({ optional: true, default: undefined })]);
    return this.withFields(Object.fromEntries(entries));
  }

  private select(names: readonly string[], keep: boolean): Fields {
    const unknown = names.find((name) => !this.positions.has(name));
    if (unknown !== undefined)
      throw new RangeError(`There is no field "${unknown}". Use one of: ${[...this.positions.keys()].join(', ')}.`);
    return Object.fromEntries(this.members.filter(([name]) => names.includes(name) === keep));
  }

  /** @internal The cast: each caller's signature says which fields these are. */
  withFields<Result>(fields: Fields, rules: Definition['rules'] = []): Result {
    const { label, hint, messages } = this.definition;
    return object(fields).with({ label, hint, messages, rules }) as Result;
  }

  /** @internal */
  override readInput(input: unknown, source: Source, options: Options): unknown {
    if (this.isLeftOut(input, options)) return null;
    if (input == null && source !== 'text') return null;
    const inputs = source === 'text' ? this.sortEntries(input) : undefined;
    if (source === 'text' ? !inputs : !isRecord(input)) return wrongKind('object');

    // A copy of one shape is much faster to fill than an empty object, and has even `__proto__` as its own key.
    const value = { ...this.blank };
    let index = 0;
    for (const [name, type] of this.members) {
      const given = inputs ? inputs[index++] : memberOf(input as object, name);
      const member = readMember(type, given, source, options);
      // A browser sends nothing for a checkbox that is not ticked.
      const isMissing = inputs && member === null && given === undefined;
      const isUnticked = isMissing && type.definition.kind === 'boolean' && !type.definition.optional;
      value[name] = isUnticked ? type.read('false', source, options) : member;
    }
    if (source === 'value') carryOrigin(input as object, value);
    return value;
  }

  /** What the form holds for each field, in their order. Only names that lead to a field are looked into. */
  private sortEntries(input: unknown): unknown[] | undefined {
    if (input != null && typeof input !== 'object') return undefined;
    const inputs: unknown[] = new Array(this.members.length);
    const visit = (value: unknown, name: string): void => {
      const own = this.positions.get(name);
      if (own !== undefined) inputs[own] = withEntry(inputs[own], '', value);
      else if (name !== '') {
        const [head, rest] = splitName(name);
        const index = this.positions.get(head);
        if (index !== undefined) inputs[index] = withEntry(inputs[index], rest, value);
      } else if (isRecord(value)) {
        // A record that came beside dotted names of the same group.
        for (const key of Object.keys(value).filter(Boolean)) visit(value[key], key);
      }
    };
    forEachEntry(input, visit);
    return inputs;
  }

  /** @internal */
  override judgeMembers(parent: Place, run: Run): void {
    const value = parent.value as Record<string, unknown>;
    for (const [key, type] of this.members) (run.memory ?? type).judge({ type, value: value[key], parent, key }, run);
  }
}

/** A form, or a group of fields in one. */
export function object<Of extends Fields>(fields: Of): ObjectType<Of> {
  const type = new ObjectType(fields);
  verifyReferences(type);
  return type;
}
