import type { Skipped } from './skipped.ts';

export const extensionKeyword = 'x-typedfield';

/** Goes up whenever a reader of the version before would misread a document. */
export const extensionVersion = 2;

const kindsOfVersion2 = ['variant', 'password', 'iban', 'cardNumber', 'yearMonth'];

/** Each part states the lowest version that can read it, so that older readers keep taking what they know. */
export const versionFor = (kind: string): number => (kindsOfVersion2.includes(kind) ? 2 : 1);

/** What the exporter could not write. It travels along, so that the importer can report it too. */
export type Omission = Omit<Skipped, 'path'>;
