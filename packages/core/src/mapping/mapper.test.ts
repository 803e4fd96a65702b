import { expect, test } from 'vitest';
import * as t from '../index.ts';

interface Person {
  first: string;
  last: string;
  age: string;
}

const form = t.object({ name: t.text(), age: t.int32() });
const ada: Person = { first: 'Ada', last: 'Lovelace', age: '36' };

test('with no steps, names serve; and adding a step leaves the mapper as it was', async () => {
  const mapper = t.createMapper(form);
  mapper.use(() => ({ name: 'other' }));
  expect(await mapper.map(ada)).toStrictEqual({ ok: true, value: { age: 36 } });
});

test('with steps, only what they give is mapped', async () => {
  const mapper = t.createMapper(form).use(({ first }: Person) => ({ name: first }));
  expect(await mapper.map(ada)).toStrictEqual({ ok: true, value: { name: 'Ada' } });
});

test('steps run in order, may wait, take parameters and see what came before', async () => {
  const mapper = t
    .createMapper(form)
    .use(async (person: Person) => {
      await new Promise((resolve) => setImmediate(resolve));
      return { ...person, name: person.last };
    })
    .use((_, { title }: { title: string }, earlier) => ({ name: `${title} ${earlier.name}`, age: undefined }));
  expect(await mapper.map(ada, { params: { title: 'Lady' } })).toEqual({
    ok: true,
    value: { name: 'Lady Lovelace', age: 36 },
  });
});

test("a step may give an entity, whose getters are read, and the result may go into one's own object", async () => {
  class Entity {
    get age(): bigint {
      return 36n;
    }
  }
  const into = { id: 1, age: 0 };
  await t
    .createMapper(form)
    .use((entity: Entity) => entity)
    .map(new Entity(), { into });
  expect(into).toEqual({ id: 1, age: 36 });
});

test("what a step gives is converted, and reported if it can't be", async () => {
  const mapper = t.createMapper(form).use(() => ({ name: 'Ada', age: 36.5 }));
  expect(await mapper.map({})).toMatchObject({
    ok: false,
    issues: [{ code: 'precision', path: ['age'] }],
    partial: { name: 'Ada' },
  });
});

test('a ParseError gives its issues, any other exception rejects, and neither writes anything', async () => {
  const into = { name: 'old' };
  const failing = (error: Error): Promise<t.Result<unknown>> =>
    t
      .createMapper(form)
      .use(() => ({ name: 'new' }))
      .use((): object => {
        throw error;
      })
      .map({}, { into });
  const issues = [t.issue('There is no such customer.', { path: 'name' })];
  expect(await failing(new t.ParseError(issues))).toMatchObject({ ok: false, issues });
  await expect(failing(new Error('The database is down'))).rejects.toThrow('The database is down');
  expect(into).toEqual({ name: 'old' });
});

test('a step that gives nothing is told what to give', async () => {
  const mapper = t.createMapper(form).use((() => undefined) as never);
  await expect(mapper.map({})).rejects.toThrow('Return an object of members');
});
