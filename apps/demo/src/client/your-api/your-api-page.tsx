import { type ChangeEvent, type ReactElement, useState } from 'react';
import { type ListedSchema, listSchemas } from 'typedfield/json-schema';
import { TypedProvider } from 'typedfield/react';
import { Layout } from '../../shared/layout.tsx';
import { pages } from '../../shared/pages.ts';
import { Panel } from '../parts/panel.tsx';
import { Boundary } from './boundary.tsx';
import example from './example.yaml?raw';
import { messageOf, parseDocument, readText } from './read-document.ts';
import { SchemaForm } from './schema-form.tsx';

const locale = navigator.language;
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

interface Source {
  readonly text: string;
  readonly document?: unknown;
  readonly schemas: readonly ListedSchema[];
  readonly failure?: string;
}

function sourceFrom(text: string): Source {
  try {
    const document = parseDocument(text);
    const schemas = listSchemas(document);
    if (schemas.length > 0) return { text, document, schemas };
    return { text, schemas, failure: 'This document has no schema with properties, so there is no form to make.' };
  } catch (thrown) {
    return { text, schemas: [], failure: messageOf(thrown) };
  }
}

export default function YourApiPage(): ReactElement {
  const [{ text, document, schemas, failure }, setSource] = useState(() => sourceFrom(example));
  const [picked, setPicked] = useState<string>();
  const pointer = (schemas.find((schema) => schema.pointer === picked) ?? schemas[0])?.pointer;

  async function open({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    setSource(await readText(file).then(sourceFrom, (thrown) => ({ text, schemas: [], failure: messageOf(thrown) })));
    // A file that was mended can then be opened again.
    target.value = '';
  }

  return (
    <Layout page={pages.yourApi}>
      <div className="split even">
        <Panel
          heading="Document"
          extra={
            <label className="button">
              Open a file
              <input type="file" className="offscreen" accept=".json,.yaml,.yml" onChange={open} />
            </label>
          }
        >
          <textarea
            className="typedfield-input document"
            aria-label="JSON or YAML"
            spellCheck={false}
            wrap="off"
            value={text}
            onChange={({ target }) => setSource(sourceFrom(target.value))}
          />
          <div role="alert">{failure && <p className="notice failed">{failure}</p>}</div>
          {pointer && (
            <label className="typedfield">
              <span className="typedfield-label">Schema</span>
              <select className="typedfield-input" value={pointer} onChange={({ target }) => setPicked(target.value)}>
                {schemas.map((schema) => (
                  <option key={schema.pointer} value={schema.pointer}>
                    {schema.name}
                  </option>
                ))}
              </select>
            </label>
          )}
        </Panel>
        <div className="stack">
          {pointer && (
            <TypedProvider locale={locale} timeZone={timeZone}>
              <Boundary key={pointer + text}>
                <SchemaForm document={document} pointer={pointer} />
              </Boundary>
            </TypedProvider>
          )}
        </div>
      </div>
    </Layout>
  );
}
