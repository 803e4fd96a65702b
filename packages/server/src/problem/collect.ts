import { isRecord } from '@typedfield/core/internal';
import { type Complaint, firstText, isText, type Members, readEntry, stepsOf } from './complaint.ts';

type IsField = (name: string) => boolean;

// No form is nested this deep, and an object that holds itself must come to an end.
const deepest = 64;

/** class-validator's own objects, which older NestJS versions send. */
function* readConstraints(entry: Members, within: readonly string[], depth: number): Generator<Complaint> {
  const steps = [...within, String(entry.property)];
  if (isRecord(entry.constraints)) yield* readTree(Object.values(entry.constraints), steps, depth);
  if (Array.isArray(entry.children)) yield* readTree(entry.children, steps, depth);
}

function* readItem(item: unknown, index: number, steps: readonly string[], depth: number): Generator<Complaint> {
  if (isRecord(item)) {
    if (isText(item.property) && (item.constraints ?? item.children)) return yield* readConstraints(item, steps, depth);
    const entry = readEntry(item, steps);
    if (entry) return yield entry;
  }
  yield* readTree(item, isText(item) ? steps : [...steps, `${index}`], depth);
}

/** Messages under names, at any depth. In a list, a text is a message, and an object is one error or one row. */
function* readTree(value: unknown, steps: readonly string[], depth: number): Generator<Complaint> {
  if (depth > deepest) return;
  if (isText(value)) yield { steps, message: value };
  else if (Array.isArray(value))
    for (const [index, item] of value.entries()) yield* readItem(item, index, steps, depth + 1);
  else if (isRecord(value)) {
    for (const [name, member] of Object.entries(value))
      yield* readTree(member, [...steps, ...stepsOf(name)], depth + 1);
  }
}

/** NestJS names the field only in the message: `items.0.qty is too low`, `each value in tags must be a string`. */
function readSentence(message: string): Complaint {
  const [name = ''] = message.replace(/(?<=^|\.)(each value in|nested property|All) /, '').split(/\s|'s /, 1);
  return { steps: stepsOf(name), message, guessed: true };
}

const listKeys = ['errors', 'violations', 'invalid-params', 'fieldErrors', 'globalErrors', 'formErrors', 'ModelState'];
const summaryKeys = ['detail', 'message', 'title', 'error', 'Message'];

/** The errors that stand in a member of their own. A form may have a field of that name, whose messages are texts. */
function listedIn(body: Members, isField: IsField): Complaint[] {
  const { detail, message, statusCode } = body;
  if (typeof statusCode === 'number' && Array.isArray(message)) {
    return message.flatMap((item) => (isText(item) ? [readSentence(item)] : [...readTree([item], [], 0)]));
  }
  if (Array.isArray(detail) && detail.some((item) => isRecord(item) && 'loc' in item))
    return [...readTree(detail, [], 0)];
  const isOwnMessages = (key: string, value: unknown): boolean =>
    isField(key) && Array.isArray(value) && value.every(isText);
  return listKeys.flatMap((key) => (isOwnMessages(key, body[key]) ? [] : [...readTree(body[key], [], 0)]));
}

function readRecord(body: Members, isField: IsField, depth: number): Complaint[] {
  const listed = listedIn(body, isField);
  if (listed.length > 0) return listed;

  const inner = summaryKeys
    .map((key) => !isField(key) && body[key])
    .find((value) => value && typeof value === 'object');
  const wrapped = inner && depth < deepest ? collectComplaints(inner, isField, depth + 1) : [];
  const summary = firstText(body, summaryKeys);
  const overall = wrapped.length > 0 || summary === undefined ? wrapped : [{ steps: [], message: summary }];

  // Rails and Django REST send nothing but names and messages. Beside a summary stand things like a stack trace.
  const isEnvelope = overall.length > 0 || typeof (body.status ?? body.statusCode) === 'number';
  const members = Object.entries(body).filter(
    ([name, value]) => !isEnvelope || (isField(name) && typeof value === 'object'),
  );
  return [...overall, ...readTree(Object.fromEntries(members), [], 0)];
}

/** Every error that a reply of any shape holds. */
export function collectComplaints(body: unknown, isField: IsField, depth = 0): Complaint[] {
  if (isRecord(body)) return readRecord(body, isField, depth);
  // A proxy's error page or unparsed JSON is no message for a person.
  if (typeof body === 'string' && (body.length > 500 || /^\s*[<[{]/.test(body))) return [];
  return [...readTree(body, [], 0)];
}
