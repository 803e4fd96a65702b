import type { Options } from '../type/options.ts';
import type { Run, Source } from '../type/run.ts';
import { type Definition, Type } from '../type/type.ts';
import { evaluateForm } from './evaluate-form.ts';
import { isEmptyInput } from './form-entries.ts';
import { verifyReferences } from './verify-references.ts';

/** What objects and variants share: named members, to which rules can refer and which a form can fill. */
export abstract class GroupType<Value> extends Type<Value> {
  /** @internal */
  override with(changes: Partial<Definition>): this {
    const copy = super.with(changes);
    if (changes.rules?.length || changes.skipRules) verifyReferences(copy);
    return copy;
  }

  /** @internal */
  override evaluate(input: unknown, source: Source, run: Run): Run {
    return source === 'text' ? evaluateForm(this, input, run) : super.evaluate(input, source, run);
  }

  /** @internal A group that was left wholly empty counts as left out, if it is optional or has a default. */
  isLeftOut(input: unknown, { isUntouched }: Options): boolean {
    const { optional, default: fallback } = this.definition;
    if (input === fallback && fallback !== undefined) return false;
    return (
      (!!optional && !!isUntouched?.(this, input)) || ((!!optional || fallback !== undefined) && isEmptyInput(input))
    );
  }
}
