// Makes the built-in openings: npx tsx scripts/openings.ts [GAME…]
import { writeFileSync } from 'node:fs';
import type { Engine } from '../src-engine/engines/engine';
import { openEngine } from '../src-engine/engines/open';
import type { Game, Move } from '../src-engine/games/game';
import { pick, seededRandom, type Random } from '../src-engine/games/random';
import { games } from '../src-engine/games/registry';
import { winningChances, type Score } from '../src-engine/games/score';
import { resourceFile } from '../src-engine/storage/package-files';

const COUNT = 100;
const ATTEMPTS = 1000;
const PLIES = 6;
const CHOICES = 4;
const CHOOSING_DEPTH = 4;
const CHECKING_NODES = 40_000;
/** About 0.8 of a pawn. */
const MOST_CHANCES = 0.15;

const isBalanced = (game: Game, score?: Score): boolean =>
  score !== undefined && Math.abs(winningChances(game, score)) <= MOST_CHANCES;

/** Good moves chosen by lot. Near the end, those that level the game are preferred. */
async function wander(
  engine: Engine,
  game: Game,
  random: Random,
): Promise<[key: string, line: string] | undefined> {
  const start = game.drawStart?.(random());
  const request = {
    game: game.id,
    position: start && game.makePosition(start),
    moves: [] as Move[],
  };
  let position = start ?? game.start();
  for (let ply = 0; ply < PLIES; ply++) {
    const isLate = ply >= PLIES - 2;
    const { lines } = await engine.search({
      ...request,
      limits: { depth: CHOOSING_DEPTH, lines: isLate ? 2 * CHOICES : CHOICES },
    });
    const level = lines.filter(({ score }) => isLate && isBalanced(game, score));
    const [move] = pick((level.length > 0 ? level : lines).slice(0, CHOICES), random).moves;
    request.moves = [...request.moves, move];
    position = game.play(position, move);
    if (game.outcome(position)) return undefined;
  }
  const { lines } = await engine.search({ ...request, limits: { nodes: CHECKING_NODES } });
  if (!isBalanced(game, lines[0].score)) return undefined;
  return [
    game.identify?.(position, true) ?? game.makePosition(position),
    (start ? `${request.position};` : '') + request.moves.join(' '),
  ];
}

const wanted = process.argv.slice(2);
const engine = await openEngine({ kind: 'builtin', options: { Hash: 16 } });
for (const game of games.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
  const random = seededRandom(1);
  const found = new Map<string, string>();
  await engine.newGame(game.id);
  for (let attempt = 0; attempt < ATTEMPTS && found.size < COUNT; attempt++) {
    const opening = await wander(engine, game, random);
    if (opening) found.set(...opening);
  }
  writeFileSync(
    resourceFile('openings', `${game.id}.txt`),
    `${[...found.values()].sort().join('\n')}\n`,
  );
  console.log(`${game.id}: ${found.size}`);
}
await engine.close();
