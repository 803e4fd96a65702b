import { readMember } from '../collection/form-entries.ts';
import { unreadableAs } from '../custom/custom.ts';
import { attempt, Failure } from '../type/failure.ts';
import { defaultTextLength, noOptions, type Options } from '../type/options.ts';
import type { Result } from '../type/result.ts';
import { type Run, toResult } from '../type/run.ts';
import type { Type } from '../type/type.ts';
import { hasDefault } from './parts.ts';
import { lookupIn, type StringStore } from './string-store.ts';

/** Typed access to a store of strings. */
export interface Reader {
  /** The value under a name, or its issues. */
  read<Value>(name: string, type: Type<Value>): Result<Value>;
  /** The value under a name, or the fallback if it has an issue, or is missing and the type has no default. */
  readOr<Value, Fallback>(name: string, type: Type<Value>, fallback: Fallback): Value | Fallback;
}

/** An object or an array under one name is JSON, as its `format` writes it. */
function asJson(texts: readonly unknown[], { limits }: Options): unknown {
  const [text] = texts;
  if (texts.length !== 1 || typeof text !== 'string' || !/^[[{]/.test(text)) return undefined;
  // Past the limit, the text is left for the type to refuse.
  if (text.length > (limits?.textLength ?? defaultTextLength)) return undefined;
  const json: unknown = attempt(() => JSON.parse(text), unreadableAs);
  return json instanceof Failure ? undefined : json;
}

function readTexts(type: Type, texts: readonly unknown[], options: Options): unknown {
  const json = type.hasMembers ? asJson(texts, options) : undefined;
  if (json !== undefined) return type.read(json, 'json', options);
  return readMember(type, texts.length > 1 ? texts : texts[0], 'text', options);
}

/**
 * Reads typed values from a query string, cookies, Web Storage or any other store of strings.
 * As in a form, a `_locale` entry names the locale of the text, and then wins over the option.
 *
 * @example createReader('?page=x').readOr('page', int32().check(min(1)), 1) // 1
 */
export function createReader(store: StringStore, options: Options = noOptions): Reader {
  const lookup = lookupIn(store);
  // Web Storage throws where the browser's settings forbid it.
  const textsOf = (name: string): unknown[] | Failure => attempt(() => [lookup(name) ?? []].flat(), unreadableAs);

  function readingOptions(): Options {
    const stated = textsOf('_locale');
    const locale = stated instanceof Failure ? undefined : stated[0];
    return locale && typeof locale === 'string' ? { ...options, locale } : options;
  }

  function judge<Value>(name: string, type: Type<Value>, texts: unknown[] | Failure): Result<Value> {
    const reading = readingOptions();
    const value = texts instanceof Failure ? texts : readTexts(type, texts, reading);
    const run: Run = { options: options.locale ? options : reading, issues: [], value };
    type.judge({ type, value }, run);
    return toResult({ ...run, issues: run.issues.map((issue) => ({ ...issue, path: [name, ...issue.path] })) });
  }

  return {
    read: (name, type) => judge(name, type, textsOf(name)),
    readOr(name, type, fallback) {
      const texts = textsOf(name);
      const result = judge(name, type, texts);
      const isMissing = Array.isArray(texts) && texts.length === 0 && !hasDefault(type);
      return result.ok && !isMissing ? result.value : fallback;
    },
  };
}
