import { MAX_LEVEL } from '../../src-engine/engines/builtin/levels';
import { families } from '../../src-engine/games/registry';
import { randomGame } from '../support/games';
import { using } from './support';

const GAMES = 10;
const NODES = 150_000;
const MAX_PLIES = 300;

/** The first engine's points. Each opening of two random plies is played from both sides. */
async function match(game, engines) {
  let points = 0;
  for (let round = 0; round < GAMES; round++) {
    let { position } = [...randomGame(game, 1 + (round >> 1), 2)].at(-1);
    const request = {
      game: game.id,
      position: game.makePosition(position),
      moves: [],
      limits: { nodes: NODES },
    };
    for (const engine of engines) await engine.newGame(game.id);
    while (!game.outcome(position) && request.moves.length < MAX_PLIES) {
      const { bestMove } = await engines[position.turn ^ (round & 1)].search(request);
      request.moves = [...request.moves, bestMove];
      position = game.play(position, bestMove);
    }
    const winner = game.outcome(position)?.winner;
    points += winner === undefined ? 0.5 : Number(winner === (round & 1));
  }
  return points;
}

export async function* levels() {
  const at = (Level, use) => using({ kind: 'builtin', options: { Level, Hash: 16 } }, use);
  for (const { name, games } of families) {
    const scores = [];
    for (let level = 3; level <= MAX_LEVEL; level++)
      scores.push(await at(level, (high) => at(level - 2, (low) => match(games[0], [high, low]))));
    yield [`${name}: levels 3 to ${MAX_LEVEL} against two below, of ${GAMES}`, scores.join(', ')];
  }
}
