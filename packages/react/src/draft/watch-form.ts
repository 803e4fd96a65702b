import { storeOf } from '../form/form-link.ts';
import type { FormStore } from '../form/form-store.ts';
import { listen, listenForSuccess } from '../form/hook-form.ts';

export interface FormWatcher {
  /** The values may have changed. */
  onChange?(): void;
  /** A submit has succeeded with these form values. */
  onSent(values: unknown): void;
}

export function requireStore(hook: string, control: object | undefined): FormStore {
  const store = storeOf(control);
  if (!store) throw new TypeError(`Give ${hook}() the result of useTypedForm.`);
  return store;
}

/** Tells the watcher until the result is called, and after that of a submit that was under way: it may close the form. */
export function watchForm(store: FormStore, watcher: FormWatcher): () => void {
  const { control } = store.form;
  // It is about what the form held before, such as another record.
  const earlier = store.submission;
  let last: FormStore['submission'];
  const stopChanges = listen(control, ({ ofValues }) => ofValues && watcher.onChange?.());
  const stopSuccess = listenForSuccess(control, () => {
    const { submission } = store;
    if (submission?.sentValues && submission !== earlier && (!last || last === submission))
      watcher.onSent(submission.sentValues);
    if (last) stopSuccess();
  });
  return () => {
    stopChanges();
    last = store.submission;
    if (!last) stopSuccess();
  };
}
