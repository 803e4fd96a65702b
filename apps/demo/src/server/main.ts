import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import * as t from 'typedfield';
import { createApp } from './app.ts';
import { openFolder, openServer } from './database/open.ts';

const environment = t.object({
  PORT: t.uint16().default(3000),
  DATA_DIR: t.text().default(fileURLToPath(new URL('../../.data', import.meta.url))),
  DATABASE_URL: t.text().optional(),
});

async function start(): Promise<string> {
  const config = environment.parse({ ...process.env });
  if (!config.ok) throw new Error(config.issues.map(({ path, message }) => `${path[0]}: ${message}`).join('\n'));
  const { PORT, DATA_DIR, DATABASE_URL } = config.value;

  const server = createServer().listen(PORT, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${PORT} is in use. Set PORT to another one.`) : error;
  });

  // The first start takes some seconds, and a request that comes early waits for it.
  const opening = DATABASE_URL ? openServer(DATABASE_URL) : openFolder(DATA_DIR);
  const app = opening.then(({ db }) => createApp(db));
  server.on(
    'request',
    getRequestListener(async (request) => (await app).fetch(request)),
  );
  const [database] = await Promise.all([opening, app]);

  // Requests under way get a moment to finish, and then the database is closed.
  server.once('close', () => void database.close().then(() => process.exit(0)));
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      server.close();
      setTimeout(() => server.closeAllConnections(), 1000).unref();
    });
  }
  // The cast: only a pipe has a string as its address.
  return `http://localhost:${(server.address() as AddressInfo).port}`;
}

export const address = await start().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
console.log(`The typedfield demo is at ${address}`);
