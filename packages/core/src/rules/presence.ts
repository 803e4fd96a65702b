import { Failure, missing } from '../type/failure.ts';
import type { Rule, RuleOptions } from './rule.ts';

/**
 * Not blank. Types are required unless they are `optional()`, so this is for use under `when`,
 * or to give a message of your own.
 */
export const required = ({ message }: RuleOptions = {}): Rule => ({
  code: 'required',
  params: {},
  message,
  judgesBlank: true,
  test: ({ value }) => value === null && missing(),
});

/** A box that has to be ticked. */
export const mustBeTrue = ({ message }: RuleOptions = {}): Rule<boolean> => ({
  code: 'mustBeTrue',
  params: {},
  message,
  judgesBlank: true,
  test: ({ value }) => value !== true && new Failure('mustBeTrue', 'Tick this box to continue.'),
});
