import { array, object, type ObjectType, type Type } from '@typedfield/core';
import type { Skipped } from '../json-schema/format/skipped.ts';
import { type AspNetInput, isElement, readControl } from './control.ts';
import { fieldType } from './field-type.ts';
import { everyRow, type FormNode, formTree, placeOf } from './form-tree.ts';
import { razorForm } from './razor-form.ts';
import type { FindOther } from './rules.ts';

/** A type read from markup, and the rules that it leaves to the server. */
export interface AspNetImport<Of extends Type = Type> {
  readonly type: Of;
  readonly skipped: readonly Skipped[];
}

/** `[Compare]` names another property of the same object, which the markup writes as `*.Password` or in full. */
const siblingFinder =
  (group: FormNode | undefined): FindOther =>
  (name) => {
    const sibling = placeOf(name).at(-1) ?? '';
    if (sibling !== everyRow && group?.members.get(sibling)?.control) return sibling;
    throw new RangeError(`There is no input ${name} beside this one to compare with.`);
  };

function nodeType(node: FormNode, parent: FormNode | undefined, path: readonly string[], skipped: Skipped[]): Type {
  if (node.control)
    return fieldType(node.control, siblingFinder(parent), (rule, reason) => skipped.push({ path, rule, reason }));
  const members = [...node.members].map(
    ([name, member]) => [name, nodeType(member, node, [...path, name], skipped)] as const,
  );
  const [name, first] = members[0] ?? [];
  return first && name === everyRow ? array(first) : object(Object.fromEntries(members));
}

/**
 * The type of one input, from its `data-val-*` attributes, with their messages and the server's semantics.
 *
 * @example fromAspNetField({ 'data-val-length': 'Too long.', 'data-val-length-max': '50' })
 */
export function fromAspNetField(input: AspNetInput): AspNetImport {
  const skipped: Skipped[] = [];
  return { type: nodeType({ control: readControl(input), members: new Map() }, undefined, [], skipped), skipped };
}

function inputsOf(source: Element | Iterable<AspNetInput>): Iterable<AspNetInput> {
  // Not `form.elements`, which an input of that name would hide.
  if (source && isElement(source)) return source.querySelectorAll('input, select, textarea');
  if (typeof source === 'object' && source && Symbol.iterator in source) return source;
  throw new TypeError(
    'Give fromAspNetForm() a form element or a list of inputs. For one input, use fromAspNetField().',
  );
}

/**
 * The type of a whole form, from the element around its inputs or from a list of them. Names such as `Lines[0].Price`
 * give groups and rows.
 *
 * @example const { type, skipped } = fromAspNetForm(document.forms[0]);
 */
export function fromAspNetForm(source: Element | Iterable<AspNetInput>): AspNetImport<ObjectType> {
  const skipped: Skipped[] = [];
  const root = formTree(Array.from(inputsOf(source), readControl), skipped);
  if (root.members.size === 0)
    throw new RangeError('There is no input with a name. For one input, use fromAspNetField().');
  if (root.members.has(everyRow)) throw new RangeError('Give the rows a name, as in Lines[0].Price.');
  // The cast: a group with named members is an object.
  return { type: razorForm(nodeType(root, undefined, [], skipped) as ObjectType), skipped };
}
