import { type Complaint, placeOfAjv, stepsOf } from './complaint.ts';

/** NestJS names the field only in the message: `items.0.qty is too low`, `each value in tags must be a string`. */
export function readNestSentence(message: string): Complaint {
  const [name = ''] = message.replace(/(?<=^|\.)(each value in|nested property|All) /, '').split(/\s|'s /, 1);
  return { steps: stepsOf(name), message, guessed: true };
}

/** Fastify joins its errors in one text: `body/lines/0/qty must be >= 1, body must have required property 'name'`. */
export function readFastifySentences(text: string): Complaint[] {
  return text.split(/, (?=(?:body|querystring|params|headers)[/ ])/).map((sentence) => {
    // A name may hold spaces, so Ajv's own messages are told by how they start.
    const [, part, pointer = '', message = sentence] =
      /^(body|querystring|params)((?:\/.*?)?) ((?:must |(?:value of )?tag ").*)$/s.exec(sentence) ??
      /^(body|querystring|params)((?:\/\S*)?) (.+)$/s.exec(sentence) ??
      [];
    return { steps: part ? placeOfAjv(pointer, message) : [], message };
  });
}

/** Data that a server has written into a message, as JSON or as Python prints it, and the words before it. */
export interface Dump {
  readonly lead: string;
  /** `undefined` unless it is whole JSON. */
  readonly data: unknown;
}

export function findDump(message: string): Dump | undefined {
  const start = message.search(/(\[\s*)?\{\s*["'][^"'{]*["']\s*:|^\s*\[\s*["\]]/);
  if (start < 0) return undefined;
  const lead = message.slice(0, start).replace(/[\s:=-]{1,9}$/, '');
  const end = Math.max(message.lastIndexOf('}'), message.lastIndexOf(']'));
  try {
    return { lead, data: JSON.parse(message.slice(start, end + 1)) };
  } catch {
    return { lead, data: undefined };
  }
}
