import type { FieldScene } from './page/scenes.tsx';

type Step = { type: string } | { press: string } | { paste: string } | { caret: number };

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
];

export const titleOf = ({ type, locale = '', value = '', steps, props = '' }: Row) =>
  `${type} ${locale} ${value} ${props && JSON.stringify(props)} ${steps.map((step) => JSON.stringify(step).slice(1, -1)).join(' ')}`;
