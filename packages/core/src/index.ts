export { Type, fromJSON, type Definition, type Infer, type OptionalOptions, type Unchecked } from './type/type.ts';
export type { Issue, IssueParams, Json, Path, Result } from './type/result.ts';
export type { Entry, InputMode } from './type/entry.ts';
export type { Limits, Options } from './type/options.ts';
export { ParseError, parseOr, parseOrThrow } from './type/parse-or.ts';
export { issue, merge } from './type/merge.ts';
export { toStandardSchema, type StandardSchemaOptions } from './type/standard-schema.ts';
export { UnreadableText } from './type/unreadable-text.ts';
export {
  validateAsync,
  type AsyncOptions,
  type Check,
  type CheckAnswer,
  type CheckScope,
} from './type/validate-async.ts';

export { conventions, type ConventionsOptions } from './locale/conventions.ts';
export type { Conventions, Locale } from './locale/locale.ts';
export type { DateConventions } from './locale/date-conventions.ts';
export type { NumberConventions } from './locale/number-conventions.ts';
export type { Catalog } from './messages/catalog.ts';
export type { Message, Messages, Shown } from './messages/message.ts';

export { int8, int16, int32, int64, integer, uint8, uint16, uint32, uint64 } from './number/integers.ts';
export { float32, float64, type FloatOptions } from './number/floats.ts';
export {
  decimal,
  money,
  percent,
  type DecimalOptions,
  type MoneyOptions,
  type PercentOptions,
} from './number/decimals.ts';
export { NumberStyles } from './number/number-styles.ts';
export type { NumberOptions } from './number/number-codec.ts';
export type { Rounding } from './number/rounding.ts';
export type { WireOptions } from './number/string-wire.ts';

export { date, dateTime, time } from './date/wall-types.ts';
export { instant, type InstantOptions } from './date/instant.ts';
export { yearMonth, type YearMonthOptions } from './date/year-month.ts';
export { duration } from './date/duration.ts';
export type { ClockOptions, DateOptions } from './date/wall-text.ts';

export { text, type TextOptions } from './text/text.ts';
export type { Filter } from './text/filter.ts';
export { char } from './text/char.ts';
export { email, type EmailOptions } from './text/email.ts';
export { url, type UrlOptions } from './text/url.ts';
export { uuid } from './text/uuid.ts';
export { ip, type IpOptions } from './text/ip.ts';
export { color } from './text/color.ts';
export { file, type FileOptions } from './text/file.ts';
export { password, type PasswordOptions } from './text/password.ts';
export { iban } from './payment/iban.ts';
export { cardNumber } from './payment/card-number.ts';
export { masked, type MaskedOptions } from './mask/masked.ts';
export type { MaskOptions, MaskSource, MaskVariant } from './mask/mask.ts';
export { boolean, type BooleanOptions } from './choice/boolean.ts';
export { choice, type Choice, type ChoiceOptions } from './choice/choice.ts';

export { object, ObjectType, type Fields, type InferFields } from './collection/object.ts';
export { variant, VariantType, type Cases, type InferCases } from './collection/variant.ts';
export { array, ArrayType } from './collection/array.ts';
export { list } from './collection/list.ts';
export { toFormData } from './collection/to-form-data.ts';
export { toUrl, type ParameterStyle, type Route } from './collection/to-url.ts';
export type { FormInput } from './collection/form-entries.ts';

export { custom, type CustomFunctions, type CustomOptions, type ParsableClass } from './custom/custom.ts';
export { transform, type Transformation } from './custom/transform.ts';
export {
  createRegistry,
  type Registry,
  type RegistryOptions,
  type TypeKey,
  type TypeProvider,
} from './registry/registry.ts';

export { convert } from './convert/convert.ts';
export { createReader, type Reader } from './convert/reader.ts';
export type { StringStore } from './convert/string-store.ts';
export { parseCookies } from './convert/cookies.ts';
export { load, type Loaded, type WithStoredFiles } from './record/load.ts';
export { toJSON, toPatch, type SaveOptions } from './record/save.ts';
export { StoredFile } from './text/stored-file.ts';
export { mapByName } from './mapping/map-by-name.ts';
export { createMapper, type Mapper } from './mapping/mapper.ts';
export type { Mapped, MapResult } from './mapping/mapped.ts';

export type { Condition, Reference, Rule, RuleOptions } from './rules/rule.ts';
export type { Operand } from './rules/operand.ts';
export type { RuleScope } from './rules/references.ts';
export { mustBeTrue, required } from './rules/presence.ts';
export { between, greaterThan, lessThan, max, min, type BetweenOptions, type Comparable } from './rules/bounds.ts';
export { multipleOf } from './rules/multiple-of.ts';
export { maxItems, maxLength, minItems, minLength, type LengthOptions } from './rules/counts.ts';
export { unique, type UniqueOptions } from './rules/unique.ts';
export { creditCard, pattern, type PatternOptions } from './rules/text-rules.ts';
export { equals, notEquals, oneOf } from './rules/equality.ts';
export { and, ensure, not, or, unless, when, type FormRuleOptions } from './rules/conditions.ts';
export { context, field, type Subject } from './rules/subjects.ts';
export { today, type TodayOptions } from './rules/today.ts';
export { conformsTo, must, serverCheck, type MustOptions } from './rules/own-rules.ts';
