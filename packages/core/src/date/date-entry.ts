import { renderMessage } from '../messages/message.ts';
import type { KindEntry } from '../type/entry.ts';
import { Failure } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { dateDecoration, digitSteps } from './decorate-date.ts';

/** `TT.MM.JJJJ` for `dd.MM.yyyy` in German. */
export function formatHint(pattern: string, options: Options): string {
  const [y = '', M = '', d = ''] = renderMessage(new Failure('ui', 'YMD', { reason: 'dateLetters' }), {}, options);
  const letters: Record<string, string> = { y, M, d, H: 'h', tt: 'AM' };
  return pattern.replace(
    /\\(.)|'([^']*)'|tt|[yMdH]/g,
    (step, escaped?: string, quoted?: string) => escaped ?? quoted ?? letters[step] ?? '',
  );
}

/** A number pad may have no separator, so it suits only a date that gets them all while it is typed. */
const needsDigitsOnly = (pattern: string): boolean => digitSteps(pattern)?.join('') === pattern.replace(/\.$/, '');

/** How a date or a time in this pattern is entered. */
export const dateEntry = (pattern: (options: Options) => string): KindEntry => ({
  spellCheck: false,
  dir: 'auto',
  inputMode: (options) => (needsDigitsOnly(pattern(options)) ? 'numeric' : undefined),
  placeholder: (options) => formatHint(pattern(options), options),
  decoration: (options) => dateDecoration(pattern(options)),
});
