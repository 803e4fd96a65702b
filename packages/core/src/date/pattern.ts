/** One step of a .NET date pattern: a letter with its count, or literal text. */
export type PatternStep = { readonly letter: string; readonly count: number } | string;

/** Unlike in .NET, `/` and `:` stand for themselves, so that an explicit format means the same in every locale. */
export function patternSteps(pattern: string): PatternStep[] {
  const matches = pattern.matchAll(/([dMyHhmsfFtzK])\1*|\\(.)|'([^']*)'|"([^"]*)"|%|(.)/gsu);
  return [...matches].map(([whole, letter, ...literals]) =>
    letter ? { letter, count: whole.length } : literals.join(''),
  );
}

export function verifyPattern(pattern: string, timeOnly: boolean): void {
  const letters = patternSteps(pattern)
    .map((step) => (typeof step === 'string' || (step.letter === 'd' && step.count > 2) ? '' : step.letter))
    .join('');
  const needed = timeOnly ? [/[Hh]/] : [/y/, /M/, /d/];
  if (!needed.every((letter) => letter.test(letters)) || (letters.includes('h') && !letters.includes('t'))) {
    const example = timeOnly ? "'HH:mm' or 'h:mm tt'" : "'MM/dd/yyyy' or 'yyyy-MM-dd h:mm tt'";
    throw new RangeError(`The format '${pattern}' does not say enough to give one value. Write it like ${example}.`);
  }
}
