import type { Filter, MaskOptions, MaskSource } from '@typedfield/core';

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const inClass = (characters: string): string => characters.replace(/[\\^[\]-]/g, '\\$&');

function allowedClass({ digits, lower, upper, letters, valid = '' }: Filter): string {
  return [digits && '0-9', lower && 'a-z', upper && 'A-Z', letters && '\\p{L}\\p{M}', inClass(valid)]
    .filter(Boolean)
    .join('');
}

/** What the values of a filtered text look like. */
export function filterPattern(filter: Filter): string | undefined {
  const allowed = allowedClass(filter);
  const invalid = inClass(filter.invalid ?? '');
  if (!allowed) return invalid ? `^[^${invalid}]*$` : undefined;
  return invalid ? `^(?:(?![${invalid}])[${allowed}])*$` : `^[${allowed}]*$`;
}

function slotsPattern(mask: string, { filtered: valid, slots }: MaskOptions): string {
  const letter = { lower: true, upper: true };
  const filters: Record<string, Filter | undefined> = {
    9: { digits: true },
    L: letter,
    $: { ...letter, valid: ' ' },
    C: { valid },
    A: { ...letter, valid },
    N: { digits: true, valid },
    '?': {},
    ...slots,
  };
  return mask.replace(/(\\.|.)(\{[\d,]+\})?/gsu, (_, symbol: string, count: string = '') => {
    if (symbol === '[') return '(?:';
    if (symbol === ']') return count ? `|)${count}` : ')?';
    const filter = filters[symbol];
    return filter ? `[${allowedClass(filter) || '\\s\\S'}]${count}` : '';
  });
}

/** What the values of a mask look like: its slots without its literals. */
export function maskPattern(options: MaskOptions & { readonly mask?: MaskSource }): string | undefined {
  // Filling from the right lets any number of slots stay empty.
  if (options.direction === 'rtl') return undefined;
  const masks = [options.mask ?? []].flat().map((variant) => (typeof variant === 'string' ? variant : variant.mask));
  const patterns = masks.map((mask) => slotsPattern(mask, options));
  return patterns.length === 1 ? `^${patterns[0]}$` : `^(?:${patterns.join('|')})$`;
}
