import type { Options, Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import type { InputHTMLAttributes } from 'react';
import { uiText } from './ui-text.ts';

type Hints = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'inputMode' | 'placeholder' | 'dir' | 'spellCheck' | 'autoCapitalize'
>;

const keyboards: Record<string, Hints['inputMode']> = { email: 'email', url: 'url', phone: 'tel' };

/** `TT.MM.JJJJ` for `dd.MM.yyyy` in German. */
function formatHint(pattern: string, options: Options): string {
  const [y = '', M = '', d = ''] = uiText('dateLetters', 'YMD', options);
  const letters: Record<string, string> = { y, M, d, H: 'h', tt: 'AM' };
  return pattern.replace(
    /\\(.)|'([^']*)'|tt|[yMdH]/g,
    (step, escaped?: string, quoted?: string) => escaped ?? quoted ?? letters[step] ?? '',
  );
}

function mayBeNegative(type: Type): boolean {
  const { rules } = (partsOf(type).base ?? type).definition;
  return !rules.some(({ params }) => Number(params.min) >= 0);
}

/** The keyboard, direction and format hint that suit a type. */
export function inputHints(type: Type, options: Options): Hints {
  const { codec, definition } = type;
  const layout = codec.layout?.(options);
  const inputMode = keyboards[definition.kind];
  const exact = { spellCheck: false, autoCapitalize: 'none' };
  if (codec.mask) {
    return {
      spellCheck: false,
      dir: 'ltr',
      placeholder: codec.mask.outline(options),
      inputMode: codec.mask.digitsOnly ? 'numeric' : 'text',
    };
  }
  if (layout) {
    // The number pads of iPhones have no minus key.
    const needsMore = (!layout.unsigned && mayBeNegative(type)) || 'styles' in definition.options;
    return { ...exact, dir: 'auto', inputMode: needsMore ? 'text' : layout.places === 0 ? 'numeric' : 'decimal' };
  }
  if (codec.pattern) return { ...exact, dir: 'auto', placeholder: formatHint(codec.pattern(options), options) };
  return inputMode ? { ...exact, dir: 'ltr', inputMode } : {};
}
