import type { Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { writeKind } from './write-kind.ts';
import { writeModifiers } from './write-modifiers.ts';

/** Tells whether two types would be written alike. Each description gets a number, so that the work stays linear. */
export class Likeness {
  private readonly numbers = new Map<string, number>();
  private readonly known = new WeakMap<Type, number>();

  private numberFor(description: unknown): number {
    const text = JSON.stringify(description);
    const number = this.numbers.get(text) ?? this.numbers.size;
    this.numbers.set(text, number);
    return number;
  }

  /** Of a type with all that was said about it. */
  whole(type: Type): number {
    const number = this.known.get(type) ?? this.numberFor([this.bare(type), writeModifiers(type)]);
    this.known.set(type, number);
    return number;
  }

  /** Of a type before its methods are called, and without one of its members. */
  bare(type: Type, without?: string): number {
    const { cases, fields, item } = partsOf(type);
    const members = Object.entries(cases ?? fields ?? (item ? { item } : {})).filter(([name]) => name !== without);
    return this.numberFor([
      writeKind(type.definition, new Set()),
      members.map(([name, member]) => [name, this.whole(member)]),
    ]);
  }
}
