import { array, boolean, date, dateTime, file, integer, type Rule, text, time, type Type } from '@typedfield/core';
import type { Skip } from '../json-schema/format/skipped.ts';
import type { Control } from './control.ts';
import { rangeKind } from './range.ts';
import { razorNumber } from './razor-number.ts';
import { extensionsOf, type FindOther, rulesOf } from './rules.ts';

const textRules = ['length', 'minlength', 'maxlength', 'regex', 'email', 'url', 'phone', 'creditcard'];

/** The markup does not name the C# type, so the input's type and its rules have to tell. */
function valueType({ type, isMultiple, validators }: Control): Type {
  const extensions = validators.get('fileextensions');
  if (type === 'file') return file(extensions ? { accept: extensionsOf(extensions) } : {});
  if (type === 'checkbox' && !isMultiple) return boolean();
  if (type === 'date') return date();
  if (type === 'time') return time();
  if (type.startsWith('datetime') || validators.has('date')) return dateTime();
  // ASP.NET Core marks decimals and floats with this rule, and gives whole numbers the input type alone.
  if (validators.has('number')) return razorNumber();
  if (type === 'number' || validators.has('digits')) return integer();

  const ranged = textRules.some((rule) => validators.has(rule)) ? undefined : rangeKind(validators.get('range'));
  if (ranged === 'number') return razorNumber();
  if (ranged) return ranged === 'boolean' ? boolean() : dateTime();
  // The server does not trim, so spaces count in its rules.
  return text(type === 'textarea' ? { trim: false, multiline: true } : { trim: false });
}

/** The attributes that say what kind of value this is. They become the type, and the message for unreadable input. */
function kindRules({ definition: { kind } }: Type): string[] {
  if (kind === 'file') return ['fileextensions'];
  if (kind === 'decimal' || kind === 'integer') return kind === 'decimal' ? ['number'] : ['digits'];
  return kind === 'date' || kind === 'dateTime' ? ['date'] : [];
}

/** The type of one field. What it cannot check as the server does goes to `skip`. */
export function fieldType(control: Control, findOther: FindOther, skip: Skip): Type {
  const { validators, isMultiple } = control;
  const plain = valueType(control);
  const spent = kindRules(plain);
  const message = spent.map((rule) => validators.get(rule)?.message).find(Boolean);
  const single = message ? plain.messages({ format: message }) : plain;

  // Nothing picked is `null` to the server, and so it is here. The rule `required` then refuses it.
  const mayBeBlank = isMultiple || !(validators.has('required') || control.type === 'checkbox');
  const shaped = isMultiple ? array(single) : single;
  let type: Type = mayBeBlank ? shaped.optional({ omitBlank: true }) : shaped;
  for (const [name, validator] of validators) {
    if (spent.includes(name)) continue;
    try {
      // The cast: `check` itself throws for a rule that does not fit the type.
      type = type.check(...(rulesOf(name, validator, type, findOther) as Rule[]));
    } catch (error) {
      skip(name, (error as Error).message);
    }
  }
  return type;
}
