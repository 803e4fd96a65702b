import { codeEntry } from '../type/entry.ts';
import type { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { askForFormat, plainVisibleText, refusedCharacter, stringCodec } from './text.ts';

export interface EmailOptions {
  /** For servers that check JSON Schema's format `email`: ASCII alone, and any last part of the domain. */
  readonly ascii?: boolean;
}

const localPart = /^[\p{L}\p{M}\d!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\d!#$%&'*+/=?^_`{|}~-]+)*$/u;
const domain = /^((?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)\.)+\p{L}[\p{L}\p{M}\d-]{1,62}(?<!-)$/u;
const asciiDomain = /^((?!-)[a-z\d-]{1,63}(?<!-)\.)+(?!-)[a-z\d-]{1,63}(?<!-)$/;
// Nearly every address, and much faster to match.
const usual = /^[\w+-]{1,30}(\.[\w+-]{1,30})?@([a-z\d]{1,63}\.)+[a-z]{2,63}$/;

function normalize(input: string, { ascii }: EmailOptions): string | Failure {
  if (input.length <= 254 && usual.test(input)) return input;
  const text = plainVisibleText(input);
  const foreign = ascii && /[^ -~]/u.exec(text);
  if (foreign) return refusedCharacter(foreign[0]);
  const [name = '', typedHost = '', extra] = text.split('@');
  const host = typedHost.toLowerCase();
  const nameFits = name.length <= 64 && localPart.test(name) && extra === undefined;
  if (nameFits && name.length + host.length < 254 && (ascii ? asciiDomain : domain).test(host))
    return `${name}@${host}`;
  return askForFormat('email', 'an email address', 'name@example.org', nameFits && /^[\p{L}\d.-]*$/u.test(host));
}

/** The address in `Name <address>` or in a `mailto:` link. A name with a comma or an `@` could be another recipient. */
const unwrap = (text: string): string =>
  /^(?:(?:"[^"]*" ?|[^<@,;"]*)<(.*)>|mailto:([^?%]*))$/i.exec(text)?.slice(1).join('') ?? text;

/** An email address, with its domain in lower case. Letters of any script are allowed; the domain needs a dot. */
export const email = (options: EmailOptions = {}): Type<string> =>
  new Type('email', options, {
    ...stringCodec((text) => normalize(text, options)),
    parse: (text) => normalize(/[<:]/.test(text) ? unwrap(text.trim()) : text, options),
    entry: { ...codeEntry, inputMode: 'email', autoComplete: 'email' },
  });
