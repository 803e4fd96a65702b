import { isRecord } from '@typedfield/core/internal';
import { type Complaint, firstText, isText, mayHavePrefix, type Members, readEntry, stepsOf } from './complaint.ts';
import { findDump, readFastifySentences, readNestSentence } from './sentences.ts';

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

const hasOnly = (value: Members, keys: readonly string[]): boolean =>
  Object.keys(value).every((key) => keys.includes(key));

const isZodTree = (value: unknown): value is Members =>
  isRecord(value) &&
  hasOnly(value, ['errors', 'properties', 'items']) &&
  Array.isArray(value.errors) &&
  value.errors.every(isText) &&
  (isRecord(value.properties) || Array.isArray(value.items));

/** What Zod's `treeifyError` gives. */
function* readZodTree(node: unknown, steps: readonly string[], depth: number): Generator<Complaint> {
  if (!isRecord(node) || depth > deepest) return;
  yield* readTree(node.errors, steps, depth);
  for (const [name, member] of Object.entries({ ...Object(node.items), ...Object(node.properties) }))
    yield* readZodTree(member, [...steps, name], depth + 1);
}

/** Messages under names, at any depth. In a list, a text is a message, and an object is one error or one row. */
function* readTree(value: unknown, steps: readonly string[], depth: number): Generator<Complaint> {
  if (depth > deepest) return;
  if (isText(value)) yield { steps, message: value };
  else if (Array.isArray(value))
    for (const [index, item] of value.entries()) yield* readItem(item, index, steps, depth + 1);
  else if (isZodTree(value)) yield* readZodTree(value, steps, depth);
  else if (isRecord(value)) {
    const isFlattened = hasOnly(value, ['formErrors', 'fieldErrors']);
    for (const [name, member] of Object.entries(value)) {
      const prefixed = steps.length === 0 && mayHavePrefix(name);
      for (const found of readTree(member, isFlattened ? steps : [...steps, ...stepsOf(name)], depth + 1))
        yield prefixed ? { ...found, prefixed } : found;
    }
  }
}

const listKeys = [
  'errors',
  'issues',
  'violations',
  'invalid-params',
  'fieldErrors',
  'globalErrors',
  'formErrors',
  'ModelState',
];
const summaryKeys = ['detail', 'message', 'title', 'error', 'Message'];

/** The errors that stand in a member of their own. A form may have a field of that name, whose messages are texts. */
function listedIn(body: Members, isField: IsField): Complaint[] {
  const { detail, message, statusCode } = body;
  if (typeof statusCode === 'number' && Array.isArray(message)) {
    return message.flatMap((item) => (isText(item) ? [readNestSentence(item)] : [...readTree([item], [], 0)]));
  }
  if (
    isText(message) &&
    (body.code === 'FST_ERR_VALIDATION' ||
      (statusCode === 400 && /^(body|querystring|params)(\/\S+)? must /.test(message)))
  )
    return readFastifySentences(message);
  if (isZodTree(body) && !isField('errors')) return [...readTree(body, [], 0)];
  if (Array.isArray(detail) && detail.some((item) => isRecord(item) && 'loc' in item))
    return [...readTree(detail, [], 0)];
  const isOwnMessages = (key: string, value: unknown): boolean =>
    isField(key) && Array.isArray(value) && value.every(isText);
  return listKeys.flatMap((key) => (isOwnMessages(key, body[key]) ? [] : [...readTree(body[key], [], 0)]));
}

function readRecord(body: Members, isField: IsField, depth: number): Complaint[] {
  const listed = listedIn(body, isField);
  // Laravel's names are the paths of the input, so `attrs.email` is never the form's own `email`.
  const isLaravel = isText(body.message) && isRecord(body.errors) && hasOnly(body, ['message', 'errors']);
  if (listed.length > 0) return isLaravel ? listed.map((one) => ({ ...one, prefixed: false })) : listed;

  const inner = [...summaryKeys, 'json']
    .map((key) => !isField(key) && body[key])
    .find((value) => value && typeof value === 'object');
  const wrapped = inner && depth < deepest ? readBody(inner, isField, depth + 1) : [];
  const summary = firstText(body, summaryKeys);
  const overall = wrapped.length > 0 || summary === undefined ? wrapped : [{ steps: [], message: summary }];

  // Rails and Django REST send nothing but names and messages. Beside a summary stand things like a stack trace.
  const isEnvelope = overall.length > 0 || typeof (body.status ?? body.statusCode) === 'number';
  const members = Object.entries(body).filter(
    ([name, value]) => !isEnvelope || (isField(name) && typeof value === 'object'),
  );
  return [...overall, ...readTree(Object.fromEntries(members), [], 0)];
}

/** tRPC answers a batch of calls with a list of their replies. */
const isBatch = (body: unknown): body is Members[] =>
  Array.isArray(body) &&
  body.every((item) => isRecord(item) && hasOnly(item, ['error', 'result']) && isRecord(item.error ?? item.result));

function readBody(body: unknown, isField: IsField, depth: number): Complaint[] {
  if (isRecord(body)) return readRecord(body, isField, depth);
  if (isBatch(body))
    return body.flatMap(({ error }) => (error && depth < deepest ? readBody(error, isField, depth + 1) : []));
  // A proxy's error page is no message for a person.
  const isPage = typeof body === 'string' && !findDump(body) && (body.length > 500 || /^\s*[<[{]/.test(body));
  return isPage ? [] : [...readTree(body, [], 0)];
}

/** The errors inside a message that holds data, as Hono and tRPC send Zod's. Failing that, the words before it. */
function unpack(complaint: Complaint, isField: IsField, depth: number): Complaint[] {
  const dump = findDump(complaint.message);
  if (!dump) return [complaint];
  // On a field, data is more likely the refused value than a list of errors.
  const isAboutForm = complaint.steps.length === 0 || complaint.guessed;
  const inner = isAboutForm && depth < deepest ? collectComplaints(dump.data, isField, depth + 1) : [];
  return inner.length > 0 ? inner : [{ ...complaint, message: dump.lead }];
}

/** Every error that a reply of any shape holds. A message is empty if the server sent only data in its place. */
export const collectComplaints = (body: unknown, isField: IsField, depth = 0): Complaint[] =>
  readBody(body, isField, depth).flatMap((complaint) => unpack(complaint, isField, depth));
