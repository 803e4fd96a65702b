import { fixedBounds } from '../rules/fixed-bounds.ts';
import type { KindEntry } from '../type/entry.ts';
import type { Json } from '../type/result.ts';
import { toJSON } from '../type/type.ts';

/** A wire form as the native input writes it. A day that bounds a date-time is given the time of day `clock`. */
function nativeText(json: Json, inputType: KindEntry['picker'], clock = ''): string | undefined {
  if (typeof json !== 'string') return undefined;
  if (inputType === 'date') return json.slice(0, 10);
  const isDayAlone = inputType === 'datetime-local' && !json.includes('T');
  return isDayAlone ? `${json}T${clock}` : json.replace(/(:\d\d):.*/, '$1');
}

/** How a kind is chosen in the browser's own picker for this type of input. */
export const pickerEntry = (inputType: KindEntry['picker']): KindEntry => ({
  picker: inputType,
  pickerAttributes(type, value, options) {
    const { min, max } = fixedBounds(type, options);
    return {
      min: nativeText(min, inputType, '00:00'),
      max: nativeText(max, inputType, '23:59'),
      value: nativeText(toJSON(type, value), inputType) ?? '',
    };
  },
});
