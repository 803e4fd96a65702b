import type { Options } from '@typedfield/core';
import { Failure, renderMessage } from '@typedfield/core/internal';

/** A text of the inputs themselves, which `messages` can replace as `ui.name`. */
export const uiText = (name: string, english: string, options: Options, params?: Record<string, string>): string =>
  renderMessage(new Failure('ui', english, { ...params, reason: name }), {}, options);
