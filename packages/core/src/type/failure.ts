import type { Message, Shown } from '../messages/message.ts';
import type { IssueParams, Path } from './result.ts';

/**
 * An issue that has no place and no language yet. Reading puts one where a value would stand,
 * so that rules can tell an unreadable field from an empty one.
 */
export class Failure {
  declare code: string;
  /** The built-in English. Each failure brings its own, so that unused messages stay out of a bundle. */
  declare english: Message;
  declare params: IssueParams;
  /** Parameters as the person should see them, where that differs from the wire form. */
  declare shown: Shown | undefined;
  /** Wording from the user's own function, which wins over all other. */
  declare wording?: Message;
  /** Texts that the person may have meant. `Type.read` drops those that it would refuse. */
  declare suggestions?: readonly string[];
  declare cause?: unknown;
  /** Leads from the place of the rule to the member that should show the issue. */
  declare path?: Path;

  constructor(code: string, english: Message, params: IssueParams = {}, shown?: Shown) {
    this.code = code;
    this.english = english;
    this.params = params;
    this.shown = shown;
  }
}

export const suggesting = (failure: Failure, suggestions: readonly string[]): Failure =>
  Object.assign(failure, { suggestions });

export const missing = (): Failure => new Failure('required', ({ label }) => `${label ?? 'This field'} is required.`);

/** For a value of the wrong JavaScript or JSON kind, which only a program can send. */
export const wrongKind = (expected: string): Failure =>
  new Failure('format', 'Send this value as: {expected}.', { reason: 'kind', expected });

export const overLimit = (reason: string, limit: number, english: string): Failure =>
  new Failure('limit', english, { reason, limit });

export const tooPrecise = (places: number): Failure =>
  new Failure('precision', `Use at most {places} decimal place${places === 1 ? '' : 's'}.`, { places });

export const undecided = (first: string, second: string, shown?: Shown): Failure =>
  new Failure('ambiguous', 'This could be {first} or {second}. Enter the one you mean.', { first, second }, shown);

/** Gives what a user's function returns, or the failure with the exception as its cause. */
export function attempt<Value>(run: () => Value, failure: () => Failure): Value | Failure {
  try {
    return run();
  } catch (cause) {
    return Object.assign(failure(), { cause });
  }
}

export const notExact = (): Failure =>
  new Failure('precision', 'Use fewer digits: this number cannot be kept exactly.', { reason: 'float' });
