import { pathOf } from '@typedfield/core/internal';
import type { Skipped } from '../json-schema/format/skipped.ts';
import type { Control } from './control.ts';

/** A field, or a group of them. Rows are a group whose one member is named `*`. */
export interface FormNode {
  control?: Control;
  readonly members: Map<string, FormNode>;
}

export const everyRow = '*';

export const placeOf = (name: string): string[] =>
  pathOf(name).map((step) => (typeof step === 'number' ? everyRow : step));

/** Where a list has `Index` entries, what stands in brackets after it is a row's key, even if it is no number. */
function withNumberedRows(name: string, names: ReadonlySet<string>): string {
  return name.replace(/\[[^[\]]*\]/g, (key, at: number) =>
    names.has(`${name.slice(0, at)}.index`.toLowerCase()) ? '[0]' : key,
  );
}

const notData = /^(submit|reset|button|image|fieldset|output|object)$/;

/** Leaves out buttons, and the hidden inputs that speak to the framework rather than to the model. */
function dataControls(controls: readonly Control[]): Control[] {
  const lists = new Set(controls.map(({ name }) => name.slice(0, Math.max(name.lastIndexOf('['), 0))).filter(Boolean));
  return controls.filter(({ name, type, validators }) => {
    if (name === '' && validators.size > 0)
      throw new TypeError('An input has data-val attributes but no name. Give it one.');
    const isRowIndex = /\.index$/i.test(name) && lists.has(name.slice(0, -'.index'.length));
    return name !== '' && !notData.test(type) && !isRowIndex && !/^__(RequestVerificationToken|Invariant)$/.test(name);
  });
}

/** The rules without their messages, which may name the row. */
const signature = ({ validators }: Control): string =>
  [...validators]
    .map(([rule, { parameters }]) => JSON.stringify([rule, [...parameters].sort()]))
    .sort()
    .join();

/** The node for a field, unless the place is taken by a field, by a group, or by rows where it needs names. */
function nodeAt(root: FormNode, place: readonly string[]): FormNode | undefined {
  let node = root;
  for (const step of place) {
    const holdsRows = node.members.has(everyRow);
    if (node.control || (node.members.size > 0 && holdsRows !== (step === everyRow))) return undefined;
    const member = node.members.get(step) ?? { members: new Map() };
    node.members.set(step, member);
    node = member;
  }
  return node.members.size > 0 || node === root ? undefined : node;
}

/** Sorts inputs by their names. Of several for one field, such as radio buttons or rows, the first with rules counts. */
export function formTree(controls: readonly Control[], skipped: Skipped[]): FormNode {
  const root: FormNode = { members: new Map() };
  const names = new Set(controls.map(({ name }) => name.toLowerCase()));
  for (const control of dataControls(controls)) {
    const path = placeOf(withNumberedRows(control.name, names));
    const node = nodeAt(root, path);
    const earlier = node?.control;
    if (!node) {
      skipped.push({ path, rule: 'name', reason: `The name ${control.name} does not go with the names before it.` });
    } else if (
      !earlier ||
      (earlier.validators.size === 0 && (control.validators.size > 0 || earlier.type === 'hidden'))
    ) {
      node.control = control;
    } else if (control.validators.size > 0 && signature(control) !== signature(earlier)) {
      skipped.push({
        path,
        rule: 'data-val',
        reason: `${control.name} has other rules than ${earlier.name}, whose rules are used.`,
      });
    }
  }
  return root;
}
