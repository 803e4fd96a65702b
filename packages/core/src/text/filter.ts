/** The allowed characters: all that any of these name, less `invalid`. With none of them named, all but `invalid`. */
export interface Filter {
  /** 0 to 9. */
  readonly digits?: boolean;
  /** a to z. */
  readonly lower?: boolean;
  /** A to Z. */
  readonly upper?: boolean;
  /** The letters of every script, with their accents. */
  readonly letters?: boolean;
  /** Further characters, listed one by one. */
  readonly valid?: string;
  /** Characters that are never allowed. */
  readonly invalid?: string;
}

export function filterTest({
  digits,
  lower,
  upper,
  letters,
  valid = '',
  invalid = '',
}: Filter): (character: string) => boolean {
  const classes = [digits && '0-9', lower && 'a-z', upper && 'A-Z', letters && '\\p{L}\\p{M}'].filter(Boolean).join('');
  const inClass = new RegExp(`[${classes}]`, 'u');
  return (character) =>
    !invalid.includes(character) && (!(classes || valid) || inClass.test(character) || valid.includes(character));
}
