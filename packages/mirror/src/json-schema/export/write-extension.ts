import type { Definition, Json, Rule, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import type { Omission } from '../format/extension.ts';
import { wireType } from '../format/parts.ts';
import type { Skip } from '../format/skipped.ts';
import { optionTests } from '../format/type-options.ts';
import { versionFor } from '../kinds/kinds.ts';
import { canTravel, writeCondition, writeRules } from './write-rules.ts';

export interface Extension {
  readonly json: Record<string, unknown>;
  readonly omissions: readonly Omission[];
}

const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.values(value).length > 0 ? value : undefined;

/** JSON has no Infinity, and as an option it means the same as none. */
const writeOptions = (options: object): object | undefined =>
  unlessEmpty(
    Object.fromEntries(
      Object.entries(options).filter(
        ([name, value]) => Object.hasOwn(optionTests, name) && value !== undefined && value !== Infinity,
      ),
    ),
  );

function writeMessages({ messages = {} }: Definition, skip: Skip): object | undefined {
  const entries = Object.entries(messages);
  for (const [key] of entries.filter(([, message]) => typeof message === 'function')) {
    skip('message', `The message for ${key} is a function, which cannot travel. Use a template.`);
  }
  return unlessEmpty(Object.fromEntries(entries.filter(([, message]) => typeof message === 'string')));
}

function writeSkipRules({ skipRules }: Definition, skip: Skip): Json | undefined {
  if (typeof skipRules !== 'object') return skipRules;
  if (canTravel(skipRules)) return writeCondition(skipRules);
  skip('skipRules', 'Its condition calls a function, which cannot travel, so the rules are always skipped.');
  return true;
}

/** A transform's rules run after those of its base. */
function rulesOf(type: Type, skip: Skip): readonly Rule<never>[] {
  const { base } = partsOf(type);
  const { rules } = type.definition;
  if (!base) return rules;
  // Around a transformed object, `field()` starts one level further out than it would on the object.
  const isStranded = (rule: Rule<never>): boolean => 'condition' in rule.params && 'fields' in wireType(base);
  for (const { code } of rules.filter(isStranded)) skip(code, 'It stands on a transformed object.');
  return [...rulesOf(base, skip), ...rules.filter((rule) => !isStranded(rule))];
}

function reportFunctions(type: Type, { kind, options, default: fallback }: Definition, skip: Skip): void {
  if (partsOf(type).base) skip('transform', 'Its functions cannot travel, so the value is that of its base type.');
  if (kind === 'file' && fallback !== undefined) skip('default', 'A file cannot travel.');
  if (kind !== 'custom') return;
  const { name } = options as { name?: string };
  const remedy = name ? `Pass "${name}" in` : 'Give it a name, and pass it in';
  skip('custom', `Its functions cannot travel. ${remedy} the types option of fromJSONSchema.`);
}

/** All that was said about one type, apart from its members, label, hint and default, which have keywords. */
export function writeExtension(type: Type): Extension {
  const omissions: Omission[] = [];
  const skip: Skip = (rule, reason) => omissions.push({ rule, reason });
  const { definition } = wireType(type);
  reportFunctions(type, definition, skip);
  const json = {
    version: versionFor(definition),
    kind: definition.kind,
    options: writeOptions(definition.options),
    masked: writeOptions(definition.masked ?? {}),
    optional: definition.optional,
    omitBlank: definition.omitBlank,
    skipRules: writeSkipRules(definition, skip),
    rules: unlessEmpty(writeRules(rulesOf(type, skip), skip)),
    messages: writeMessages(definition, skip),
    skipped: unlessEmpty(omissions),
  };
  return { json, omissions };
}
