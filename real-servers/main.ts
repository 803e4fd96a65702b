// Runs the checks that are named, or all of them, and prints the tables of the manual. `--record` renews the fixtures.
import { checkAspNet } from './aspnet/check-aspnet.ts';
import { databases } from './databases/check-databases.ts';
import { type Checked, here, runToEnd } from './processes.ts';
import { checkWeb } from './web/check-web.ts';
import { webServers } from './web/servers.ts';

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== '--record').map((name) => name.toLowerCase());
const known = [...webServers.map(({ file }) => file), 'aspnet', ...Object.keys(databases), 'jest'].map((name) =>
  name.toLowerCase(),
);
const unknown = names.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no check "${unknown}". Use any of: ${known.join(', ')}.`);
const isWanted = (name: string): boolean => names.length === 0 || names.includes(name.toLowerCase());

function report(head: readonly string[], results: readonly Checked[]): void {
  if (results.length === 0) return;
  for (const row of [head, head.map(() => '---'), ...results.map((result) => result.row)])
    console.log(`| ${row.join(' | ')} |`);
  for (const { row, faults } of results) for (const fault of faults) console.error(`${row[0]}: ${fault}`);
  if (results.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
  console.log();
}

const web: Checked[] = [];
if (isWanted('nest')) runToEnd(here('node_modules/.bin/tsc'), ['-p', 'web'], { stdio: 'inherit' });
for (const server of webServers.filter(({ file }) => isWanted(file)))
  web.push(await checkWeb(server, args.includes('--record')));
report(
  [
    'Server',
    'Only the form accepts',
    'Only the server accepts',
    'Over a scheme',
    'Errors placed',
    'Records that survive',
  ],
  web,
);

const cultures = isWanted('aspnet') ? await checkAspNet(args.includes('--record')) : [];
report(
  ['Server', 'Only the form accepts', 'Only the server accepts', 'Same value', 'Sent back unchanged', 'Errors placed'],
  cultures,
);

const stored: Checked[] = [];
for (const [name, check] of Object.entries(databases)) if (isWanted(name)) stored.push(...(await check()));
report(['Database', 'Drizzle', 'Columns', 'Values stored', 'Changed or rejected'], stored);

if (isWanted('jest'))
  runToEnd(here('node_modules/.bin/jest'), ['--rootDir', '.', '--config', 'jest/jest.config.cjs'], {
    stdio: 'inherit',
  });
