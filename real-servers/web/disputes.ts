import { type Change, spelled, unexpected } from '../changes.ts';
import type { Exchange } from './compare.ts';
import type { WebServer } from './servers.ts';

/** A server may name the list in place of its item. */
export const isAt = ([changed]: Change, path: string): boolean =>
  path === changed || (/^\w+\.\d+$/.test(changed) && changed.startsWith(`${path}.`));

/** The changes that one side refused and the other took. */
export function disputed({ changes, formIssues, reply, placed }: Exchange): Change[] {
  if (reply.ok === (formIssues.length === 0)) return [];
  const blamed = changes.filter((change) => [...formIssues, ...placed].some((path) => isAt(change, path)));
  return blamed.length > 0 ? blamed : [...changes];
}

/** The one rule that is the form's own. `--any-scheme` lifts it. */
export const isOverScheme = ([, value]: Change): boolean => /^(htp|javascript):/.test(String(value));

/** Says where the form leaves the document without the server doing the same, and where the known differences are off. */
export function disputeFaults(
  { unpublished, takesAnyScheme }: WebServer,
  runs: { readonly byDefault: readonly Exchange[]; readonly withAnyScheme: readonly Exchange[] },
  keepsDocument: (order: unknown) => boolean,
): string[] {
  const changesIn = (run: readonly Exchange[]): Set<string> => new Set(run.flatMap(disputed).map(spelled));
  const known = Object.values(unpublished).flat();
  const schemes = ['site=htp://example.org', 'site=javascript:void(0)'];
  // Every change is also posted alone, so that its verdict can be told from those of the others.
  const againstDocument = runs.withAnyScheme.filter(
    (one) =>
      one.changes.length === 1 && disputed(one).length > 0 && keepsDocument(one.sent) !== (one.formIssues.length === 0),
  );
  return [
    ...unexpected(changesIn(runs.byDefault), takesAnyScheme ? [...known, ...schemes] : known),
    ...unexpected(changesIn(runs.withAnyScheme), takesAnyScheme ? known : [...known, ...schemes]).map(
      (fault) => `with --any-scheme, ${fault}`,
    ),
    ...againstDocument.map(
      ({ changes }) => `the form, and not the server, leaves the document on ${changes.map(spelled)}`,
    ),
  ];
}
