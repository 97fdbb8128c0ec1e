import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { openEngine } from '../../src-engine/engines/open';
import { builtinOpenings } from '../../src-engine/matches/openings';
import { Match } from '../../src-engine/matches/runner';
import { gameOf } from '../support/games';
import { measured, timed } from './support';

/** Random engines take next to no time, so all of the time is put down to the runner. */
export async function* runner() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const folder = mkdtempSync(join(tmpdir(), 'kibitzer-'));
  const entrants = ['A', 'B'].map((name) => ({ kind: 'random', name }));
  const plan = {
    game: 'chess',
    entrants,
    games: 2000,
    openings: await builtinOpenings(gameOf('chess')),
    seed: 1,
    maxPlies: 150,
    adjudication: {},
  };
  const heaps = [];
  const match = new Match(plan, {
    launch: openEngine,
    out: { path: join(folder, 'games.pgn') },
    onResult() {
      if (match.scoreboard.summary.games % 500 > 0) return;
      collect();
      heaps.push((process.memoryUsage().heapUsed / 2 ** 20).toFixed(1));
    },
  });
  const { ms } = await timed(() => match.run());
  const { games, meanPlies } = match.scoreboard.summary;
  yield [
    `${games} random chess games, written to a file`,
    `${(ms / games / meanPlies).toFixed(2)} ms a move; heap after each 500: ${heaps.join(', ')} MB`,
  ];
  rmSync(folder, { recursive: true });
}

export async function* bullet() {
  const { output } = await measured(
    'match --engine builtin --engine builtin --games 200 --tc 1+0.01 --concurrency 2 --json'.split(
      ' ',
    ),
  );
  const { games, endings, meanPlies } = JSON.parse(output);
  yield [
    'the built-in engine at 1+0.01, two games at once',
    `${endings.time ?? 0} of ${games} lost on time; ${meanPlies.toFixed(0)} plies a game`,
  ];
}
