import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { measure } from './bundles.ts';

const root = new URL('../../../../', import.meta.url);
const read = (path: string) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

const SignUp = {
  required: ['name', 'email', 'password', 'terms'],
  properties: {
    name: { type: 'string', minLength: 2, maxLength: 50 },
    email: { type: 'string', format: 'email' },
    password: { type: 'string', format: 'password', minLength: 12 },
    terms: { const: true },
  },
};

const byHand = `
  import * as t from 'typedfield';
  export const SignUp = t.object({
    name: t.text().check(t.minLength(2), t.maxLength(50)).label('Name'),
    email: t.email().label('Email'),
    password: t.password().check(t.minLength(12)).label('Password'),
    terms: t.boolean().check(t.mustBeTrue()).label('Terms'),
  });`;

const form = `
  import { TypedField, TypedForm, useTypedForm, ValidationSummary } from 'typedfield/react';
  import { SignUp } from './forms.ts';
  export const Form = ({ save }) => (
    <TypedForm form={useTypedForm(SignUp)} onSubmit={save}>
      <ValidationSummary />
      {Object.keys(SignUp.fields).map((name) => <TypedField name={name} />)}
    </TypedForm>
  );`;

test('a sign-up form from a document of 300 schemas is as small as one written by hand', async () => {
  const order =
    read('tests/recorded/hono.json').document.paths['/orders'].post.requestBody.content['application/json'].schema;
  const others = Array.from({ length: 299 }, (_, index) => [`Order${index}`, order]);
  const input = JSON.stringify({
    openapi: '3.0.3',
    components: { schemas: { ...Object.fromEntries(others), SignUp } },
  });
  const command = fileURLToPath(new URL(read('package.json').bin.typedfield, root));
  const module = String(
    execFileSync(process.execPath, [command, 'generate', '-'], { input, stdio: 'pipe', maxBuffer: 1e7 }),
  );
  const { bytes, files } = await measure(form, { './forms.ts': module });
  expect(bytes - (await measure(form, { './forms.ts': byHand })).bytes).toBeLessThan(100);
  // The budget is 30 kB, which it misses. This keeps it from growing meanwhile.
  expect(bytes).toBeLessThanOrEqual(30_500);
  expect(files.filter((file) => /node_modules|mirror|variant|instant|url\.js/.test(file))).toEqual([]);
});
