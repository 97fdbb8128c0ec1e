import { buildAll } from './setup/build';
import { run, tool } from './setup/tools';

await buildAll();
await run('the benchmarks', tool('tsx', 'test/bench/main.ts', ...process.argv.slice(2)));
