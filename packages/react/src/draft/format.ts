import { type Options, type Path, type Type, UnreadableText } from '@typedfield/core';
import { chosenCase, groupUnder, isRecord, markOn, memberOf, partsOf, put, tagOf } from '@typedfield/core/internal';
import { readText, textOf } from '../binding/content.ts';
import { isOneControl } from '../form/field-names.ts';
import { completed } from '../form/form-values.ts';
import { fromParts, toParts } from '../form/transform-parts.ts';

/** Goes up whenever a reader of the version before would misread a draft. */
const version = 1;

/**
 * A draft holds what differs from the form's defaults. Values are text, which a changed definition reads as it would
 * what was typed: `5` fits any number, but `€5.00` is no price in dollars.
 */
interface Node {
  /** A value's invariant text, or one for each ticked box. With `locale` it is unreadable text, as it was typed. */
  readonly text?: string | readonly string[];
  readonly locale?: string;
  readonly members?: Readonly<Record<string, Node>>;
  /** All of them, each whole. */
  readonly rows?: readonly Node[];
  /** Tells which row of the loaded record this is. */
  readonly mark?: string | undefined;
}

export interface DraftForm {
  readonly type: Type;
  readonly options: Options;
  isSecret(path: Path): boolean;
}

const invariant: Options = { timeZone: 'UTC' };

const member = (holder: unknown, name: string): unknown => (isRecord(holder) ? memberOf(holder, name) : undefined);

/** The members of all of a variant's cases, with the types of the chosen one. */
const fieldsOf = (type: Type, content: unknown): Record<string, Type> => ({
  ...partsOf(type).fields,
  ...partsOf(chosenCase(type, content)).fields,
});

const isLeftOut = (form: DraftForm, type: Type, path: Path): boolean =>
  (partsOf(type).item ?? type).entry.control === 'file' || form.isSecret(path);

function textNode(type: Type, content: unknown): Node {
  if (content instanceof UnreadableText) return { text: content.text, locale: tagOf(content.locale) };
  const { item } = partsOf(type);
  const hasBoxes = item && type.hasMembers && Array.isArray(content);
  return { text: hasBoxes ? content.map((one) => textOf(item, one, invariant)) : textOf(type, content, invariant) };
}

function writeNode(form: DraftForm, type: Type, content: unknown, path: Path): Node {
  const base = groupUnder(type);
  if (base) return writeNode(form, base, toParts(type, content), path);
  const { item } = partsOf(type);
  if (isOneControl(type)) return isLeftOut(form, type, path) ? {} : textNode(type, content);
  if (item) {
    const rows: unknown[] = Array.isArray(content) ? content : [];
    return { rows: rows.map((row, index) => writeNode(form, item, row, [...path, index])) };
  }
  const members = Object.entries(fieldsOf(type, content)).map(([name, field]) => [
    name,
    writeNode(form, field, member(content, name), [...path, name]),
  ]);
  return { members: Object.fromEntries(members), mark: isRecord(content) ? markOn(content) : undefined };
}

function changes(node: Node, original: Node | undefined): Node | undefined {
  if (!node.members) return JSON.stringify(node) === JSON.stringify(original ?? {}) ? undefined : node;
  const members = Object.entries(node.members).flatMap(([name, own]) => {
    const changed = changes(own, member(original?.members, name) as Node | undefined);
    return changed ? [[name, changed]] : [];
  });
  return members.length > 0 ? { members: Object.fromEntries(members) } : undefined;
}

/** The text to store, or `undefined` if nothing that a draft holds differs from the defaults. */
export function writeDraft(form: DraftForm, values: unknown, defaults: unknown): string | undefined {
  const draft = changes(writeNode(form, form.type, values, []), writeNode(form, form.type, defaults, []));
  return draft && JSON.stringify({ version, ...draft });
}

function readBox({ options }: DraftForm, type: Type, { text, locale }: Node, content: unknown): unknown {
  const fits = type.hasMembers ? Array.isArray(text) : typeof text === 'string';
  if (!fits) return content;
  if (text === '') return null;
  if (typeof locale === 'string') {
    const typed = readText(type, text, locale === tagOf(options.locale) ? options : { ...options, locale });
    // As with a record, no blur will bring up the issue.
    return typed instanceof UnreadableText ? Object.assign(typed, { isStored: true }) : typed;
  }
  const { item } = partsOf(type);
  const isValue = (read: unknown): boolean => !(read instanceof UnreadableText);
  if (item && Array.isArray(text)) return text.map((one) => readText(item, String(one), invariant)).filter(isValue);
  const read = readText(type, text, invariant);
  return isValue(read) ? read : content;
}

function readRows(form: DraftForm, item: Type, rows: readonly unknown[], content: unknown, path: Path): unknown[] {
  const known = new Map((Array.isArray(content) ? content : []).map((row) => [isRecord(row) && markOn(row), row]));
  return rows.map((row, index) => {
    const mark = member(row, 'mark');
    // The loaded row still has what a draft leaves out, such as its stored files.
    const start = (typeof mark === 'string' && known.get(mark)) || completed(item);
    const values = readNode(form, item, row, start, [...path, index]);
    const isMarked = typeof mark === 'string' && markOn({ [mark]: undefined }) && isRecord(values);
    return isMarked ? { ...values, [mark]: undefined } : values;
  });
}

function readNode(form: DraftForm, type: Type, node: unknown, content: unknown, path: Path): unknown {
  if (!isRecord(node)) return content;
  const base = groupUnder(type);
  if (base) return fromParts(type, readNode(form, base, node, toParts(type, content), path), form.options);
  const { fields = {}, item, key } = partsOf(type);
  if (isOneControl(type)) return isLeftOut(form, type, path) ? content : readBox(form, type, node, content);
  if (item) return Array.isArray(node.rows) ? readRows(form, item, node.rows, content, path) : content;
  const values = { ...(content as object) };
  const readMember = (name: string, field: Type): void =>
    put(values, name, readNode(form, field, member(node.members, name), member(content, name), [...path, name]));
  // A variant's key first, since it chooses the types of the others.
  for (const [name, field] of Object.entries(fields)) if (name === key) readMember(name, field);
  for (const [name, field] of Object.entries(fieldsOf(type, values))) readMember(name, field);
  return values;
}

/** The values with all of the draft that fits them, or `undefined` if it is no draft of this version. */
export function readDraft(form: DraftForm, text: string, values: unknown): unknown {
  try {
    const draft: unknown = JSON.parse(text);
    return member(draft, 'version') === version ? readNode(form, form.type, draft, values, []) : undefined;
  } catch {
    return undefined;
  }
}
