export function hasLuhnSum(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, index) => +digit * (1 + (index % 2)));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
