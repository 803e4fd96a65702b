import type { Issue } from '@typedfield/core';
import { pathOf } from '@typedfield/core/internal';
import { type IssuesByName, listErrors } from './field-errors.ts';

interface Reply {
  readonly name: string;
  /** The key of the value that the issue is about. */
  readonly about: string;
  readonly issue: Issue;
}

const withoutRows = (name: string): string => name.replace(/\.\d+(?=\.|$)/g, '.*');

/** The issues that a server sent about single fields. */
export class ServerReplies {
  #replies: Reply[] = [];
  readonly #given = new WeakSet<Issue>();

  get isEmpty(): boolean {
    return this.#replies.length === 0;
  }

  /** Whether an issue is, or was, one of these. */
  gave(issue: Issue): boolean {
    return this.#given.has(issue);
  }

  clear(): void {
    this.#replies = [];
  }

  replace(issues: IssuesByName, keyAt: (name: string) => string): void {
    this.#replies = [...issues].flatMap(([name, own]) => own.map((issue) => ({ name, about: keyAt(name), issue })));
  }

  /**
   * Those that still stand. Each is looked for among react-hook-form's errors, which move with their row and
   * go at a reset; and it ends when its field holds another value. One that is not new is left to the form's own rule.
   */
  standing(errors: object, keyAt: (name: string) => string, isNew: (issue: Issue) => boolean): Issue[] {
    if (this.isEmpty) return [];
    const known = new Map(
      this.#replies.map((reply) => [`${withoutRows(reply.name)} ${reply.about} ${reply.issue.message}`, reply]),
    );
    const found = listErrors(errors).flatMap(({ name, message }) => {
      const reply = known.get(`${withoutRows(name)} ${keyAt(name)} ${message}`);
      if (!reply || reply.name === name) return reply ?? [];
      return { ...reply, name, issue: { ...reply.issue, path: pathOf(name) } };
    });
    this.#replies = found.filter(({ issue }) => isNew(issue));
    const issues = this.#replies.map(({ issue }) => issue);
    for (const issue of issues) this.#given.add(issue);
    return issues;
  }
}
