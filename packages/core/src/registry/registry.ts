import { Type } from '../type/type.ts';
import { builtInTypes, type DateFormats, nameOfConstructor, parsableClassType } from './built-in.ts';

/** A name such as `'int32'`, or a constructor such as `Date` or a class of your own. */
export type TypeKey = string | { readonly prototype: unknown; readonly name: string };

/** Gives the type for a key, or `undefined` to let the next provider try. */
export type TypeProvider = (key: TypeKey, registry: Registry) => Type | undefined;

export interface RegistryOptions {
  /** Asked in order, after the overrides and before the built-in types. */
  readonly providers?: readonly TypeProvider[];
  /** The `formats` of this registry's `date`, `time`, `dateTime` and `instant`. */
  readonly dateFormats?: DateFormats;
}

type ValueFor<Key> = Key extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
  ? ReturnType<Key>
  : Key extends { readonly prototype: infer Instance }
    ? Instance
    : unknown;

/** Finds types by keys that are known only at run time. */
export interface Registry {
  /** The type for a key. Throws a RangeError if there is none. */
  get<Key extends TypeKey>(key: Key): Type<ValueFor<Key>>;
  /** The type for a key, or `undefined`. */
  find<Key extends TypeKey>(key: Key): Type<ValueFor<Key>> | undefined;
  /** Adds or overrides the type for a key, in this registry alone. */
  set<Key extends TypeKey>(key: Key, type: Type<ValueFor<Key>>): Registry;
}

// Names may come from requests, and a provider may know endlessly many.
const cacheSize = 1000;

const describe = (key: unknown): string => (typeof key === 'function' ? `the class ${key.name}` : `"${String(key)}"`);

function verifyType(key: TypeKey, type: unknown): void {
  if (type instanceof Type) return;
  throw new TypeError(`What was given for ${describe(key)} is no type. Call the function, as in text().`);
}

/**
 * A registry of its own, which shares nothing with any other.
 *
 * @example createRegistry().set('price', money({ currency: 'EUR' })).get(column.type).parse(cell)
 */
export function createRegistry({ providers = [], dateFormats = {} }: RegistryOptions = {}): Registry {
  const builtIn = builtInTypes(dateFormats);
  const overrides = new Map<TypeKey, Type>();
  const cache = new Map<TypeKey, Type>();
  const chain: TypeProvider[] = [(key) => overrides.get(key), ...providers, findBuiltIn, parsableClassType];

  function findBuiltIn(key: TypeKey): Type | undefined {
    const name = nameOfConstructor(key);
    return name ? find(name) : builtIn.get(key)?.();
  }

  function find(key: TypeKey): Type | undefined {
    const known = cache.get(key);
    if (known) return known;
    for (const provider of chain) {
      const type = provider(key, registry);
      if (type == null) continue;
      verifyType(key, type);
      if (cache.size >= cacheSize) cache.clear();
      cache.set(key, type);
      return type;
    }
    return undefined;
  }

  function get(key: TypeKey): Type {
    const type = find(key);
    if (type) return type;
    const names = new Set([...overrides.keys(), ...builtIn.keys()].filter((one) => typeof one === 'string'));
    const fix =
      typeof key === 'function'
        ? `Give it a static parse(), or add it with set(${key.name}, custom(${key.name})).`
        : `Add it with set() or a provider, or use one of: ${[...names].join(', ')}.`;
    throw new RangeError(`This registry has no type for ${describe(key)}. ${fix}`);
  }

  function set(key: TypeKey, type: Type): Registry {
    verifyType(key, type);
    overrides.set(key, type);
    // Providers may have built other types on the old one.
    cache.clear();
    return registry;
  }

  // The cast: `set` ties each constructor to its values, and providers are trusted to do the same.
  const registry = { get, find, set } as Registry;
  return registry;
}
