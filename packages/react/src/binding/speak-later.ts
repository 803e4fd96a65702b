import { addRegion } from './use-announcer.ts';

/** In milliseconds: until a failed submit has moved the focus, and until a long message has been spoken. */
const settling = 250;
const speaking = 7000;

/**
 * Says a text to screen readers once the page has settled, from a live region of its own beside `place`.
 * The result ends it early. Either way `onEnd` is called.
 */
export function speakLater(place: Element, textOf: () => string, onEnd?: () => void): () => void {
  const region = addRegion(place);
  // In a shadow tree, a search of the page does not find the text twice.
  const content = region.attachShadow({ mode: 'closed' });
  let timer = setTimeout(() => {
    content.append(textOf());
    timer = setTimeout(end, speaking);
  }, settling);
  function end(): void {
    clearTimeout(timer);
    region.remove();
    onEnd?.();
  }
  return end;
}
