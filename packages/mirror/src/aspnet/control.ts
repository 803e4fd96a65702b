/** An input, select or text area, or its attributes as a record: `{ name: 'Email', 'data-val-required': '…' }`. */
export type AspNetInput = Element | Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A `data-val-RULE` attribute with its `data-val-RULE-PARAMETER` attributes. */
export interface Validator {
  message?: string | undefined;
  readonly parameters: Map<string, string>;
}

/** What the markup says about one field. */
export interface Control {
  readonly name: string;
  /** As the DOM's `type` property has it, so also `textarea` and `select-multiple`. */
  readonly type: string;
  /** It sends several values under its name. */
  readonly isMultiple: boolean;
  readonly validators: ReadonlyMap<string, Validator>;
}

// Not `instanceof`: the element may belong to a frame or to a DOM on the server.
export const isElement = (input: object): input is Element =>
  typeof (input as Partial<Element>).getAttributeNames === 'function';

function attributesOf(input: AspNetInput): Map<string, string> {
  if (!isElement(input)) {
    const given = Object.entries(input).filter(([, value]) => value != null && value !== false);
    return new Map(given.map(([name, value]) => [name.toLowerCase(), String(value)]));
  }
  const attributes = new Map(input.getAttributeNames().map((name) => [name, input.getAttribute(name) ?? '']));
  // An input's own attribute is kept, since a DOM that lacks a type calls it `text`.
  if (input.localName !== 'input') attributes.set('type', 'type' in input ? String(input.type) : input.localName);
  return attributes;
}

export function readControl(input: AspNetInput): Control {
  if (typeof input !== 'object' || input === null)
    throw new TypeError('Give an input element, or a record of its attributes.');
  const attributes = attributesOf(input);
  const validators = new Map<string, Validator>();
  for (const [attribute, value] of attributes) {
    const [, rule, parameter] = /^data-val-([^-]+)(?:-(.+))?$/.exec(attribute) ?? [];
    if (!rule) continue;
    const validator: Validator = validators.get(rule) ?? { parameters: new Map() };
    validators.set(rule, validator);
    if (parameter) validator.parameters.set(parameter, value);
    else validator.message = value || undefined;
  }
  const type = attributes.get('type')?.toLowerCase() ?? 'text';
  const isInGroup = type === 'checkbox' && !/^(true|on)$/i.test(attributes.get('value') ?? 'on');
  const isMultiple = isInGroup || type === 'select-multiple' || (attributes.has('multiple') && type !== 'email');
  return { name: attributes.get('name') ?? '', type, isMultiple, validators };
}
