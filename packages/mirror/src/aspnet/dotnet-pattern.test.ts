import { describe, expect, it } from 'vitest';
import { translateDotNetPattern } from './dotnet-pattern.ts';

const raw = String.raw;

describe('a .NET pattern', () => {
  it.each<[string, string[], string[]]>([
    [raw`^\d{3}$`, ['123', '١٢٣'], ['12', 'abc']],
    [raw`\w+`, ['Zoë_1', '名前'], ['a b', '²']],
    [raw`[^\W_]+`, ['Zoë1'], ['a_b', 'a-b']],
    [raw`(?=.*[\W_]).+`, ['a!', 'a_'], ['Zoë']],
    [raw`a\sb\S`, ['a\u0085bc'], ['a\ufeffbc', 'a b ']],
    [raw`[\w-.]+\@x`, ['a-b.c@x'], ['a,b@x']],
    [raw`[a\-z\ \_]+`, ['a-z _'], ['b']],
    [raw`[]a]+[^]b]`, [']ac'], ['a]', 'ab']],
    [raw`\Aab\z`, ['ab'], ['Aabz']],
    [raw`.*\bé\B.*`, ['a éa'], ['aéa', 'é']],
    [raw`(?i)^[a-z]+$`, ['AbC'], ['a1']],
    [raw`(?s)a.b`, ['a\nb'], ['ab']],
    [raw`a.b`, ['a\u2028b'], ['a\nb']],
    [raw`.{2}`, ['😀'], ['😀😀']],
    [raw`a{,2}\d}`, ['a{,2}1}'], ['aa1}']],
    [raw`(?'one'[ab])(?#twice)\k<one>`, ['aa'], ['ab']],
    [raw`([ab])\1\p{Lu}\x41\u0042`, ['aaÄAB'], ['abÄAB']],
    [raw`\\d`, ['\\d'], ['1']],
  ])('%s matches what it matches on the server', (source, matching, others) => {
    const spans = (text: string): boolean => translateDotNetPattern(source).exec(text)?.[0] === text;
    expect([...matching, ...others].filter(spans)).toEqual(matching);
  });

  it.each([
    '(?>a)',
    '(?(a)b|c)',
    '(?<a-b>c)',
    'a(?i)b',
    '(?i:a)',
    '(?x)a b',
    '[a-z-[aeiou]]',
    raw`\p{IsGreek}`,
    raw`\Ga`,
    raw`(?<n>a)(b)\1`,
    raw`\07`,
    '(a',
    '[a',
    '[]',
  ])('%s is not guessed at', (source) => {
    expect(() => translateDotNetPattern(source)).toThrow(SyntaxError);
  });

  it('splits every character between \\w and \\W', () => {
    const [word, other] = [translateDotNetPattern(raw`\w`), translateDotNetPattern(raw`[\W]`)];
    const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
    expect(characters.filter((character) => word.test(character) === other.test(character))).toEqual([]);
  });
});
