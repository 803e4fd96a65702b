export const log: unknown[] = [];

const waiting: ((outcome: unknown) => void)[] = [];

/** A request, which stays open until the test calls `answer`. */
export const request = (...entry: unknown[]) => {
  log.push(entry);
  return new Promise<never>((resolve) => waiting.push(resolve as never));
};

/** Lets the test call a form's methods. */
export const expose = (form: object) => void Object.assign(window, { form });

export const entriesOf = (data: FormData) =>
  Object.fromEntries([...data].filter(([name]) => name !== '_locale').sort(([a], [b]) => a.localeCompare(b)));

Object.assign(window, { log, answer: (outcome: unknown) => waiting.splice(0).forEach((end) => end(outcome)) });
