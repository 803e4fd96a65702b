import { describe, expect, it } from 'vitest';
import { translatePattern } from './translate-pattern.ts';

describe('translatePattern', () => {
  it.each([
    ['a+', 'xay', 'b'],
    ['^.$', '😀', 'ab'],
    ['^\\p{Letter}+$', 'π', '1'],
    ['^\\w+$', 'a_1', 'é'],
    ['^/[\\w-/]*$', '/a-b/c', '/a.b'],
    ['^\\d\\-\\_\\@[\\-\\#]$', '1-_@#', '1-_@,'],
    ['^a{2}{b}]$', 'aa{b}]', 'aab'],
    ['^[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]$', '😀', 'ab'],
    ['\\Aab\\z', 'ab', 'Aabz'],
    ['^[-\\w]+\\Z', 'josé-1', 'a b'],
    ['\\\\A', '\\A', 'A'],
    ['(?i)^ab$', 'AB', 'AC'],
    ['^(?is)a.b$', 'A\nB', 'AB'],
    ['(?m)\\Aa$', 'a\nb', 'b\na'],
    ['^(?P<n>\\d)(?P=n)$', '٣٣', '12'],
    ["^(?'n'a)(?#twice)\\k<n>$", 'aa', 'ab'],
  ])('reads %s', (source, matching, other) => {
    const expression = translatePattern(source);
    expect([expression.test(matching), expression.test(other)]).toEqual([true, false]);
  });

  it.each([
    ...['(?>a)', 'a++', '(?x) a', 'a(?i)b', '(?i:a)', '(?(1)a|b)', '\\Ga', '\\Qa.\\E', '\\h', 'a{,3}', '\\p{IsGreek}'],
    ...['[a-z-[aeiou]]', '[a-z&&[^a]]', '[[:alpha:]]', '[]a]', '\\A\\bé', '(', '[a', '[a\\]', '(?#a', '\\p{L'],
  ])('has no sure translation for %s', (source) => {
    expect(() => translatePattern(source)).toThrow(SyntaxError);
  });
});
