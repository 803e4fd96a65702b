import * as t from '@typedfield/core';

export function makeChoice({ choices = [] }: { readonly choices?: readonly t.Choice[] }): t.Type {
  // Labels go by value, and two members of an enum may share one while each is shown by its name.
  const labelled = choices.filter(({ name, label }) => label !== name);
  const labels = Object.fromEntries(labelled.map(({ value, label }) => [value, label]));
  if (choices.every(({ value, name }) => name === `${value}`)) {
    return t.choice(
      choices.map(({ value }) => value),
      { labels },
    );
  }
  return t.choice(Object.fromEntries(choices.map(({ value, name }) => [name, value])), { labels });
}

export function makeMasked({ mask = '', ...options }: { readonly mask?: t.MaskSource }, of?: t.Type): t.Type {
  return t.masked(mask, { ...options, of });
}
