import fc from 'fast-check';

const runs = Number(process.env.FUZZ_RUNS ?? 150);
const seed = Number(process.env.FUZZ_SEED ?? 20240130);
if (!Number.isInteger(runs) || runs < 1 || !Number.isInteger(seed)) {
  throw new RangeError('Give FUZZ_RUNS and FUZZ_SEED as whole numbers.');
}

/** Checks a property. Quick and fixed by default; FUZZ_RUNS and FUZZ_SEED make a longer or another run. */
export function fuzz<Values>(property: fc.IProperty<Values>): void {
  fc.assert(property, { numRuns: runs, seed });
}

/** Locales that differ in marks, digits, direction, order or calendar. `undefined` is the invariant one. */
export const anyLocale = fc.constantFrom(
  undefined,
  ...'en-US en-GB en-IN de-DE de-CH de-AT fr-FR fr-CA es-ES pt-CV sv-SE fi-FI pl-PL hu-HU ru-RU tr-TR'.split(' '),
  ...'ar-EG he-IL fa-IR th-TH ja-JP ko-KR zh-TW mr-IN my-MM vi-VN'.split(' '),
);

const fragments = [
  ...'0 1 2 9 00 12 30 31 59 000 234 2024 2567 1402 ١ ۴ ５ ² . , ٫ ٬ ， 、 : / - − + ( ) e E % $ € US$ kr'.split(' '),
  ...'T Z UTC P PT H h m am pm Jan mar Tue 年 月 日 時 _ # @ ; " [ ] { } \\ :: rgb( http:// __proto__'.split(' '),
  ...[' ', '\u00a0', '\t', '\n', '\r', "'", '\0', '\u200e', '\ud800', '👍🏽'],
];

/** Text that comes close to what the readers take, which random characters alone would hardly ever do. */
export const anyText = fc.oneof(
  { weight: 5, arbitrary: fc.array(fc.constantFrom(...fragments), { maxLength: 9 }).map((parts) => parts.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

/** A text with a few fragments put in or characters taken out. */
export const mistyped = (texts: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...fragments)), { maxLength: 2 }))
    .map(([text, edits]) =>
      edits.reduce((sofar, [position, cut, added]) => {
        const at = position % (sofar.length + 1);
        return sofar.slice(0, at) + added + sofar.slice(at + cut);
      }, text),
    );
