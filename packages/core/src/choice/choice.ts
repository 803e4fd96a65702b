import { isBlank, visibleText } from '../locale/plain-text.ts';
import { translated } from '../messages/message.ts';
import { Failure, suggesting, undecided } from '../type/failure.ts';
import type { Options } from '../type/options.ts';
import { Type } from '../type/type.ts';
import { choiceOffers } from './offers.ts';

type ChoiceValue = string | number;

/** One of the things to choose from. `definition.options.choices` lists them. */
export interface Choice<Value extends ChoiceValue = ChoiceValue> {
  readonly value: Value;
  /** The name of the enum's member, or the value as text. */
  readonly name: string;
  readonly label: string;
}

export interface ChoiceOptions<Value extends ChoiceValue = ChoiceValue> {
  /** What people see, by value. Labels can be typed too. */
  readonly labels?: { readonly [Key in Value]?: string };
}

type ChoiceSource = readonly ChoiceValue[] | Readonly<Record<string, ChoiceValue>>;
type ValueOf<Source extends ChoiceSource> = Source extends readonly ChoiceValue[]
  ? Source[number]
  : Source[keyof Source] & ChoiceValue;

function namedValues(source: ChoiceSource): [string, ChoiceValue][] {
  if (Array.isArray(source)) return source.map((value: ChoiceValue) => [`${value}`, value]);
  const members = source as Readonly<Record<string, ChoiceValue>>;
  // A numeric enum also maps each value back to its name.
  return Object.entries(members).filter(([name, value]) => typeof value !== 'string' || members[value] !== +name);
}

const mostListed = 12;

/**
 * One of an array's values or of an enum's members, typed as its value, name or label in any case.
 *
 * @example choice(['private', 'business'], { labels: { private: 'For myself' } })
 */
export function choice<const Source extends ChoiceSource>(
  source: Source,
  { labels = {} }: ChoiceOptions<ValueOf<Source>> = {},
): Type<ValueOf<Source>> {
  const labelOf = (value: ChoiceValue): string | undefined =>
    Object.hasOwn(labels, value) ? (labels as Record<ChoiceValue, string>)[value] : undefined;
  const choices = namedValues(source).map(([name, value]): Choice => ({ value, name, label: labelOf(value) ?? name }));
  if (choices.length === 0 || choices.some(({ value }) => isBlank(`${value}`))) {
    throw new RangeError('Give choice() at least one value, and no blank one; use optional() to allow no choice.');
  }
  const byValue = new Map<unknown, Choice>(choices.toReversed().map((one) => [one.value, one]));
  const byText = new Map<string, Choice>();
  for (const one of choices) byText.set(one.name, one);
  for (const one of choices) byText.set(`${one.value}`, one);

  function unknown(options: Options): Failure {
    const listed = choices.slice(0, mostListed);
    const shown =
      listed.map(({ label }) => translated(label, options)).join(', ') + (choices.length > mostListed ? ', …' : '');
    return new Failure(
      'format',
      'Choose one of: {values}.',
      { reason: 'choice', values: listed.map(({ value }) => value) },
      { values: shown },
    );
  }

  function format(value: ChoiceValue): string {
    const name = byValue.get(value)?.name ?? '';
    return byText.get(name)?.value === value ? name : `${value}`;
  }

  function parse(input: string, options: Options): ChoiceValue | Failure {
    const exact = byText.get(input) ?? byText.get(visibleText(input));
    if (exact) return exact.value;
    const fold = (text: string): string => visibleText(text).normalize().toLowerCase();
    const text = fold(input);
    const [first, ...others] = choices.filter(({ value, name, label }) =>
      [`${value}`, name, label, translated(label, options)].some((spelling) => fold(spelling) === text),
    );
    const second = others.find(({ value }) => value !== first?.value);
    if (!first || !second) return first?.value ?? unknown(options);
    return suggesting(undecided(first.name, second.name), [
      ...new Set([first, ...others].map(({ value }) => format(value))),
    ]);
  }

  const type = new Type<ChoiceValue>(
    'choice',
    { choices },
    {
      parse,
      accept: (value, options) => byValue.get(value)?.value ?? unknown(options),
      format,
      entry: { control: 'select', offers: (own, options) => choiceOffers(own, choices, options) },
      show: (value, options) => translated(byValue.get(value)?.label, options) ?? String(value),
    },
  );
  // The cast: the codec gives only values of the source.
  return type as Type<ValueOf<Source>>;
}
