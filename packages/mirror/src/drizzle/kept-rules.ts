// What these columns keep, no rule of the core can say. So these are functions, which an export reports as skipped.
import type { Rule } from '@typedfield/core';
import { Failure, notExact } from '@typedfield/core/internal';

/** Refuses a number that would come back as another. */
export const keptExactly = (name: string, isKept: (value: unknown) => boolean): Rule => ({
  code: 'column',
  params: { name },
  test: ({ value }) => !isKept(value) && notExact(),
});

const encoder = /* @__PURE__ */ new TextEncoder();

/** At most so many bytes of UTF-8. The message counts the characters of this text that fit. */
export const maxBytes = (bytes: number): Rule => ({
  code: 'column',
  params: { name: `at most ${bytes} bytes` },
  test({ value }) {
    const text = String(value);
    if (text.length * 3 <= bytes) return undefined;
    const { read } = encoder.encodeInto(text, new Uint8Array(Math.min(bytes, text.length * 3)));
    const { length } = [...text];
    // More characters than bytes is for `maxLength` to say.
    if (read === text.length || length > bytes) return undefined;
    return new Failure('maxLength', 'Use at most {max} characters.', { max: [...text.slice(0, read)].length, length });
  },
});
