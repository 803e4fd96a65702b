import type { Result } from '@typedfield/core';

export const address = 'http://localhost/orders';
export const json = 'application/json';
export const urlEncoded = 'application/x-www-form-urlencoded';

export function post(body: BodyInit | null, contentType?: string, headers: Record<string, string> = {}): Request {
  const init = { method: 'POST', body, duplex: 'half' };
  return new Request(address, {
    ...init,
    headers: { ...headers, ...(contentType && { 'content-type': contentType }) },
  });
}

/** One byte for each character, so that a test can spell bytes that are not UTF-8. */
export const bytes = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(text, (one) => one.charCodeAt(0));

/** The value, or each issue as `path code.reason`. */
export const outcome = (result: Result<unknown>): unknown =>
  result.ok
    ? result.value
    : result.issues.map(({ path, code, params }) =>
        `${path.join('.')} ${code}${params.reason ? `.${String(params.reason)}` : ''}`.trim(),
      );
