import type { FieldScene } from './page/scenes.tsx';

type Step = { type: string } | { press: string } | { paste: string } | { caret: number } | { select: [number, number] };

export interface Row extends FieldScene {
  steps: Step[];
  /** The text afterwards. A `|` marks the caret, where the row is about it. */
  text?: string;
  /** The value afterwards, or `refused`: the text stays, an issue shows and the submit is blocked. */
  gives: string;
}

const amount = (locale: string) => ({ type: 'amount', locale }) as const;
const english = amount('en-US');
const german = amount('de-DE');
const germanDate = { type: 'date', locale: 'de-DE' } as const;
const backspace = { press: 'Backspace' };

const typed = (scene: FieldScene, keys: string, gives: string, text?: string): Row => ({
  ...scene,
  steps: [{ type: keys }],
  gives,
  text,
});
const pasted = (scene: FieldScene, paste: string, gives: string, text?: string): Row => ({
  ...scene,
  steps: [{ paste }],
  gives,
  text,
});

/** Selects a range of a value's text, and goes on from there. */
const corrected = (scene: FieldScene, select: [number, number], steps: Step[], gives: string, text: string): Row => ({
  ...scene,
  steps: [{ select }, ...steps],
  gives,
  text,
});

const dollars = { type: 'dollars', locale: 'en-US' } as const;
const euros = { type: 'euros', locale: 'de-DE' } as const;
const japanese = (type: FieldScene['type']) => ({ type, locale: 'ja-JP' });
const cutAndPaste = (caret: number) => [{ press: 'Control+x' }, { caret }, { press: 'Control+v' }];

