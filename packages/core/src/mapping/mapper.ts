import { memberOf, put } from '../collection/object.ts';
import type { Options } from '../type/options.ts';
import { ParseError } from '../type/parse-or.ts';
import type { Infer } from '../type/type.ts';
import { type AnyObjectType, mapObject, verifyObjectType } from './map-by-name.ts';
import type { Into, Mapped, MapResult } from './mapped.ts';

/** What the steps have given so far. Before the first there is nothing, and the source itself is mapped. */
type Given<Members, Source> = [Members] extends [never] ? Source : Members;
type Merged<Earlier, Later> = Omit<Earlier, keyof Later> & {
  [Key in keyof Later]: Key extends keyof Earlier
    ? undefined extends Later[Key]
      ? Exclude<Later[Key], undefined> | Earlier[Key]
      : Later[Key]
    : Later[Key];
};

type MapOptions<Params> = Options &
  (unknown extends Params ? { readonly params?: unknown } : { readonly params: Params });
type NewOptions<Params> = MapOptions<Params> & { readonly into?: undefined };

/** Maps one kind of source to one object type, through steps of your own. It is immutable; `use` gives a new one. */
export interface Mapper<Value, Source = object, Params = unknown, Members = never> {
  /**
   * Adds a step that gives members for the target, which are then converted. Steps run in order, and a later one's
   * members win. To report issues, throw a `ParseError`; any other exception rejects `map`.
   */
  use<More extends object, StepSource = Source, StepParams = Params>(
    step: (source: StepSource, params: StepParams, earlier: Readonly<Given<Members, object>>) => More | Promise<More>,
  ): Mapper<Value, Source & StepSource, Params & StepParams, [Members] extends [never] ? More : Merged<Members, More>>;

  /** Runs the steps, and maps what they gave as `mapByName` does. With no steps it maps the source itself. */
  map<From extends Source, Target extends object>(
    source: From,
    options: MapOptions<Params> & { readonly into: Into<Target, Value, Given<Members, From>> },
  ): Promise<MapResult<Target, Target>>;
  map<From extends Source>(
    source: From,
    ...options: unknown extends Params ? [options?: NewOptions<Params>] : [options: NewOptions<Params>]
  ): Promise<MapResult<Mapped<Value, Given<Members, From>>>>;
}

type Step = (source: unknown, params: unknown, earlier: object) => unknown;
type CallOptions = Options & { readonly params?: unknown; readonly into?: object };

async function runSteps(
  type: AnyObjectType,
  steps: readonly Step[],
  source: unknown,
  params: unknown,
): Promise<object> {
  const members: Record<string, unknown> = {};
  for (const step of steps) {
    const given = await step(source, params, members);
    if (typeof given !== 'object' || given === null) {
      throw new TypeError('Return an object of members from each step of a mapper, or {} for none.');
    }
    // The fields' names also reach an entity's getters, which have no own keys.
    for (const name of new Set([...Object.keys(given), ...Object.keys(type.fields)])) {
      const member = memberOf(given, name);
      if (member !== undefined) put(members, name, member);
    }
  }
  return members;
}

function mapperWith(type: AnyObjectType, steps: readonly Step[]): object {
  async function map(source: unknown, options: CallOptions = {}): Promise<MapResult<object>> {
    try {
      return mapObject(type, steps.length > 0 ? await runSteps(type, steps, source, options.params) : source, options);
    } catch (error) {
      if (error instanceof ParseError) return { ok: false, issues: error.issues, partial: options.into ?? {} };
      throw error;
    }
  }
  return { map, use: (step: Step) => mapperWith(type, [...steps, step]) };
}

/**
 * A mapper to an object type, for members that names alone cannot match.
 *
 * @example createMapper(orderForm).use((row: OrderRow) => ({ ...row, emailAgain: row.email })).map(row)
 */
export function createMapper<Of extends AnyObjectType>(type: Of): Mapper<Infer<Of>> {
  verifyObjectType('createMapper', type);
  // The cast: the type parameters only follow what the steps take and give.
  return mapperWith(type, []) as Mapper<Infer<Of>>;
}
