import type { Type } from '@typedfield/core';
import { partsOf } from '@typedfield/core/internal';
import { Likeness } from './likeness.ts';
import type { Form } from './list-forms.ts';
import { type Notes, notesBelow, notesBeyond, writeNotes } from './notes.ts';
import type { FormReader } from './read-forms.ts';
import { blockOf, call, chain, key, quoted } from './source-text.ts';
import { type Extra, writeKind } from './write-kind.ts';
import { writeDifference, writeModifiers } from './write-modifiers.ts';

/** An expression, and the notes that found no place inside it. */
export interface Written {
  readonly code: string;
  readonly notes: Notes;
}

type Members = readonly (readonly [name: string, type: Type])[];

const writeMember = (name: string, { code, notes }: Written): string =>
  [...writeNotes(notes), `${key(name)}: ${code}`].join('\n');

/** Writes imported types as code. A named schema goes by its name wherever that gives the very same type. */
export class TypeWriter {
  readonly extras = new Set<Extra>();
  private readonly likeness = new Likeness();
  private readonly reader: FormReader;
  /** Sees to it that a form is defined before the code at hand, and says whether it can be. */
  private readonly define: (form: Form) => boolean;

  constructor(reader: FormReader, define: (form: Form) => boolean) {
    this.reader = reader;
    this.define = define;
  }

  write(type: Type, notes: Notes): Written {
    for (const form of this.reader.sourcesOf(type)) {
      const named = this.reader.read(form);
      const calls = this.likeness.bare(named.type) === this.likeness.bare(type) && writeDifference(named.type, type);
      if (calls && this.define(form))
        return { code: chain(form.name, calls), notes: notesBeyond(notes, named.skipped) };
    }
    const bare = this.writeBare(type, notes);
    return { ...bare, code: chain(bare.code, writeModifiers(type)) };
  }

  private writeBare(type: Type, notes: Notes): Written {
    const { key: tag, fields, item } = partsOf(type);
    if (tag !== undefined) return this.writeVariant(type, tag, notes);
    if (fields) return this.writeObject(Object.entries(fields), notes);
    if (!item) return { code: writeKind(type.definition, this.extras), notes };
    const inner = this.write(item, notesBelow(notes, '*'));
    const ofItems = inner.notes.map((note) => ({ ...note, path: ['*', ...note.path] }));
    return {
      code: call(`t.${type.definition.kind}`, inner.code),
      notes: [...notes.filter(({ path }) => path[0] !== '*'), ...ofItems],
    };
  }

  private writeMembers(members: Members, notes: Notes): string[] {
    return members.map(([name, type]) => writeMember(name, this.write(type, notesBelow(notes, name))));
  }

  private writeObject(members: Members, notes: Notes): Written {
    const names = new Set<unknown>(members.map(([name]) => name));
    const leftOut = notes.filter(({ path }) => path.length > 0 && !names.has(path[0]));
    const code = call('t.object', blockOf(this.writeMembers(members, notes), writeNotes(leftOut)));
    return { code, notes: notes.filter(({ path }) => path.length === 0) };
  }

  /** The named schema that a case was read from, if it has the same members but for the key, and the same rules. */
  private namedCase(variant: Type, tag: string, value: string, type: Type): Form | undefined {
    const alike = this.reader.sourcesOf(variant).filter((form) => {
      const named = this.reader.read(form).type;
      const isPlain =
        writeModifiers(named.with({ label: type.definition.label, hint: undefined })).join() ===
        writeModifiers(type).join();
      return isPlain && this.likeness.bare(named, tag) === this.likeness.bare(type, tag);
    });
    const isOwn = (form: Form): boolean => {
      const own = partsOf(this.reader.read(form).type).fields?.[tag];
      const isListed = own?.definition.kind === 'choice' && own.parse(value).ok;
      return isListed || own?.definition.default === value || form.aliases.includes(value);
    };
    const found = alike.length > 1 ? alike.find(isOwn) : alike[0];
    return found && this.define(found) ? found : undefined;
  }

  private writeVariant(variant: Type, tag: string, notes: Notes): Written {
    const { cases = {}, fields = {} } = partsOf(variant);
    const types = Object.values(cases);
    // `extend` makes these one type in all cases, which is what lets a form show them before a case is chosen.
    const shared = Object.entries(fields).filter(
      ([name, type]) =>
        name === tag || (types.length > 1 && types.every((one) => partsOf(one).fields?.[name] === type)),
    );
    let unplaced = notes.filter(({ path }) => path.length === 0 || !Object.hasOwn(fields, path[0] ?? ''));
    const written = Object.entries(cases).map(([value, type]) => {
      const form = this.namedCase(variant, tag, value, type);
      if (form) unplaced = [...notesBeyond(unplaced, this.reader.read(form).skipped)];
      if (form) return `${key(value)}: ${form.name}`;
      const members = Object.entries(partsOf(type).fields ?? {}).filter(([name]) => name !== tag);
      const own = notes.filter(({ path }) => members.some(([name]) => name === path[0]));
      return `${key(value)}: ${chain(this.writeObject(members, own).code, writeModifiers(type))}`;
    });
    const extension = call('extend', blockOf(this.writeMembers(shared, notes)));
    return { code: `${call('t.variant', quoted(tag), blockOf(written))}.${extension}`, notes: unplaced };
  }
}
