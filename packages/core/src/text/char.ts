import { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { refusedCharacter, stringCodec, unstorable } from './text.ts';

/** One character as a reader sees it, which may be several code points: `é`, `👍🏽`. */
export function char(): Type<string> {
  const segmenter = new Intl.Segmenter('en');
  function normalize(input: string): string | Failure {
    const text = input.trim();
    const refused = unstorable(text);
    if (refused) return refusedCharacter(refused);
    const isOne = segmenter.segment(text).containing(0)?.segment === text;
    return isOne ? text : new Failure('format', 'Enter a single character.', { reason: 'char' });
  }
  return new Type('char', {}, stringCodec(normalize));
}
