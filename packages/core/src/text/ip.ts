import ipaddr from 'ipaddr.js';
import { codeEntry } from '../type/entry.ts';
import type { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { plainVisibleText, stringCodec, askForFormat } from './text.ts';

export interface IpOptions {
  /** Allows one version only. */
  readonly version?: 4 | 6;
}

// Shorter forms and leading zeros mean different addresses to different programs.
const isFourPart = (text: string): boolean =>
  /^(\d{1,3}\.){3}\d{1,3}$/.test(text) && ipaddr.IPv4.isValidFourPartDecimal(text);

function readSix(text: string): string | undefined {
  const tail = text.slice(text.lastIndexOf(':') + 1);
  // The library would read `::1.2.3.4` as `::ffff:1.2.3.4`, so it gets groups only.
  const lastGroups = isFourPart(tail) ? ipaddr.IPv4.parse(tail).toIPv4MappedAddress().parts.slice(6) : undefined;
  const groups = lastGroups
    ? text.slice(0, -tail.length) + lastGroups.map((part) => part.toString(16)).join(':')
    : text;
  const isPlain = /^[\da-f:]{2,39}$/i.test(groups) && !/[^:]{5}|:::/.test(groups);
  const hasRoom = !groups.includes('::') || groups.split(':').filter(Boolean).length < 8;
  return isPlain && hasRoom && ipaddr.IPv6.isValid(groups) ? ipaddr.IPv6.parse(groups).toRFC5952String() : undefined;
}

/** An IPv4 address, or an IPv6 address in the short form of RFC 5952. */
export function ip(options: IpOptions = {}): Type<string> {
  const { version } = options;
  function normalize(input: string): string | Failure {
    const text = plainVisibleText(input);
    if (version !== 6 && isFourPart(text)) return text;
    const address = version === 4 ? undefined : readSix(text);
    const mayGoOn = /^(\d{1,3}\.){0,3}\d{0,3}$/.test(text) && !/^(\d+\.){3}\d/.test(text);
    return address ?? askForFormat('ip', 'an IP address', version === 6 ? '2001:db8::1' : '192.0.2.1', mayGoOn);
  }
  return new Type('ip', options, { ...stringCodec(normalize, /^[\da-f:.]+$/i), entry: codeEntry });
}
