import type { Message } from './message.ts';

/**
 * Every built-in message, by `code` or `code.reason`. A key that a translation lacks falls back to English.
 * New keys are optional, so that a translation of this type keeps compiling.
 * The comments name the parameters; `label` is there too when the field has one.
 */
export interface Catalog {
  required: Message;

  /** example */
  'format.number': Message;
  /** example. The digits are fine, but the group or decimal marks fit no convention. */
  'format.separators': Message;
  /** currency. The text names another currency than the field's. */
  'format.currency'?: Message;
  /** example */
  'format.date': Message;
  /** example */
  'format.time': Message;
  /** example */
  'format.dateTime': Message;
  'format.weekday': Message;
  /** example */
  'format.year'?: Message;
  'format.timeInDate'?: Message;
  'format.zone'?: Message;
  /** The zone is an abbreviation, such as EST. */
  'format.zoneName'?: Message;
  'format.range'?: Message;
  /** example */
  'format.duration': Message;
  /** A duration is a bare number. */
  'format.unit'?: Message;
  /** yes, no */
  'format.boolean': Message;
  'format.char': Message;
  /** values */
  'format.choice': Message;
  /** character */
  'format.character': Message;
  /** example */
  'format.email': Message;
  /** example */
  'format.url': Message;
  /** example */
  'format.uuid': Message;
  /** example */
  'format.ip': Message;
  /** example */
  'format.color': Message;
  /** example */
  'format.phone': Message;
  'format.extension'?: Message;
  /** example */
  'format.mask': Message;
  /** example */
  'format.yearMonth'?: Message;
  'format.password'?: Message;
  /** example */
  'format.iban'?: Message;
  /** country, length */
  'format.ibanLength'?: Message;
  'format.cardNumber'?: Message;
  /** Of an IBAN or a card number. */
  'format.checkDigits'?: Message;
  'format.file': Message;
  /** accept */
  'format.fileKind': Message;
  /** type. From `custom` and `transform`. */
  'format.custom': Message;
  /** type, example. From `custom` with an example. */
  'format.example': Message;
  /** expected. A program sent a value of the wrong kind. */
  'format.kind': Message;

  /** min, max */
  range: Message;
  'range.float': Message;
  /** month */
  'range.month': Message;
  /** month. This and the next are for a date that would fit in the other order. */
  'range.monthFirst'?: Message;
  /** month */
  'range.dayFirst'?: Message;
  /** day */
  'range.day': Message;
  'range.year': Message;
  'range.time': Message;
  /** timeZone */
  'range.skipped': Message;
  /** max */
  'range.fileSize': Message;

  /** places */
  precision: Message;
  'precision.integer': Message;
  'precision.float': Message;
  'precision.minutes': Message;

  /** first, second */
  ambiguous: Message;
  /** first, second */
  'ambiguous.date': Message;
  /** year */
  'ambiguous.calendar': Message;
  'ambiguous.zone': Message;
  /** timeZone, first, second */
  'ambiguous.repeated': Message;
  'ambiguous.repeatedKey': Message;
  'ambiguous.wire'?: Message;
  'ambiguous.list': Message;

  /** limit */
  'limit.textLength': Message;
  /** limit */
  'limit.exponent': Message;
  /** limit */
  'limit.rows': Message;
  'limit.issues': Message;
  /** limit, in bytes. This and the next ten come from `bind`. */
  'limit.bodySize': Message;
  /** limit */
  'limit.entries': Message;
  /** limit */
  'limit.depth': Message;
  'body.json': Message;
  /** key */
  'body.duplicateKey': Message;
  'body.multipart': Message;
  'body.encoding': Message;
  'body.interrupted': Message;
  'body.contentType': Message;
  /** charset */
  'body.charset': Message;
  /** encoding */
  'body.contentEncoding': Message;

  /** min */
  min: Message;
  'min.date': Message;
  /** max */
  max: Message;
  'max.date': Message;
  /** min */
  greaterThan: Message;
  'greaterThan.date': Message;
  /** max */
  lessThan: Message;
  'lessThan.date': Message;
  /** min, max */
  between: Message;
  'between.exclusive': Message;
  /** step */
  multipleOf: Message;
  /** min, length */
  minLength: Message;
  /** max, length */
  maxLength: Message;
  /** min, length */
  minItems: Message;
  /** max, length */
  maxItems: Message;
  /** position, first */
  unique: Message;
  /** pattern */
  pattern: Message;
  creditCard: Message;
  /** values */
  oneOf: Message;
  /** value */
  equals: Message;
  /** field */
  'equals.field': Message;
  /** value */
  notEquals: Message;
  /** field */
  'notEquals.field': Message;
  mustBeTrue: Message;
  ensure: Message;
  must: Message;
  conformsTo: Message;
  /** name. One check alone is reworded as `serverCheck.name`. */
  serverCheck: Message;
  /** position, message. Wraps the message of a list's item. */
  item: Message;

  /** character. Announced when a mask or filter turns a key away. */
  'ui.refused': Message;
  /** choices, which stands for the buttons. */
  'ui.suggestions'?: Message;
  /** Stands between two suggestions, with its spaces. */
  'ui.or'?: Message;
  /** The heading of the validation summary. */
  'ui.summary': Message;
  /** Shown when a submit handler throws, as it does when the network fails. */
  'ui.submitFailed': Message;
  /** The server refused an entry that was edited while the form was being sent. */
  'ui.changedSince'?: Message;
  /** Code gave a field a value of another kind, such as an invalid `Date`. */
  'ui.unusable'?: Message;
  /** Shown while a server check is under way. */
  'ui.checking': Message;
  /** The empty option of a select. */
  'ui.choose': Message;
  /** The button beside a file's name. */
  'ui.removeFile'?: Message;
  /** The button beside a password. */
  'ui.showPassword'?: Message;
  'ui.hidePassword'?: Message;
  /** count */
  'ui.charactersLeft'?: Message;
  /** count */
  'ui.charactersOver'?: Message;
  /** The name of the button that opens the browser's date picker. */
  'ui.picker': Message;
  /** The same for a time of day. */
  'ui.timePicker'?: Message;
  /** The options of a boolean that may also be left open. */
  'ui.yes': Message;
  'ui.no': Message;
  /** The buttons of a list of rows. */
  'ui.addRow'?: Message;
  'ui.removeRow'?: Message;
  'ui.moveUp'?: Message;
  'ui.moveDown'?: Message;
  /** The letters for year, month and day in a format hint, in that order: `YMD`. */
  'ui.dateLetters': Message;
}
