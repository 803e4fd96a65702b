import type { Json } from '../type/result.ts';
import { toJSON, type Type } from '../type/type.ts';
import { isRecord } from './form-entries.ts';

/** How a parameter with several values is written: `a,b`, `a b`, `a|b`, with tabs, as `filter[size]=a`, or as JSON. */
export type ParameterStyle = 'comma' | 'space' | 'pipe' | 'tab' | 'brackets' | 'json';

/** Where an operation's parameters go. */
export interface Route {
  /** Such as `/shops/{id}/products`. The members that it does not name go into the query. */
  readonly path: string;
  /** By member. Without one, the query repeats the name: `size=s&size=m`. */
  readonly styles?: Readonly<Record<string, ParameterStyle>>;
}

const separators: Partial<Record<ParameterStyle, string>> = { comma: ',', space: '%20', pipe: '%7C', tab: '%09' };

const encode = (json: unknown): string =>
  encodeURIComponent(typeof json === 'object' ? JSON.stringify(json) : String(json));

/** One text for a value, for its items, or for its names and members by turns. */
function joined(json: Json, style: ParameterStyle = 'comma'): string {
  if (style === 'json') return encodeURIComponent(JSON.stringify(json));
  const pieces = isRecord(json)
    ? Object.entries(json)
        .filter(([, member]) => member !== null)
        .flat()
    : [json].flat();
  return pieces
    .filter((piece) => piece !== null)
    .map(encode)
    .join(separators[style]);
}

function entriesOf(name: string, json: Json | undefined, style?: ParameterStyle): string[] {
  if (json == null) return [];
  if (style && style !== 'brackets') {
    const text = joined(json, style);
    return text === '' ? [] : [`${encode(name)}=${text}`];
  }
  if (typeof json !== 'object') return [`${encode(name)}=${encode(json)}`];
  return Object.entries(json).flatMap(([key, member]) => {
    const isItem = Array.isArray(json);
    if (!style) return entriesOf(isItem ? name : key, member);
    return entriesOf(isItem && !isRecord(member) ? name : `${name}[${key}]`, member, style);
  });
}

/**
 * A search form's value as the path and query of a request, in the wire form. Blanks are left out.
 *
 * @example toUrl(search, { id: 7, size: ['s', 'm'] }, { path: '/shops/{id}' }) // '/shops/7?size=s&size=m'
 */
export function toUrl<Value>(type: Type<Value>, value: NoInfer<Value>, { path, styles = {} }: Route): string {
  const json = toJSON(type, value);
  if (!isRecord(json)) throw new TypeError('Give toUrl() an object type, since each parameter needs a name.');
  const members = new Map(Object.entries(json));
  const styleOf = (name: string): ParameterStyle | undefined =>
    Object.hasOwn(styles, name) ? styles[name] : undefined;
  const filled = path.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const step = joined(members.get(name) ?? null, styleOf(name));
    // A URL would take these for no step, or for a step up.
    if (/^\.{0,2}$/.test(step))
      throw new RangeError(`The path ${path} needs a value for "${name}", and "${step}" cannot be one.`);
    return step;
  });
  const query = [...members].flatMap(([name, member]) =>
    path.includes(`{${name}}`) ? [] : entriesOf(name, member, styleOf(name)),
  );
  return query.length > 0 ? `${filled}?${query.join('&')}` : filled;
}
