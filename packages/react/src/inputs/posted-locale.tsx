import type { ReactNode } from 'react';
import { useOnPage } from '../binding/use-on-page.ts';

/** Tells the server in which locale a box is written, until scripts have loaded and do so. */
export function PostedLocale({ name, tag, form }: { name: string; tag: string; form: string | undefined }): ReactNode {
  return (
    !useOnPage() && (
      <>
        <input type="hidden" name="_locale" value={tag} form={form} />
        <input type="hidden" name={`_locale:${name}`} value={tag} form={form} />
      </>
    )
  );
}
