import { decorationOf } from '../editor/decoration-of.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { chosenCase, partsOf } from '../type/parts.ts';
import type { Type } from '../type/type.ts';
import { UnreadableText } from '../type/unreadable-text.ts';
import { isRecord } from './form-entries.ts';
import { memberOf } from './object.ts';
import { isSecret } from './secrets.ts';

/** What is needed of a form. */
export interface CaseForm {
  readonly type: Type;
  readonly options: Options;
  /** The form values of a type that nobody has filled in. */
  blank(type: Type): unknown;
  set(name: string, value: unknown): void;
}

/** One name in a variant whose case has changed. A type is `undefined` in a case that lacks the name. */
interface Switch {
  readonly name: string;
  readonly from: Type | undefined;
  readonly to: Type | undefined;
  /** Its types in all cases. */
  readonly types: readonly Type[];
}

/** The case that each group of form values was last seen in. A group that was replaced as a whole starts anew. */
const seenCases = /* @__PURE__ */ new WeakMap<object, Type>();

/** The values that are no text or are secret, such as rows or a password, of the cases that are not chosen. */
const setAside = /* @__PURE__ */ new WeakMap<object, Map<Type, unknown>>();

const joined = (group: string, key: string | number): string => (group ? `${group}.${key}` : `${key}`);

function fieldOf(type: Type | undefined, key: string): Type | undefined {
  const { fields = {} } = type ? partsOf(type) : {};
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

const hasText = (type: Type): boolean => !type.hasMembers && !/^(file|checkbox)$/.test(type.entry.control ?? '');

/** The characters that a person would type for the value, without a unit or the literals of a mask. */
function typedText(type: Type, content: unknown, options: Options): string {
  if (type.read(content, 'value', options) instanceof Failure) return String(content);
  const text = type.format(content, options);
  return decorationOf(type.entry, options)?.undecorate(text) ?? text;
}

/** While no case has the name, its text waits unread. */
function readAgain({ from, to, types }: Switch, content: unknown, given: Options): unknown {
  const options = content instanceof UnreadableText ? { ...given, locale: content.locale } : given;
  const text =
    content instanceof UnreadableText ? content.text : typedText(from ?? (types[0] as Type), content, options);
  const run = to?.evaluate(text, 'text', { options, issues: [] });
  if (run && !run.unreadable) return run.value;
  const issue = run?.issues[0] ?? { code: 'format', path: [], params: {}, message: '' };
  return new UnreadableText(text, issue, options.locale);
}

function switchMembers(form: CaseForm, group: Switch, holder: Record<string, unknown>): void {
  for (const key of new Set(group.types.flatMap((type) => Object.keys(partsOf(type).fields ?? {})))) {
    const types = [...new Set(group.types.flatMap((type) => fieldOf(type, key) ?? []))];
    const member = { name: joined(group.name, key), from: fieldOf(group.from, key), to: fieldOf(group.to, key), types };
    const { name, from, to } = member;
    const content = memberOf(holder, key);
    if (content === undefined && to) form.set(name, form.blank(to));
    if (content === undefined || from === to || types.length < 2) continue;
    if (types.every(hasText) && !types.some(isSecret)) {
      const next = content === null ? to && form.blank(to) : readAgain(member, content, form.options);
      if (next != null) form.set(name, next);
    } else if (types.every((type) => partsOf(type).fields) && isRecord(content)) {
      switchMembers(form, member, content);
    } else {
      const aside = setAside.get(holder) ?? new Map<Type, unknown>();
      setAside.set(holder, from ? aside.set(from, content) : aside);
      if (to) form.set(name, aside.has(to) ? aside.get(to) : form.blank(to));
    }
  }
}

/**
 * Looks for variants whose key has changed in a form's values, and gives the members that have another type now their
 * new values. Returns a text that differs whenever any chosen case does.
 */
export function followCases(form: CaseForm, content: unknown, type = form.type, name = ''): string {
  const { item, key, cases = {} } = partsOf(type);
  if (item?.hasMembers && Array.isArray(content))
    return content.map((row, index) => followCases(form, row, item, joined(name, index))).join('');
  if (!isRecord(content)) return '';
  const to = chosenCase(type, content);
  if (key !== undefined) {
    const from = seenCases.get(content);
    const types = Object.values(cases);
    seenCases.set(content, to);
    // A case of another variant means that the form was given another type, which is no switch.
    const isSwitch = from && from !== to && (types.includes(from) || from === chosenCase(type, {}));
    if (isSwitch) switchMembers(form, { name, from, to, types }, content);
  }
  const groups = Object.entries(partsOf(to).fields ?? {}).filter(([, field]) => field.hasMembers);
  const inner = groups.map(([member, field]) =>
    followCases(form, memberOf(content, member), field, joined(name, member)),
  );
  return (key === undefined ? '' : `${name}=${Object.values(cases).indexOf(to)};`) + inner.join('');
}
