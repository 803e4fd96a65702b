// The fuzz tests of `npm test`, with many more runs and a new seed. Set FUZZ_SEED to repeat a run.
import { spawnSync } from 'node:child_process';

const { FUZZ_RUNS = '5000', FUZZ_SEED = `${Date.now() % 1e9}` } = process.env;
console.log(`FUZZ_RUNS=${FUZZ_RUNS} FUZZ_SEED=${FUZZ_SEED}`);

const run = (command) =>
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, FUZZ_RUNS, FUZZ_SEED } });

const results = [run('npx vitest run .fuzz. --testTimeout=0'), run('npm --prefix playwright run fuzz')];
process.exitCode = results.every(({ status }) => status === 0) ? 0 : 1;
