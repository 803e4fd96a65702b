import { Fragment, type ReactNode } from 'react';
import { uiText } from '../binding/ui-text.ts';
import { useOnPage } from '../binding/use-on-page.ts';
import type { Binding } from '../binding/use-binding.ts';

/** "Did you mean A or B?", with a button for each text that puts it into the box. */
export function Suggestions({ binding: { field, options } }: { binding: Binding<unknown> }): ReactNode {
  // Without scripts, the buttons would do nothing.
  if (!useOnPage()) return null;
  const [before, after] = uiText('suggestions', 'Did you mean {choices}?', options).split('{choices}');
  return (
    // No div, since design systems put a message into a paragraph.
    <span className="typedfield-suggestions" style={{ display: 'block' }}>
      {before}
      {field.suggestions.map((text, index) => (
        <Fragment key={text}>
          {index > 0 && uiText('or', ' or ', options)}
          <button type="button" dir="auto" className="typedfield-suggestion" onClick={() => field.setText(text)}>
            {text}
          </button>
        </Fragment>
      ))}
      {after}
    </span>
  );
}
