// What the sibling packages need beyond the public names. None of it is published.
export { memberOf, put } from './collection/object.ts';
export { tagOf } from './locale/locale.ts';
export { isBlank, plainText } from './locale/plain-text.ts';
export { renderMessage, translated } from './messages/message.ts';
export { align, shift, toDecimal } from './number/decimal-string.ts';
export type { NumberLayout } from './number/number-codec.ts';
export { groupDigits } from './number/write-number.ts';
export { memberType } from './rules/references.ts';
export { isReference } from './rules/rule.ts';
export { guardedRules } from './rules/rules-within.ts';
export { type Edit, type Edited, isDigit, plainly, refuse } from './type/edit.ts';
export { Failure } from './type/failure.ts';
export { pathOf } from './type/path.ts';
export { pathTo, type DeferredCheck, type Run, type Source } from './type/run.ts';
export { checkNamed, dueChecks, evaluateAsync, runDeferred } from './type/validate-async.ts';
