import { codeEntry } from '../type/entry.ts';
import type { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { plainVisibleText, stringCodec, askForFormat } from './text.ts';

const dashed = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function normalize(input: string): string | Failure {
  const bare = plainVisibleText(input)
    .toLowerCase()
    .replace(/^urn:uuid:|^\{(.*)\}$|^\((.*)\)$/, '$1$2');
  const text = bare.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
  if (dashed.test(text)) return text;
  return askForFormat('uuid', 'an ID', '6f9619ff-8b86-4011-b42d-00c04fc964ff', /^[\da-f-]{1,35}$/.test(text));
}

/** A UUID or GUID, held in lower case with dashes. It may be typed with braces or without dashes. */
export const uuid = (): Type<string> => new Type('uuid', {}, { ...stringCodec(normalize, dashed), entry: codeEntry });
