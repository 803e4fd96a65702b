import type { Path } from '@typedfield/core';

function escapeStep(step: string | number): string {
  // Half of a surrogate pair has no percent-encoding.
  const text = String(step).replace(/\p{Cs}/gu, '\ufffd');
  return encodeURIComponent(text.replaceAll('~', '~0').replaceAll('/', '~1'));
}

/** A JSON Pointer as a URI fragment (RFC 6901), such as `#/lines/0/price`. */
export const toPointer = (path: Path): string => ['#', ...path.map(escapeStep)].join('/');

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Many servers put a `#` in front and escape nothing.
    return fragment;
  }
}

/** The steps of a pointer, with or without its `#`. */
export function readPointer(pointer: string): string[] {
  const plain = pointer.startsWith('#') ? decodeFragment(pointer.slice(1)) : pointer;
  const steps = plain.split('/').filter(Boolean);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
