import { Fragment, type ReactNode } from 'react';
import { focusWithin } from '../binding/page-controls.ts';
import { uiText } from '../binding/ui-text.ts';
import { useOnPage } from '../binding/use-on-page.ts';
import type { Binding } from '../binding/use-binding.ts';

/** "Did you mean A or B?", with a button for each text that puts it into the box. */
export function Suggestions({ binding: { field, options, element } }: { binding: Binding<unknown> }): ReactNode {
  // Without scripts, the buttons would do nothing.
  if (!useOnPage()) return null;
  const [before, after] = uiText('suggestions', 'Did you mean {choices}?', options).split('{choices}');

  function choose(text: string): void {
    field.setText(text);
    // The button goes away with the issue, and would take the focus with it.
    focusWithin(element.current);
  }

  return (
    // No div, since design systems put a message into a paragraph.
    <span className="typedfield-suggestions" style={{ display: 'block' }}>
      {before}
      {field.suggestions.map((text, index) => (
        <Fragment key={text}>
          {index > 0 && uiText('or', ' or ', options)}
          <button type="button" dir="auto" className="typedfield-suggestion" onClick={() => choose(text)}>
            {text}
          </button>
        </Fragment>
      ))}
      {after}
    </span>
  );
}
