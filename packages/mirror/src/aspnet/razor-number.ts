import { decimal, NumberStyles, type Options, Type } from '@typedfield/core';
import { Failure } from '@typedfield/core/internal';

/**
 * A decimal that refuses a text which ASP.NET would bind to another number. That drops its culture's group mark wherever
 * it stands, so in en-US it takes `1,5` for 15 where we would read 1.5.
 */
export function razorNumber(): Type {
  const { codec, definition } = decimal({ wire: 'number', grouping: false });
  const strict = decimal({ styles: NumberStyles.Float }).codec;

  function parse(text: string, options: Options, type?: Type): unknown {
    const value = codec.parse(text, options, type);
    const group = options.locale && codec.layout?.(options).group;
    if (value instanceof Failure || !group || !text.includes(group)) return value;
    const bound = strict.parse(text.replaceAll(group, ''), options);
    const refusal = strict.parse(text, options);
    if (bound instanceof Failure || bound === value || !(refusal instanceof Failure)) return value;
    refusal.suggestions = [codec.format(value, options)];
    return refusal;
  }
  return new Type(definition.kind, definition.options, { ...codec, parse });
}
