import { join } from 'node:path';
import { expect, postOrder, test } from './fixtures.ts';
import { DemoServer } from './server.ts';

test('says so when the data folder is in use', async ({ server }) => {
  await expect(new DemoServer(server.folder).start()).rejects.toThrow(/^Exit code 1: The data folder .* is in use/);
});

test('says so when the port is in use', async ({ server }) => {
  const second = new DemoServer(join(server.folder, 'second'), server.port);
  await expect(second.start()).rejects.toThrow(`Exit code 1: Port ${server.port} is in use. Set PORT to another one.`);
});

test('starts again after a crash, with the orders that were saved', async ({ server, request }) => {
  const id = await postOrder(request, { reference: 'CR0001' });
  await server.stop('SIGKILL');
  await server.start();
  expect(await (await request.get(`/api/orders/${id}`)).json()).toMatchObject({ reference: 'CR0001' });
});

test('serves pages under a strict Content-Security-Policy', async ({ request }) => {
  const policy = (await request.get('/')).headers()['content-security-policy'];
  expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self';");
});
