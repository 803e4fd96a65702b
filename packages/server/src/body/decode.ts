import { excerpt, Refusal } from './refusal.ts';

// Some clients name one of these by habit. As long as they send ASCII, it reads the same as UTF-8.
const asciiSuperset = /^((us-)?ascii|iso-?8859-\d+|latin-?1|windows-125\d)$/i;

/** Runs a strict UTF-8 decoder, and refuses text that would mean something else in its declared charset. */
export function decodeAs(charset: string | undefined, decode: () => string): string {
  const foreign = charset && !/^utf-?8$/i.test(charset) ? charset : undefined;
  let text: string | undefined;
  try {
    text = decode();
  } catch (cause) {
    if (!foreign) throw new Refusal('encoding', {}, cause);
  }
  if (text !== undefined && (!foreign || (asciiSuperset.test(foreign) && !/[\x80-\uffff]/.test(text)))) return text;
  throw new Refusal('charset', { charset: excerpt(foreign ?? '') });
}

const wholeBody = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });
const onePart = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A byte-order mark in front is dropped. */
export const decodeBody = (bytes: Uint8Array, charset?: string): string =>
  decodeAs(charset, () => wholeBody.decode(bytes));

/** A byte-order mark in front stays, as it does in a field that came in any other way. */
export const decodePart = (bytes: Uint8Array, charset?: string): string =>
  decodeAs(charset, () => onePart.decode(bytes));
