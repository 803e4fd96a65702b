import * as t from 'typedfield';
import { fromJSONSchema } from 'typedfield/json-schema';
import { de } from 'typedfield/messages/de';
import { phone } from 'typedfield/phone';

const now = new Date('2024-01-30T23:30:00Z');

/** For each wire value, its normal wire form or its issues, in English and in German. */
export const judge = (type: t.Type, values: readonly unknown[]): unknown[] =>
  [{ locale: 'en-US' }, { locale: 'de-DE', messages: de }].flatMap((language) =>
    values.map((input) => {
      const result = t.fromJSON(type, input, { ...language, now, timeZone: 'Europe/Berlin' });
      return result.ok ? { input, value: t.toJSON(type, result.value) } : { input, issues: result.issues };
    }),
  );

/** The browser's side, which knows a type only by its schema. */
export const judgeBySchema = (schema: unknown, values: readonly unknown[]): unknown[] =>
  judge(fromJSONSchema(schema, { types: { phone } }).type, values);
