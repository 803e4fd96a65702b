import { type Browser, personAt } from './person.ts';
import type { Subject } from './subjects.ts';

/** A field on the page. */
export interface Mounted {
  input: HTMLInputElement;
  value(): unknown;
  unmount(): void;
}

export interface Stage extends Browser {
  mount(subject: Subject, value: unknown): Mounted;
}

type Below = (count: number) => number;

/** The Park-Miller generator, so that a seed gives the same edits in Node and in a browser. */
function seeded(seed: number): Below {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647);
  for (let round = 0; round < 3; round++) next();
  return (count) => next() % count;
}

const actions = [
  ...['key', 'key', 'key', 'key', 'key', 'backspace', 'backspace', 'delete'],
  ...['paste', 'cut', 'drag', 'compose', 'composeShorter', 'undo', 'leave'],
];

/** Makes a dozen edits, and throws if the box and the model part. Gives the number of valid values on the way. */
async function playSequence(subject: Subject, { input, value }: Mounted, stage: Stage, below: Below, log: string[]) {
  const { model, keys, clips } = subject;
  const pick = <Item>(items: ArrayLike<Item>) => items[below(items.length)]!;
  const person = personAt(input, stage);
  const past: string[] = [];
  let own = model.adopt(input.value);
  let valid = 0;

  for (let step = 0; step < 12; step++) {
    const text = input.value;
    const action = pick(actions);
    const [one, other] = [below(text.length + 1), below(text.length + 1)].sort((a, b) => a - b) as [number, number];
    const stay = [input.selectionStart!, input.selectionEnd!];
    const [start = 0, end = 0] = pick([
      stay,
      stay,
      [text.length, text.length],
      [one, one],
      [one, other],
      [0, text.length],
    ]);
    const count = (position: number) => model.count(own, text, position);
    const [before, selected, after] = [
      own.slice(0, count(start)),
      own.slice(count(start), count(end)),
      own.slice(count(end)),
    ];
    const note = (what = '') =>
      log.push(`${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)} ${action} ${what}`);
    const takesOne = (from: number) => model.passesOver(text) || count(from) < count(from + 1);
    const withoutLast = () => (takesOne(start - 1) ? before.slice(0, -1) : before) + after;
    let next = before + after;
    person.select(start, end);

    if (action === 'key') {
      const key = pick(keys);
      note(key);
      await person.replace('insertText', key);
      const isRefused = input.dataset.refused !== undefined;
      if (isRefused && !model.mayRefuse(key)) throw new Error('The key was turned away.');
      if (isRefused && `${[input.selectionStart, input.selectionEnd]}` !== `${[start, end]}`)
        throw new Error('The selection is lost.');
      next = isRefused ? own : before + model.keep(key) + after;
    } else if (action === 'paste' && clips.length > 0) {
      const clip = pick(clips);
      note(clip);
      await person.replace('insertFromPaste', clip);
      next = before + model.keep(clip) + after;
    } else if (action === 'compose') {
      const word = [pick(keys), pick(keys), pick(keys)].join('').replace(subject.centsFirst ? /\D/g : /x/g, '7');
      note(word);
      // To compose what is selected once more is how Android takes up a word, and no new text.
      if (start < end && text[start] === word[0]) continue;
      await person.compose(word);
      next = before + model.keep(word) + after;
    } else if (start < end && (action === 'backspace' || action === 'delete')) {
      note();
      await person.replace(action === 'delete' ? 'deleteContentForward' : 'deleteContentBackward', '');
    } else if (action === 'backspace' && start > 0) {
      note();
      await person.replace('deleteContentBackward', '', start - 1);
      next = withoutLast();
    } else if (action === 'composeShorter' && start === end && start > 0) {
      note();
      await person.composeShorter();
      next = withoutLast();
    } else if (action === 'delete' && end < text.length) {
      note();
      await person.replace('deleteContentForward', '', start, end + 1);
      next = before + (takesOne(end) ? after.slice(1) : after);
    } else if (action === 'cut' && start < end) {
      note();
      await person.replace('deleteByCut', '');
    } else if (action === 'drag' && start < end) {
      const to = below(text.length - (end - start) + 1);
      note(`to ${to}`);
      await person.drag(to);
      const at = to <= start ? count(to) : count(to + end - start) - selected.length;
      next = next.slice(0, at) + selected + next.slice(at);
    } else if (action === 'undo') {
      note();
      await person.undo();
      next = past.pop() ?? own;
    } else if (action === 'leave') {
      note();
      await person.leave();
      next = value() === null ? own : model.adopt(input.value);
    } else continue;

    if (input.value !== text && action !== 'undo' && action !== 'leave') past.push(own);
    own = model.settle?.(next, input.value) ?? next;
    model.count(own, input.value, 0);
    if (input.dataset.status === 'valid') {
      valid++;
      if (!model.agrees(own, input.value, String(value()))) throw new Error(`"${own}" is not ${value()}.`);
    } else if (model.isSurelyValid(own, input.value)) throw new Error(`"${own}" has an issue.`);
  }
  return valid;
}

/** Plays random sequences of edits. Gives those in which box and model parted, and how many values were compared. */
export async function playRandomEdits(subjects: Subject[], stage: Stage, seed: number, sequences: number) {
  const below = seeded(seed);
  const differences: string[] = [];
  let compared = 0;
  for (let played = 0; played < sequences && differences.length < 10; played++) {
    const subject = subjects[played % subjects.length]!;
    const field = stage.mount(subject, subject.values[below(subject.values.length + 1)] ?? null);
    const log = [`${subject.name} in ${subject.locale}`];
    try {
      compared += await playSequence(subject, field, stage, below, log);
    } catch (error) {
      differences.push([...log, `gives ${field.input.value}`, error].join('\n'));
    }
    field.unmount();
  }
  return { differences, compared };
}
