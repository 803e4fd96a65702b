import type { ReactElement } from 'react';
import { type Language, languages } from '../../shared/languages.ts';
import type { Fetched } from './use-json.ts';

interface Props {
  readonly of: readonly Fetched<unknown>[];
  readonly language?: Language;
}

export function LoadFailure({ of, language = languages.en }: Props): ReactElement | null {
  const failures = of.filter(({ failed }) => failed);
  if (failures.length === 0) return null;
  return (
    <p className="notice failed" role="alert">
      {language.translate('The server did not answer.')}{' '}
      <button onClick={() => failures.forEach(({ reload }) => reload())}>{language.translate('Try again')}</button>
    </p>
  );
}
