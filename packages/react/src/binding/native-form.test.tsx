import { fireEvent, render } from '@testing-library/react';
import * as t from '@typedfield/core';
import { expect, test, vi } from 'vitest';
import { useTypedField } from '../index.ts';

const count = t.int32().check(t.min(5));
const useCount = () => useTypedField(count, { name: 'count', defaultValue: 1 });

const controls = {
  'an input': function Input() {
    return <input {...useCount().inputProps} />;
  },
  'an input inside the element with the ref': function Wrapped() {
    const { ref, ...props } = useCount().inputProps;
    return (
      <div ref={ref}>
        <input {...props} />
      </div>
    );
  },
  'a button that gives values': function Button() {
    const { ref } = useCount().valueProps;
    return <button type="button" ref={ref} />;
  },
};

test.each(Object.entries(controls))('%s neither blocks nor posts while its fieldset is disabled', (_, Control) => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form noValidate onSubmit={onSubmit}>
      <fieldset>
        <Control />
      </fieldset>
    </form>,
  );
  const form = document.forms[0]!;
  function submit() {
    onSubmit.mockClear();
    fireEvent.submit(form);
    // jsdom fires no such event by itself.
    const formData = new FormData(form);
    fireEvent(form, Object.assign(new Event('formdata'), { formData }));
    return [onSubmit.mock.calls.length, formData.get('count')];
  }
  expect(submit()).toEqual([0, '1']);
  form.querySelector('fieldset')!.disabled = true;
  expect(submit()).toEqual([1, null]);
});
