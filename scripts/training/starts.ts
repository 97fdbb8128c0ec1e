import type { Game, Position } from '../../src-engine/games/game';
import { pick, type Random } from '../../src-engine/games/random';
import { findGame } from '../../src-engine/games/registry';
import { unwrap } from '../../src-engine/games/result';

const MOST_RANDOM_PLIES = 10;
const SHUFFLED_SHARE = 0.15;

/** Chess shares its weights with Chess960. Without castling, any chess engine can play that. */
function firstPosition(game: Game, random: Random): Position {
  const shuffled = unwrap(findGame('chess960'));
  if (game.id === 'chess' && shuffled.drawStart && random() < SHUFFLED_SHARE) {
    const [pieces] = shuffled.makePosition(shuffled.drawStart(random())).split(' ');
    return unwrap(game.parsePosition(`${pieces} w - - 0 1`));
  }
  if (!game.sizes || random() >= 2 * SHUFFLED_SHARE) return game.start();
  return game.sizes.start(
    game.sizes.choices.map(({ usual, max }) => Math.min(usual - 2 + Math.floor(random() * 5), max)),
  );
}

/** A few random moves, so that no two training games are alike. */
export function randomStart(game: Game, random: Random): Position {
  let position = firstPosition(game, random);
  for (let plies = 2 + Math.floor(random() * (MOST_RANDOM_PLIES - 1)); plies > 0; plies--) {
    position = game.play(position, pick(game.legalMoves(position), random));
    if (game.outcome(position)) return randomStart(game, random);
  }
  return position;
}
