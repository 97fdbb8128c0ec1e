// npm run bench -- [NAME…] [--PEER PATH]… [--games N] [--concurrency N] [--out FOLDER] [--pgn FILE] [--family NAME] [--tables FOLDER]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import * as books from './books';
import * as check from './check';
import * as chess from './chess';
import * as database from './database';
import * as draughts from './draughts';
import * as endgames from './endgames';
import * as files from './files';
import * as levels from './levels';
import * as matches from './matches';
import * as reviews from './reviews';
import * as solving from './solving';
import * as strength from './strength';
import { Missing } from './support';
import * as inWindow from './window';

const BENCHMARKS = {
  ...chess,
  ...draughts,
  ...solving,
  ...endgames,
  ...files,
  ...books,
  ...check,
  ...database,
  ...reviews,
  ...levels,
  ...matches,
  ...inWindow,
  ...strength,
};

const PEERS = [
  'glaurung',
  'lozza',
  'stockfish',
  'fairy',
  'scan',
  'mv',
  'zebra',
  'irving',
  'release',
];
const SETTINGS = [...PEERS, 'games', 'concurrency', 'out', 'pgn', 'family', 'tables'];
const { values: settings, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries(SETTINGS.map((name) => [name, { type: 'string' }])),
});
const unknown = positionals.find((name) => !BENCHMARKS[name]);
if (unknown) {
  console.error(
    `unknown benchmark "${unknown}"; choose from ${Object.keys(BENCHMARKS).join(', ')}`,
  );
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Benchmark | Measure | Result |\n|---|---|---|');
// One at a time, so that none disturbs another.
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  try {
    for await (const [measure, result] of BENCHMARKS[name](settings))
      console.log(`| ${name} | ${measure} | ${result} |`);
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    console.log(`| ${name} | skipped | needs ${error.message} |`);
  }
}
