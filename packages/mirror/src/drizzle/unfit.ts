/** Stops the fitting of a field. `applyTable` puts the names of field and column in front. */
export function unfit(fix: string): never {
  throw new TypeError(fix);
}
