import { createServer } from 'vite';
import { pages } from '../shared/pages.ts';
import { address } from './main.ts';

// Vite serves the client with hot reloading, and hands the rest to the real server.
const proxy = { '/api/': address, '/assets/': address, [pages.noScripts.path]: address };
const vite = await createServer({ server: { proxy } });
await vite.listen();
console.log(`With hot reloading, it is at ${vite.resolvedUrls?.local[0]}`);
