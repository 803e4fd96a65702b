export interface HeaderValue {
  /** In lower case. */
  readonly value: string;
  /** By their names in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

// Browsers leave a backslash as it is, so a quoted text ends at the first quote that ends the parameter.
const parameter = /;[\s;]*([^\s;=]+)\s*(?:=\s*(?:"(.*?)"\s*(?=;|$)|([^;"]*)))?/gy;

/** Reads a header such as `text/plain; charset="utf-8"`. */
export function readHeaderValue(header: string): HeaderValue {
  const [value = ''] = header.split(';', 1);
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, plain = ''] of header.slice(value.length).matchAll(parameter)) {
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? plain.trim());
  }
  return { value: value.trim().toLowerCase(), parameters };
}
