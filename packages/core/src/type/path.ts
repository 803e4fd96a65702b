import type { Path } from './result.ts';

/** `['lines', 0, 'price']` from `lines.0.price` or `lines[0].price`. */
export const pathOf = (name: string): Path =>
  name
    .split(/[.[\]]/)
    .filter(Boolean)
    .map((step) => (/^(0|[1-9]\d{0,8})$/.test(step) ? +step : step));
