import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { codeEntry } from '../type/entry.ts';
import type { Failure } from '../type/failure.ts';
import { Type } from '../type/type.ts';
import { plainVisibleText, stringCodec, askForFormat } from './text.ts';

function readHex(text: string): string | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1] ?? /^[\da-f]{6}$/.exec(text)?.[0];
  return digits && (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits);
}

// Read here because colord, like CSS, would clamp `rgb(300, 0, 0)`.
function readRgb(text: string): string | undefined {
  const channels =
    /^rgba?\(([\d\s.,/%]{5,60})\)$/
      .exec(text)?.[1]
      ?.trim()
      .split(/\s*[,/]\s*|\s+/) ?? [];
  const bytes = channels.map((channel, index) => {
    if (!/^\d*\.?\d+%?$/.test(channel)) return NaN;
    const isPercent = channel.endsWith('%');
    if (!isPercent && index < 3) return +channel;
    const share = parseFloat(channel) / (isPercent ? 100 : 1);
    return share > 1 ? NaN : Math.round(share * 255);
  });
  const fits =
    (bytes.length === 3 || bytes.length === 4) && bytes.every((byte) => Number.isInteger(byte) && byte <= 255);
  return fits ? bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('') : undefined;
}

function readName(text: string): string | undefined {
  const name = text.replace(/ /g, '');
  if (!/^[a-z]{3,20}$/.test(name) || name in Object.prototype) return undefined;
  extend([names]);
  return colord(name).isValid() ? colord(name).toHex().slice(1) : undefined;
}

function normalize(input: string): string | Failure {
  const text = plainVisibleText(input).toLowerCase();
  const digits = readHex(text) ?? readRgb(text) ?? readName(text);
  if (digits) return `#${digits.replace(/^(.{6})ff$/, '$1')}`;
  return askForFormat('color', 'a color', '#3366cc', /^(#[\da-f]{0,7}|rgba?\([^)]*)$/.test(text));
}

/** A color from hex, `rgb()` or a CSS name, held as `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
export const color = (): Type<string> => new Type('color', {}, { ...stringCodec(normalize), entry: codeEntry });
