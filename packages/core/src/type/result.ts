/** The way to a value inside a form, such as `['lines', 0, 'price']`. Empty for the value itself. */
export type Path = readonly (string | number)[];

/** What `JSON.stringify` writes without loss. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** The facts behind a message, in wire form. `reason` tells the causes of one code apart, and `fault` those of one reason. */
export type IssueParams = Readonly<Record<string, Json | undefined>>;

/** One thing that is wrong with an input. */
export interface Issue {
  /** `required`, `format`, `range`, `precision`, `ambiguous`, `limit`, or the name of a rule. */
  readonly code: string;
  readonly path: Path;
  readonly params: IssueParams;
  readonly message: string;
  /** Texts that the field reads without doubt, one for each thing that the person may have meant. Never empty. */
  readonly suggestions?: readonly string[];
  /** What your own function threw, if that is behind the issue. It is never sent in a reply. */
  readonly cause?: unknown;
}

/** A value, or at least one issue. */
export type Result<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly issues: readonly Issue[] };
