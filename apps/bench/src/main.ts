import { cpus } from 'node:os';
import { formData } from './form-data.ts';
import { invoice } from './invoice/run.ts';
import { race } from './race.ts';
import { dates, decimals } from './reading.ts';
import { scaling } from './scaling.ts';
import { bundles, measure, otherBundles } from './size/bundles.ts';

const kilobytes = async (source: string): Promise<string> => `${((await measure(source)).bytes / 1000).toFixed(2)} kB`;

async function sizes(): Promise<void> {
  console.log('\nSize, min+gzip');
  for (const { name, budget, source, peer } of bundles) {
    const miss = (await measure(source)).bytes > budget ? ', NOT MET' : '';
    console.log(`  ${name.padEnd(46)}${(await kilobytes(source)).padStart(9)} (budget ${budget / 1000} kB${miss})`);
    if (peer) console.log(`    ${peer.name.padEnd(44)}${(await kilobytes(peer.source)).padStart(9)}`);
  }
  for (const { name, source } of otherBundles)
    console.log(`  ${name.padEnd(46)}${(await kilobytes(source)).padStart(9)}`);
}

const parts: Record<string, () => unknown> = {
  decimals: () => race(decimals()),
  dates: () => race(dates()),
  form: () => race(formData()),
  invoice,
  scaling,
  sizes,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of wanted) {
  const part = parts[name];
  if (!part) throw new Error(`There is no benchmark "${name}". Use: ${Object.keys(parts).join(', ')}.`);
  await part();
}
