// Lets an opponent vary its play: a move at random from a book, a database or any other knowledge.
//
//   const move = (await bookMove(book, game, position, Math.random)) ?? (await search());
import type { Random } from '../common/random';
import type { Game, Move, Position } from '../games/game';
import type { Knowledge } from './knowledge';

/** Each in proportion to its weight, so never one of weight 0. */
export function pickByWeight<T extends { readonly weight: number }>(
  choices: readonly T[],
  random: Random,
): T | undefined {
  const possible = choices.filter(({ weight }) => weight > 0);
  let left = random() * possible.reduce((sum, { weight }) => sum + weight, 0);
  return possible.find(({ weight }) => (left -= weight) < 0) ?? possible.at(-1);
}

/** Absent once the game has left the book. */
export async function bookMove(
  knowledge: Knowledge,
  game: Game,
  position: Position,
  random: Random,
): Promise<Move | undefined> {
  const known = await knowledge.lookUp(game, position);
  return pickByWeight(known?.moves ?? [], random)?.move;
}
