const reserved = new Set(
  [
    'arguments await break case catch class const continue debugger default delete do else enum eval export extends',
    'false finally for function if implements import in instanceof interface let new null package private protected',
    'public return static super switch this throw true try typeof undefined var void while with yield',
    // No type can have these names.
    'any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown',
    // The generated code uses these, or a compiler's output for CommonJS does.
    't define phone withStandardSyntax globalThis Infinity NaN value exports module require __esModule',
  ].flatMap((words) => words.split(' ')),
);

// Compilers know different versions of Unicode, and all of them know these letters.
const letter = 'A-Za-zÀ-ÖØ-öø-ɏΑ-ΡΣ-ωА-яぁ-ゖァ-ヺー一-龥가-힣';
const separator = new RegExp(`[^${letter}\\d_$]+`);

const capitalized = (word: string): string => word.replace(/^[a-z]/, (first) => first.toUpperCase());

/** The name itself if code can use it. Otherwise `OrderInput` for `Order-Input`, and `class_` for `class`. */
export function identifierFor(name: string): string {
  const [first = 'Schema', ...others] = name.split(separator).filter(Boolean);
  const joined = first + others.map(capitalized).join('');
  return reserved.has(joined) ? `${joined}_` : joined.replace(/^\d/, '_$&');
}

/** `CreateOrder` for `create_order`, and `GetOrdersId` for `get /orders/{id}`. */
export const pascalCase = (text: string): string =>
  text.replaceAll('_', ' ').split(separator).map(capitalized).join('');

/** Hands out each name once. A name that is taken gets a number. */
export function nameGiver(): (wanted: string) => string {
  const taken = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      const count = (taken.get(wanted) ?? 1) + 1;
      taken.set(wanted, count);
      name = `${wanted}${count}`;
    }
    taken.set(name, 1);
    return name;
  };
}
