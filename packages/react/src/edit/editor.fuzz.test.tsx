import { fireEvent, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test } from 'vitest';
import { useTypedField } from '../binding/use-typed-field.ts';
import { playRandomEdits, type Stage } from '../testing/editing/random-edits.ts';
import { subjectsOf } from '../testing/editing/subjects.ts';

const sequences = Number(process.env.FUZZ_RUNS ?? 150);
const seed = Number(process.env.FUZZ_SEED ?? 20240130);

const stage: Stage = {
  send: fireEvent,
  mount({ type, locale, centsFirst }, defaultValue) {
    let value = defaultValue;
    function Field() {
      const field = useTypedField(type, { locale, centsFirst, defaultValue, onValueChange: (next) => (value = next) });
      return <input {...field.inputProps} />;
    }
    const { container, unmount } = render(<Field />);
    const remove = () => {
      unmount();
      container.remove();
    };
    return { input: container.querySelector('input')!, value: () => value, unmount: remove };
  },
};

test.each(Object.entries(subjectsOf(t)))(
  '%s: after any edits the value is that of the person’s characters, or an issue shows',
  async (_, subjects) => {
    const { differences, compared } = await playRandomEdits(subjects, stage, seed, sequences);
    expect(differences.join('\n\n')).toBe('');
    expect(compared).toBeGreaterThan(sequences / 2);
  },
);
