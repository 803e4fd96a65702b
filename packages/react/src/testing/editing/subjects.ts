import type * as core from '@typedfield/core';
import { centsModel, dateModel, maskModel, type Model, numberModel } from './models.ts';

/** A field to edit at random. */
export interface Subject {
  name: string;
  type: core.Type;
  locale: string;
  centsFirst?: boolean;
  model: Model;
  values: unknown[];
  keys: string;
  clips: string[];
}

/** It takes the core as an argument, so that a browser can run it on the built package. */
export function subjectsOf(t: typeof core): Record<string, Subject[]> {
  const paste = (type: core.Type, locale: string) => (text: string) => {
    const result = type.parse(text, { locale });
    return result.ok ? String(result.value) : undefined;
  };
  const points = { 'en-US': '.', 'en-IN': '.', 'de-DE': ',', 'fr-FR': ',', 'es-ES': ',', 'de-CH': '.', 'sv-SE': ',' };
  const euros = t.money({ currency: 'EUR' });
  const numberTypes = { decimal: t.decimal(), euros, percent: t.percent(), int64: t.int64({ grouping: true }) };
  const numbers = Object.entries(points).flatMap(([locale, point]) =>
    Object.entries(numberTypes).map(([name, type]) => ({
      name,
      type,
      locale,
      model: numberModel(point, name === 'percent' ? 2 : 0, paste(type, locale)),
      values: name === 'int64' ? [413n, -1234567n, 40007n] : ['413', '12345', '-1234567.5', '0.25', '40007.05'],
      keys: '01234567890055.,.,-',
      clips: ['5', '00', '1234', '12.5', '12,5', '1,234', '1.234', '1,234.56'],
    })),
  );
  const cents = Object.keys(points).map((locale) => ({
    name: 'euros, cents first',
    type: euros,
    locale,
    centsFirst: true,
    model: centsModel,
    values: ['0.05', '12.34', '1234567.00'],
    keys: '0123456789005.,$',
    clips: [],
  }));
  const mask = (name: string, model: Model, values: string[], keys: string, options = {}) => {
    const clips = ['5', '55', '415-', '0132', ...values];
    return { name, type: t.masked(name, { case: 'upper', ...options }), locale: 'en-US', model, values, keys, clips };
  };
  const phone = /^\(\d{1,3}(\)( (\d{1,3}(-\d{0,4})?)?)?)?$/;
  const digits = '01234567890123456789- x';
  const masks = [
    mask('(999) 999-9999', maskModel(phone, /^\d{10}$/), ['4155550132'], digits),
    mask('99/99', maskModel(/^(\d|\d\d(\/\d{0,2})?)$/, /^\d{4}$/), ['0331'], `${digits}//`),
    mask('999-999', maskModel(/^\d[\d_]{2}-[\d_]{3}$/, /^\d{6}$/), ['246813'], digits, { prompt: '_' }),
    mask('99999[-9999]', maskModel(/^(\d{1,5}|\d{5}-\d{0,4})$/, /^(\d{5}|\d{9})$/), ['94107', '941071234'], digits),
    mask('+\\9\\98 99 999', maskModel(/^\+998 \d/, /^\d{5}$/, '+998'), ['90555'], '01234567999'),
    mask('L9L 9L9', maskModel(/^[A-Z](\d([A-Z]( (\d([A-Z]\d?)?)?)?)?)?$/, /^([A-Z]\d){3}$/), ['K1A0B1'], 'mvK150 '),
  ];
  const dates = Object.entries({ 'en-US': 'mdy', 'en-GB': 'dmy', 'de-DE': 'dmy', 'ja-JP': 'ymd' }).map(
    ([locale, order]) => ({
      name: 'date',
      type: t.date(),
      locale,
      model: dateModel(order, paste(t.date(), locale)),
      values: ['2024-11-12', '1999-01-30', '2012-10-02'],
      keys: '000111122223459./',
      clips: ['1', '12', '2024', '2024-01-30', '01022024'],
    }),
  );
  return { numbers, cents, masks, dates };
}
