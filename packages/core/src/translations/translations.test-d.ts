import { expectTypeOf, test } from 'vitest';
import type * as t from '../index.ts';
import { de } from './de.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { ja } from './ja.ts';

test('a translation is a whole catalog, and serves as the messages option', () => {
  expectTypeOf([de, es, fr, ja]).toExtend<t.Catalog[]>();
  expectTypeOf([de, es, fr, ja]).toExtend<t.Options['messages'][]>();
  expectTypeOf({ ...de, required: 'Pflichtfeld.' }).toExtend<t.Options['messages']>();
});

test('a translation of your own may lack keys', () => {
  expectTypeOf({ required: 'Udfyld feltet.' }).toExtend<t.Messages>();
  expectTypeOf<Omit<t.Catalog, 'format.iban' | 'ui.addRow'>>().toExtend<t.Catalog>();
});
