import { Failure } from '../type/failure.ts';

const separators = /[\s\p{Pd}.]/gu;

export const withoutSeparators = (text: string): string => text.replace(separators, '');

/** Puts a space wherever a group starts, unless the person has typed a separator there. */
export function grouped(typed: string, startsGroup: (position: number) => boolean): string {
  let position = 0;
  let isSeparated = true;
  return Array.from(typed, (character) => {
    const wasSeparated = isSeparated;
    isSeparated = withoutSeparators(character) === '';
    return !isSeparated && startsGroup(position++) && !wasSeparated ? ` ${character}` : character;
  }).join('');
}

export const inFours = (position: number): boolean => position % 4 === 0;

export const mistyped = (incomplete?: boolean): Failure =>
  new Failure('format', 'Check the number: a character is wrong or missing, or two are swapped.', {
    reason: 'checkDigits',
    ...(incomplete && { incomplete }),
  });
