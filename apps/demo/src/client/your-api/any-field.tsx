import type { ReactElement } from 'react';
import { useFieldArray } from 'react-hook-form';
import * as t from 'typedfield';
import { emptyValues, TypedField } from 'typedfield/react';

interface Props<Of = t.Type> {
  readonly type: Of;
  readonly name: string;
  readonly label: string;
}

/** An array of choices or files is one control. Other arrays are rows. */
const hasRows = (type: t.Type): type is t.ArrayType =>
  type instanceof t.ArrayType &&
  type.definition.kind === 'array' &&
  !['choice', 'file'].includes(type.item.definition.kind);

/** react-hook-form reads a name as a path, and refuses the names that lead to a prototype. */
const isUsable = (key: string): boolean => !/[.[\]'"|]|^(|__proto__|constructor|prototype)$/.test(key);

function Rows({ type, name, label }: Props<t.ArrayType>): ReactElement {
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <fieldset className="nested">
      <legend>{label}</legend>
      {fields.map(({ id }, index) => (
        <div key={id} className="row">
          <AnyField type={type.item} name={`${name}.${index}`} label={`${label} ${index + 1}`} />
          <button
            type="button"
            className="remove"
            aria-label={`Remove ${label} ${index + 1}`}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      {/* Always in a list, since `append` would take a row that is an array for several rows. */}
      <button type="button" onClick={() => append([emptyValues(type.item)])}>
        Add to {label}
      </button>
    </fieldset>
  );
}

export function Members({
  type,
  prefix = '',
}: {
  readonly type: t.ObjectType;
  readonly prefix?: string;
}): ReactElement {
  return (
    <div className="fields">
      {Object.keys(type.fields).length === 0 && <p className="muted">Nothing here can be a field.</p>}
      {Object.entries(type.fields).map(([key, member]) =>
        isUsable(key) ? (
          <AnyField key={key} type={member} name={prefix + key} label={member.definition.label ?? key} />
        ) : (
          <p key={key} className="muted">
            <code>{key}</code> has no box, since react-hook-form cannot hold this name.
          </p>
        ),
      )}
    </div>
  );
}

/** The controls for a type that is known only at run time. */
function AnyField({ type, name, label }: Props): ReactElement {
  if (hasRows(type)) return <Rows type={type} name={name} label={label} />;
  if (!(type instanceof t.ObjectType)) return <TypedField name={name} label={label} />;
  return (
    <fieldset className="nested">
      <legend>{label}</legend>
      <Members type={type} prefix={`${name}.`} />
    </fieldset>
  );
}
