// Installs the packed library beside real servers and databases, as a user would, and runs the checks against them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const run = (folder, command, ...args) =>
  execFileSync(command, args, { cwd: at(folder), stdio: ['ignore', 'pipe', 'inherit'] });

const debianPackages = [
  ...['python3-djangorestframework', 'python3-djangorestframework-spectacular'],
  ...['python3-fastapi', 'python3-uvicorn', 'python3-email-validator', 'postgresql', 'mariadb-server'],
];

// Where there is no dpkg, the programs have to be there already.
if (spawnSync('dpkg', ['--status', ...debianPackages]).status) {
  const install = ['install', '--yes', '--no-install-recommends', ...debianPackages];
  if (process.getuid() !== 0) throw new Error(`Install the servers first: sudo apt-get ${install.join(' ')}`);
  run('.', 'apt-get', 'update');
  run('.', 'apt-get', ...install);
}

mkdirSync(at('real-servers/.data'), { recursive: true });
const [{ filename }] = JSON.parse(
  run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', 'real-servers/.data'),
);
const quietly = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel', 'error'];
for (const folder of ['real-servers', 'real-servers/drizzle-1']) {
  run(folder, 'npm', 'ci', ...quietly);
  run(folder, 'npm', 'install', '--no-save', ...quietly, at(`real-servers/.data/${filename}`));
}

const args = ['--import', 'tsx', 'main.ts', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: at('real-servers'), stdio: 'inherit' }).status ?? 1;