export const rows: Row[] = [
  typed(english, '1234567.89', '1234567.89', '1,234,567.89|'),
  typed(german, '1234567,89', '1234567.89', '1.234.567,89|'),
  typed(amount('en-IN'), '1234567.89', '1234567.89', '12,34,567.89|'),
  typed(english, '1,234.56', '1234.56', '1,234.56|'),
  typed(english, '5,4', '5.40'),
  typed(german, '12.5', '12.50'),
  typed(german, '1.234,5', '1234.50'),
  typed(german, '1234.5', '1234.50'),
  typed(english, '-12.5', '-12.50'),
  typed(english, '.4', '0.40'),
  typed(english, '12abc34', 'refused', '12abc34|'),
  typed(english, '1.239', 'refused', '1.239|'),
  typed(english, '١٢٣', '123.00'),
  typed({ type: 'int64' }, '9007199254740993', '9007199254740993', '9007199254740993|'),
  typed({ type: 'upTo20' }, '35', 'refused', '35|'),
  {
    ...english,
    steps: [{ type: '1234567' }, { caret: 4 }, { type: '98' }],
    text: '123,98|4,567',
    gives: '123984567.00',
  },
  { ...english, steps: [{ type: '57300' }, { caret: 3 }, backspace], text: '5|,300', gives: '5300.00' },
  {
    type: 'decimal',
    locale: 'en-US',
    value: '57300',
    steps: [{ caret: 2 }, { press: 'Delete' }],
    text: '5,7|00',
    gives: '5700',
  },
  {
    ...english,
    steps: [{ type: '40007' }, { caret: 1 }, backspace, { type: '9' }],
    text: '9|0,007',
    gives: '90007.00',
  },
  {
    type: 'decimal',
    locale: 'en-US',
    value: '2.005',
    steps: [{ caret: 5 }, backspace, { type: '8' }],
    text: '2.008|',
    gives: '2.008',
  },
  {
    type: 'canadian',
    locale: 'fr-CA',
    value: '72.45',
    steps: [{ caret: 7 }, backspace],
    text: '72,4|\u00a0$',
    gives: '72.40',
  },
  typed({ type: 'dollars', locale: 'en-US', props: { centsFirst: true } }, '1234', '12.34', '$12.34|'),
  {
    type: 'dollars',
    locale: 'en-US',
    props: { centsFirst: true },
    steps: [{ type: '1234' }, backspace],
    text: '$1.23|',
    gives: '1.23',
  },
  { ...english, steps: [{ type: '6405' }, { press: 'Control+z' }], text: '640|', gives: '640.00' },
  {
    ...english,
    steps: [{ type: '6405' }, { press: 'Control+z' }, { press: 'Control+y' }],
    text: '6,405|',
    gives: '6405.00',
  },
  {
    type: 'int32',
    value: 10,
    props: { step: 5 },
    steps: [{ caret: 2 }, { press: 'ArrowUp' }],
    text: '15|',
    gives: '15',
  },
  typed(germanDate, '30012024', '2024-01-30', '30.01.2024|'),
  typed(germanDate, '30.01.2024', '2024-01-30', '30.01.2024|'),
  typed(germanDate, '1.2.2024', '2024-02-01', '1.2.2024|'),
  typed(germanDate, '31.02.2024', 'refused', '31.02.2024|'),
  typed({ type: 'date', locale: 'en-US' }, '02/29/2028', '2028-02-29', '02/29/2028|'),
  {
    type: 'phoneMask',
    value: '4155550132',
    steps: [{ caret: 10 }, backspace, { type: '9' }],
    text: '(415) 559-|0132',
    gives: '4155590132',
  },
  typed({ type: 'promptMask' }, '4155', 'refused', '(415) 5|__-____'),
  typed({ type: 'version' }, '1a2', '12', '12|'),

  pasted(german, '1,234.56', '1234.56'),
  pasted(english, '1.234,56', '1234.56'),
  pasted(english, '(1,234.56)', '-1234.56'),
  pasted(english, '−1,234.56', '-1234.56'),
  pasted(english, '1e3', '1000.00'),
  pasted(english, '1,234.56\r\n', '1234.56'),
  pasted(english, '12abc34', 'refused', '12abc34'),
  pasted(english, '1.239', 'refused', '1.239'),
  pasted(english, '100\t200', 'refused', '100\t200'),
  pasted(english, '100\n200', 'refused', '100\t200'),
  { ...english, steps: [{ type: '1234' }, { paste: '567' }], text: '1,234,567|', gives: '1234567.00' },
  { ...english, steps: [{ type: '1234' }, { press: 'Control+a' }, { paste: '1,5' }], text: '1,5|', gives: '1.50' },
  pasted({ type: 'numbers' }, '1\n2\n3\n', '1,2,3'),
  pasted(germanDate, '2024-01-30', '2024-01-30', '30.01.2024'),
  pasted({ type: 'phoneMask' }, '+1 415 555 0132', 'refused', '+1 415 555 0132'),
  pasted({ type: 'phone' }, '+1 415 555 0132', '+14155550132'),
  pasted({ type: 'digits' }, '12-34', 'refused', '12-34'),
  pasted({ type: 'short' }, 'abcdefg', 'refused', 'abcdefg'),

  corrected({ ...dollars, value: '12.34', props: { centsFirst: true } }, [0, 6], [{ type: '$5.00' }], '5.00', '$5.00|'),
  corrected({ type: 'digits', value: '12345' }, [0, 5], [{ type: '#678' }], '678', '678|'),
  { ...euros, steps: [{ type: '12.505' }, backspace], gives: '12.50', text: '12.50|' },
  corrected({ type: 'decimal', locale: 'de-DE', value: '413' }, [1, 1], [{ type: '.50' }], 'refused', '4.50|13'),
  corrected({ type: 'percent', locale: 'en-US', value: '0.25' }, [2, 3], [backspace], '0.25', '25|%'),
  corrected({ ...dollars, value: '1234.00' }, [2, 3], [backspace], '1234.00', '$1|,234.00'),
  corrected(
    { ...euros, value: '12345.00' },
    [9, 9],
    [{ press: 'Delete' }, backspace, backspace, backspace, backspace],
    '1234.00',
    '1.234|\u00a0€',
  ),
  corrected({ type: 'decimal', locale: 'en-US', value: '1234567' }, [4, 7], cutAndPaste(6), '1236745', '1,236,745|'),
  typed({ type: 'phoneMask' }, '1-212-555-0199', 'refused', '1-212-555-0199|'),
  typed({ type: 'expiryMask' }, '03/2031', 'refused', '03/2031|'),
  typed({ type: 'uzbekMask' }, '905550147', '905550147', '+998 90 555 01 47|'),
  typed({ type: 'uzbekMask' }, '+998905550147', '905550147', '+998 90 555 01 47|'),
  typed({ type: 'uzbekMask' }, '9055501471', 'refused', '9055501471|'),
  corrected({ type: 'canadianMask', value: 'K1A0B1' }, [0, 3], [{ type: 'm5v' }], 'M5V0B1', 'M5V |0B1'),
  corrected(
    { type: 'dateMask', locale: 'en-US', value: '2024-11-12' },
    [0, 2],
    [{ type: '3/' }],
    '2024-03-12',
    '03/|12/2024',
  ),
  {
    ...germanDate,
    steps: [{ type: '30012024' }, { select: [0, 2] }, { type: '1' }],
    gives: '2024-01-01',
    text: '1|.01.2024',
  },
  pasted({ type: 'digits' }, '１２３', '123', '123|'),
  pasted(japanese('decimal'), 'ー１２。５', '-12.5'),
  pasted(japanese('date'), '２０２４・１・３０', '2024-01-30'),
  pasted(japanese('japaneseMask'), '１００ー０００１', '1000001', '100-0001|'),
];

export const titleOf = ({ type, locale = '', value = '', steps, props = '' }: Row) =>
  `${type} ${locale} ${value} ${props && JSON.stringify(props)} ${steps.map((step) => JSON.stringify(step).slice(1, -1)).join(' ')}`;
