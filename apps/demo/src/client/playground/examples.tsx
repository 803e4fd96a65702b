import type { ReactElement } from 'react';
import * as t from 'typedfield';
import { phone } from 'typedfield/phone';
import * as ui from 'typedfield/react';

export interface Example {
  /** The code to copy is written from this element, so the two cannot differ. */
  readonly input: ReactElement<ui.InputProps<unknown>>;
  readonly texts: readonly string[];
}

const example = (input: ReactElement, ...texts: string[]): Example =>
  // The cast: JSX forgets the type of an element's props.
  ({ input: input as Example['input'], texts });

export const examples: Readonly<Record<string, readonly Example[]>> = {
  Numbers: [
    example(
      <ui.MoneyInput label="Money" currency="EUR" defaultValue="1234.50" />,
      '1.234,5',
      '1,234',
      '12,-',
      '(45.10)',
      '$5',
      '0.129',
    ),
    example(
      <ui.DecimalInput label="Decimal" defaultValue="1234567.89" />,
      '1.234',
      '1’234.5',
      '12,34,567.8',
      '١٢٣٫٤٥',
      '1.2.3',
    ),
    example(
      <ui.IntegerInput label="Integer" min={0} max={5000} defaultValue={42} />,
      '１２３',
      '1e3',
      '1.5',
      '−7',
      '12abc',
    ),
    example(
      <ui.NumberInput label="Number with a unit" suffix=" m2" defaultValue={64.5} />,
      '64 m2',
      '5,4',
      '64 kg',
      '½',
    ),
    example(<ui.PercentInput label="Percent" defaultValue="0.125" />, '19', '7,5 %', '0.1%', '5‰'),
    example(<ui.MoneyInput label="Cents first" currency="USD" centsFirst />, '19.99', '$1,000', '5 €'),
    example(<ui.DecimalInput label="Rounded on request" scale={1} rounding="halfEven" />, '0.25', '0.35', '99.96'),
    example(<ui.IntegerInput label="Integer with a prefix" prefix="No. " grouping />, 'No. 12000', '7', '#7'),
    example(<ui.TypedField label="64-bit integer" of={t.int64()} />, '9007199254740993', '9223372036854775808'),
  ],
  'Dates and times': [
    example(
      <ui.DateInput label="Date" picker defaultValue="2024-01-30" />,
      '01/02/2024',
      '30 jan 24',
      '2023-02-29',
      'Monday, 30 Jan 2024',
    ),
    example(<ui.TimeInput label="Time" picker defaultValue="17:30:00" />, '930', '12 am', '9.05 pm', '25:00'),
    example(<ui.DateTimeInput label="Date and time" picker />, '2024-01-30 17:38', '25.11.2003 17:38:47', '2024-01-30'),
    example(<ui.DurationInput label="Duration" defaultValue="PT1H30M" />, '1h 30m', '2:45', 'P1DT12H', '90'),
    example(
      <ui.TypedField label="Instant in Berlin" of={t.instant({ timeZone: 'Europe/Berlin' })} />,
      '2024-07-01 12:00',
      '2024-03-31 02:30',
      '2024-10-27 02:30',
    ),
    example(
      <ui.TypedField label="Date in one format" of={t.date({ formats: ['yyyyMMdd'] })} />,
      '20240130',
      '2024-01-30',
      '20241301',
    ),
  ],
  'Masks and text': [
    example(
      <ui.MaskedInput label="Mask" mask="(999) 999-9999" />,
      '4155550132',
      '415.555.0132',
      '415 555',
      '+1 415 555 0132',
    ),
    example(<ui.MaskedInput label="Mask of a date" mask="99/99/9999" of={t.date()} />, '01022024', '30022024', '0102'),
    example(
      <ui.FilteredInput label="Filter" filter={{ upper: true, digits: true }} case="upper" />,
      'spring10',
      'A-1',
      'Größe',
    ),
    example(<ui.TextInput label="Text" maxLength={8} />, '  padded  ', '<b>x</b>', '😀😀😀😀😀😀😀😀', 'far too long'),
    example(<ui.TextArea label="Text area" rows={2} maxLength={200} />, 'first\r\nsecond'),
    example(<ui.EmailInput label="Email" />, 'Orders@EXAMPLE.org', 'orders@example', 'a..b@example.org'),
    example(<ui.UrlInput label="URL" />, 'example.org/a b', 'HTTPS://Example.org', 'ftp://example.org'),
    example(<ui.ListInput label="List of integers" of={t.int32()} />, '1; 2; 3', '1, 2, 3', '1; two; 3'),
    example(<ui.TypedField label="Phone" of={phone()} />, '+1 415 555 0132', '(415) 555-0132', '12345'),
    example(<ui.TypedField label="Colour" of={t.color()} />, 'rebeccapurple', 'rgb(42 82 212)', '#ggg'),
    example(<ui.TypedField label="IP address" of={t.ip()} />, '2001:DB8:0:0::1', '192.0.2.1', '192.0.2.256'),
    example(<ui.TypedField label="UUID" of={t.uuid()} />, '{123E4567-E89B-12D3-A456-426614174000}', '123e4567'),
  ],
  Choices: [
    example(<ui.Select label="Select" options={['small', 'medium', 'large']} defaultValue="medium" />),
    example(<ui.RadioGroup label="Radio group" options={[6, 12, 24]} defaultValue={12} />),
    example(<ui.Checkbox label="Checkbox" required defaultValue={true} />),
    example(<ui.FileInput label="File" accept={['.pdf', 'image/*']} maxSize={1000000} />),
  ],
};
