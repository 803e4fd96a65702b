import type { Issue } from '@typedfield/core';
import type { IssuesByName } from './field-errors.ts';

/** What a typed form has found out about its values. */
export interface Verdict {
  /** Their normal form. */
  readonly value: unknown;
  readonly issues: IssuesByName;
  /** The names that wait for a server check. */
  readonly pending: readonly string[];
}

const noIssues: readonly Issue[] = [];

export const issuesAt = ({ issues }: Verdict, name: string): readonly Issue[] => issues.get(name) ?? noIssues;

const shownOf = (issue?: Issue): string => `${issue?.code} ${issue?.message} ${issue?.suggestions}`;

/** The names about which `after` says something else. The others keep their list, so that their fields do not render. */
export function changedNames(before: Verdict, after: Verdict): string[] {
  const names = new Set([before, after].flatMap(({ issues, pending }) => [...issues.keys(), ...pending]));
  return [...names].filter((name) => {
    const [last, now] = [issuesAt(before, name), issuesAt(after, name)];
    if (last.length !== now.length || last.some((issue, index) => shownOf(issue) !== shownOf(now[index]))) return true;
    if (last.length > 0) after.issues.set(name, last);
    return before.pending.includes(name) !== after.pending.includes(name);
  });
}
