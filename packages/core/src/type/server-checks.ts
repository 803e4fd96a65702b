import type { Issue } from './result.ts';
import { type DeferredCheck, pathTo } from './run.ts';
import { toJSON } from './type.ts';
import { type AsyncOptions, checkNamed, dueChecks } from './validate-async.ts';

interface Question {
  /** Until the question is asked. */
  timer?: ReturnType<typeof setTimeout> | undefined;
  readonly abort: AbortController;
  ask(): Promise<void>;
  /** `{ answer }` once it has come. A check that failed to answer counts as passed: the server will ask again. */
  reply?: { readonly answer: unknown };
}

export interface CheckOptions extends AsyncOptions {
  /** Milliseconds without a change before a server check is asked. Default 300. */
  readonly debounce?: number | undefined;
}

/** The server checks of a form: one question for each check and value, of which the outdated are aborted. */
export class ServerChecks {
  #questions = new Map<string, Question>();
  readonly #onAnswer: (check: DeferredCheck) => void;

  constructor(onAnswer: (check: DeferredCheck) => void) {
    this.#onAnswer = onAnswer;
  }

  /** Gives the issues of the answers so far, and the checks that still wait. `isWanted` holds back new questions. */
  update(
    deferred: readonly DeferredCheck[],
    ownIssues: readonly Issue[],
    options: CheckOptions,
    isWanted: (check: DeferredCheck) => boolean,
  ): [Issue[], DeferredCheck[]] {
    const outdated = this.#questions;
    this.#questions = new Map();
    const issues: Issue[] = [];
    const waiting: DeferredCheck[] = [];
    const due = deferred.length > 0 ? dueChecks(deferred, ownIssues) : [];
    for (const [index, check] of due.entries()) {
      const { name, place } = check;
      if (name !== undefined && !checkNamed(options, name)) continue;
      const key = JSON.stringify([name ?? index, pathTo(place), toJSON(place.type, place.value)]);
      const question = outdated.get(key) ?? (isWanted(check) ? this.#pose(check, options) : undefined);
      if (!question) continue;
      outdated.delete(key);
      this.#questions.set(key, question);
      if (!question.reply) waiting.push(check);
      else issues.push(...check.settle(question.reply.answer));
    }
    for (const question of outdated.values()) cancel(question);
    return [issues, waiting];
  }

  /** Asks the open questions now, and waits for their answers. */
  async flush(): Promise<void> {
    await Promise.all([...this.#questions.values()].map((question) => question.ask()));
  }

  clear(): void {
    this.#questions.forEach(cancel);
    this.#questions.clear();
  }

  #pose(check: DeferredCheck, options: CheckOptions): Question {
    const abort = new AbortController();
    const { signal } = abort;
    let asked: Promise<void> | undefined;
    const answered = async (): Promise<void> => {
      clearTimeout(question.timer);
      const isOurs = check.name !== undefined;
      const answer = await check
        .ask({ ...options, signal })
        .catch(() => isOurs || { issues: [{ message: 'Check this entry.' }] });
      question.reply = { answer };
      if (!signal.aborted) this.#onAnswer(check);
    };
    // A check may ignore its signal; a submit must not wait for an answer that nobody wants.
    const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    const question: Question = { abort, ask: () => (asked ??= Promise.race([answered(), aborted])) };
    question.timer = setTimeout(question.ask, options.debounce ?? 300);
    return question;
  }
}

function cancel({ timer, abort, reply }: Question): void {
  clearTimeout(timer);
  if (!reply) abort.abort();
}
