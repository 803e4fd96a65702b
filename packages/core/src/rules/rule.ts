import type { Message } from '../messages/message.ts';
import type { Failure } from '../type/failure.ts';
import type { Json } from '../type/result.ts';
import type { Place, Run } from '../type/run.ts';
import type { Type } from '../type/type.ts';

export interface RuleOptions {
  /** Replaces the rule's message. */
  readonly message?: Message | undefined;
}

/** A rule for values of one type. Its code and parameters are data, so it can be listed and exported. */
export interface Rule<Value = unknown> {
  /** The name of the function that made it, which is also the code of its issues. */
  readonly code: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message?: Message | undefined;
  /** Carries the value type for the compiler. It is never set. */
  readonly '~accepts'?: (value: Value) => void;
  /** @internal Most rules have nothing to say about a blank. */
  readonly judgesBlank?: boolean;
  /** @internal */
  test(place: Place, run: Run): Failure | false | undefined;
  /** @internal Throws if the rule makes no sense on the type. */
  verify?(type: Type): void;
  /** @internal The fields that it may look at besides its operands. */
  uses?(): FieldUse[];
}

/** A value that is looked up when a rule runs. */
export interface Reference {
  readonly source: 'field' | 'context' | 'today';
  /** The field's path or the context's key. Empty for `today`. */
  readonly name: string;
  /** The arguments of `today`. */
  readonly options?: object;
  /** @internal More than one place for `*`; none if the field is out of reach. */
  resolve(place: Place, run: Run): Place[];
  /** @internal `undefined` if it is a field that is unreadable or out of reach. */
  asOperand(place: Place, run: Run): ResolvedOperand | undefined;
  /** @internal The object at which a field's path starts. */
  start?(place: Place): Place | undefined;
  /** @internal What an object must verify about a field's path, with the rules of the condition that it stands in. */
  uses?(rules?: readonly Rule<never>[]): FieldUse[];
}

export interface ResolvedOperand {
  /** In wire form; `null` if blank. */
  readonly json: Json;
  /** The label or the name, if the operand is a field. */
  readonly fieldLabel?: string;
}

/** A place where a rule names a field. */
export interface FieldUse {
  /** How many objects further out the path starts. */
  readonly up: number;
  /** Throws if the path leads to no fitting field of the object at which it starts. */
  verify(object: Type): void;
}

/** A test of other fields or of the context. */
export interface Condition {
  readonly operator: 'passes' | 'and' | 'or' | 'not';
  /** For `passes`: the value that must be present, and the rules that it must keep. */
  readonly reference?: Reference;
  readonly rules?: readonly Rule<never>[];
  /** For the other operators. */
  readonly conditions?: readonly Condition[];
  /** @internal `undefined` if it depends on a field that is unreadable or out of reach. */
  holds(place: Place, run: Run): boolean | undefined;
  /** @internal The fields that it looks at. */
  uses(): FieldUse[];
}

export const isReference = (operand: unknown): operand is Reference =>
  typeof operand === 'object' && typeof (operand as Partial<Reference> | null)?.resolve === 'function';

/** The fields that a rule looks at. */
export const usesOfRule = (rule: Rule<never>): FieldUse[] =>
  [...Object.values(rule.params).filter(isReference), rule].flatMap((part) => part.uses?.() ?? []);

export function misuse(code: string, { definition }: Type, fix: string): never {
  throw new TypeError(`${code}() does not fit this ${definition.kind}. ${fix}`);
}
