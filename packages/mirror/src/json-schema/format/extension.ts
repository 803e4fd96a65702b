import type { Skipped } from './skipped.ts';

export const extensionKeyword = 'x-typedfield';

/** Goes up whenever a reader of the version before would misread a document. */
export const extensionVersion = 2;

/** What the exporter could not write. It travels along, so that the importer can report it too. */
export type Omission = Omit<Skipped, 'path'>;
