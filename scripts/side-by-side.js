// Runs the named scripts of package.json at the same time, for tools that use one core each.
import { allEnded, npm } from './npm.js';

await allEnded(process.argv.slice(2).map((script) => npm('.', ['run', script])));
