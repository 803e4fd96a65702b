// What a person would say that a box holds after their edits. None of this uses the editor.

export interface Model {
  /** The person's characters in a formatted value. */
  adopt(text: string): string;
  /** How many of the person's characters stand before this position. It throws if one is not there. */
  count(own: string, text: string, position: number): number;
  /** The person's characters in a text that they put in. */
  keep(inserted: string): string;
  /** Whether Backspace or Delete beside a mark goes on to the next of the person's. */
  passesOver(text: string): boolean;
  /** Whether the box may turn this key away. */
  mayRefuse(key: string): boolean;
  /** The same characters once the box has shown them. */
  settle?(own: string, text: string): string;
  /** Whether a value that shows as valid is the person's. */
  agrees(own: string, text: string, value: string): boolean;
  /** Whether the box must not have an issue. */
  isSurelyValid(own: string, text: string): boolean;
}

const digitsOf = (text: string) => text.replace(/\D/g, '');
const same = (text: string) => text;

/** `'0012.50'` and `'12.5'` give the same text. */
function canonical(decimal: string) {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const size = `${BigInt(whole || 0)}.${fraction.replace(/0+$/, '')}`;
  return (decimal.startsWith('-') && size !== '0.' ? '-' : '') + size;
}

function countInOrder(own: string, text: string, position: number) {
  let found = 0;
  let before = 0;
  for (const [index, character] of [...text.replace('−', '-')].entries()) {
    if (character === own[found]) found++;
    if (index < position) before = found;
  }
  if (found < own.length) throw new Error(`The box has lost or moved some of "${own}".`);
  return before;
}

/** Every typed character counts. With a foreign mark among them, the value is the one that pasting them gives. */
export function numberModel(point: string, power: number, paste: (text: string) => string | undefined): Model {
  const plainNumber = new RegExp(`^(-?)(\\d+)(?:[${point}](\\d{1,2}))?$`);
  function valueOf(own: string) {
    const [, sign, whole, fraction = ''] = plainNumber.exec(own) ?? [];
    if (!whole) return paste(own);
    const padded = whole.padStart(power + 1, '0');
    return `${sign}${padded.slice(0, padded.length - power)}.${padded.slice(padded.length - power)}${fraction}`;
  }
  return {
    adopt: (text) => text.replace('−', '-').replace(new RegExp(`[^-\\d${point}]`, 'g'), ''),
    count: countInOrder,
    keep: same,
    passesOver: () => true,
    mayRefuse: () => false,
    agrees: (own, _, value) => valueOf(own) !== undefined && canonical(valueOf(own)!) === canonical(value),
    isSurelyValid: (own) => paste(own) !== undefined,
  };
}

function countDigits(own: string, text: string, position: number) {
  if (digitsOf(text) !== own) throw new Error(`The box does not have the digits ${own}.`);
  return digitsOf(text.slice(0, position)).length;
}

/** Only the digits count, and the last two are cents. */
export const centsModel: Model = {
  adopt: digitsOf,
  count: countDigits,
  keep: digitsOf,
  passesOver: () => true,
  mayRefuse: (key) => !/\d/.test(key),
  // Zeros come and go at the left, and can be edited like any digit.
  settle: (own, text) => (BigInt(own || 0) === BigInt(digitsOf(text) || 0) ? digitsOf(text) : own),
  agrees: (own, _, value) => BigInt(own || 0) === BigInt(digitsOf(value)) && /\.\d\d$/.test(value),
  isSurelyValid: (own) => own !== '',
};

/** Digits and letters fill the slots in their order. `shape` matches the text for as long as it keeps to the mask. */
export function maskModel(shape: RegExp, whole: RegExp, prefix = ''): Model {
  const words = (text: string) => text.replace(/[^\da-z]/gi, '').toUpperCase();
  const skipped = (text: string) => (prefix && shape.test(text) ? prefix.length : 0);
  return {
    adopt: (text) => words(text.slice(skipped(text))),
    count(own, text, position) {
      if (words(text.slice(skipped(text))) !== own) throw new Error(`The box does not have the characters ${own}.`);
      return words(text.slice(skipped(text), position)).length;
    },
    keep: words,
    passesOver: (text) => shape.test(text),
    // A slot takes digits or letters, and where all take digits, none is ever turned away.
    mayRefuse: (key) => /[a-z]/i.test(key) || (/\d/.test(key) && whole.source.includes('A-Z')),
    agrees: (own, _, value) => own === value && whole.test(value),
    isSurelyValid: (own, text) => whole.test(own) && /^[\da-z]+$/i.test(text),
  };
}

/** No digit is lost or moved, and a date is the one that its three parts show. Other texts read as if pasted. */
export function dateModel(order: string, paste: (text: string) => string | undefined): Model {
  function shownDate(text: string) {
    const parts = /^(\d+)[./](\d+)[./](\d+)$/.exec(text)?.slice(1);
    const [year = '', month = '', day = ''] = [...'ymd'].map((part) => parts?.[order.indexOf(part)]);
    const isFull = /^[12]\d{3}$/.test(year) && month.length < 3 && day.length < 3;
    return isFull ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : undefined;
  }
  const sorted = (digits: string) => [...digits.replaceAll('0', '')].sort().join('');
  return {
    adopt: digitsOf,
    count: countDigits,
    keep: digitsOf,
    passesOver: () => false,
    mayRefuse: () => false,
    // A whole date that is pasted is written in the locale's order.
    settle: (own, text) => (shownDate(text) && sorted(own) === sorted(digitsOf(text)) ? digitsOf(text) : own),
    agrees: (_, text, value) => value === (shownDate(text) ?? paste(text)),
    isSurelyValid: (_, text) => /^20\d\d-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/.test(shownDate(text) ?? ''),
  };
}
