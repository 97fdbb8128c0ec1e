import type { Game, Position } from '../../../src-engine/games/game';
import type { Random } from '../../../src-engine/games/random';
import { findGame } from '../../../src-engine/games/registry';
import { unwrap } from '../../../src-engine/games/result';

const SHUFFLED_SHARE = 0.15;

/** Chess shares its weights with Chess960. Without castling, any chess engine can play that. */
export function shuffledStart(game: Game, random: Random): Position | undefined {
  const shuffled = unwrap(findGame('chess960'));
  if (game.id !== 'chess' || !shuffled.drawStart || random() >= SHUFFLED_SHARE) return undefined;
  const [pieces] = shuffled.makePosition(shuffled.drawStart(random())).split(' ');
  return unwrap(game.parsePosition(`${pieces} w - - 0 1`));
}
