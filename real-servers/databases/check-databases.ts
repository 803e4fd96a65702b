import { chownSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Checked, here, port, runToEnd, versionOf, withServer } from '../processes.ts';

// Neither database runs as root.
const nobody = 65_534;
const user = process.getuid?.() === 0 ? { uid: nobody, gid: nobody } : {};

async function inFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'typedfield-'));
  if (user.uid) chownSync(folder, nobody, nobody);
  return use(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** Once for each version of Drizzle, on machines west and east of Greenwich. */
function storeAll(dialect: string, version: string, uri: string): Checked[] {
  cpSync(here('databases'), here('drizzle-1/.data'), { recursive: true });
  return [
    ['.', 'databases'],
    ['drizzle-1', 'drizzle-1/.data'],
  ].map(([project, folder]) => {
    const runs = ['America/New_York', 'Pacific/Auckland'].map((TZ) =>
      JSON.parse(
        runToEnd(process.execPath, ['--import', 'tsx', `${folder}/store.ts`, dialect, uri], {
          env: { ...process.env, TZ },
        }),
      ),
    );
    const faults = [...new Set<string>(runs.flatMap((run) => run.faults))];
    const [{ columns, stored }] = runs;
    return {
      row: [`${dialect} ${version}`, versionOf('drizzle-orm', project), `${columns}`, `${stored}`, `${faults.length}`],
      faults,
    };
  });
}

/** The demo's own browser tests, with its data on the server. */
function checkDemo(uri: string): void {
  const args = [
    'playwright',
    'test',
    '--project',
    'demo',
    '--workers',
    '1',
    'order.spec',
    'server.spec',
    '--grep-invert',
    'data folder',
  ];
  runToEnd('npx', args, {
    cwd: here('../playwright'),
    env: { ...process.env, DEMO_DATABASE_URL: uri },
    stdio: 'inherit',
  });
}

function postgresProgram(name: string): string {
  const debian = '/usr/lib/postgresql';
  return existsSync(debian) ? join(debian, readdirSync(debian).sort().at(-1) ?? '', 'bin', name) : name;
}

function withPostgres<Result>(use: (uri: string) => Result): Promise<Result> {
  return inFolder((cwd) => {
    runToEnd(
      postgresProgram('initdb'),
      ['-D', cwd, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
      { cwd, ...user },
    );
    const command = [
      postgresProgram('postgres'),
      '-D',
      cwd,
      '-h',
      '127.0.0.1',
      '-p',
      `${port}`,
      '-k',
      cwd,
      '-F',
      '-c',
      'timezone=UTC',
    ];
    return withServer(command, { cwd, ...user }, async () => {
      // It listens a moment before it lets anyone in.
      await setTimeout(2000);
      return use(`postgres://test@127.0.0.1:${port}/postgres`);
    });
  });
}

const versionPrintedBy = (program: string): string => /\d+\.\d+/.exec(runToEnd(program, ['--version']))?.[0] ?? '';

export const databases: Readonly<Record<string, () => Promise<Checked[]>>> = {
  PostgreSQL: () => withPostgres((uri) => storeAll('PostgreSQL', versionPrintedBy(postgresProgram('postgres')), uri)),
  MariaDB: () =>
    inFolder((cwd) => {
      const server = existsSync('/usr/sbin/mariadbd') ? '/usr/sbin/mariadbd' : 'mariadbd';
      const settings = ['--no-defaults', `--datadir=${cwd}`, '--innodb-flush-log-at-trx-commit=0'];
      runToEnd('mariadb-install-db', [...settings, '--auth-root-authentication-method=normal'], { cwd, ...user });
      const command = [
        server,
        ...settings,
        '--bind-address=127.0.0.1',
        `--port=${port}`,
        `--socket=${cwd}/socket`,
        '--default-time-zone=+02:00',
      ];
      return withServer(command, { cwd, ...user }, async () =>
        storeAll('MariaDB', versionPrintedBy(server), `mysql://root@127.0.0.1:${port}/test`),
      );
    }),
  SQLite: async () => storeAll('SQLite', `(libSQL client ${versionOf('@libsql/client')})`, ''),
  demo: () => withPostgres(checkDemo).then(() => []),
};
