import { fail, ok, quote, type Result } from '../common/result';
import { chessFamily } from './chess/family';
import { draughtsFamily } from './draughts/family';
import type { Family } from './family';
import type { Game, Side } from './game';
import { kalahFamily } from './kalah/family';
import { reversiFamily } from './reversi/family';
import type { BoardView } from './view';

export const families: readonly Family[] = [
  chessFamily,
  draughtsFamily,
  reversiFamily,
  kalahFamily,
];

export const games: readonly Game[] = families.flatMap((family) => family.games);

export const defaultGame: Game = games[0];

function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const gamesByName = new Map(
  games.flatMap((game) =>
    [game.id, game.name, ...game.aliases].map((name) => [plainName(name), game] as const),
  ),
);

/** Finds a game by its id, its name or an alias. */
export function findGame(name: string): Result<Game> {
  const game = gamesByName.get(plainName(name));
  if (game) return ok(game);
  return fail(`unknown game ${quote(name)}; choose from ${games.map(({ id }) => id).join(', ')}`);
}

export function familyOf(game: Game): Family {
  const family = families.find(({ id }) => id === game.family);
  if (!family) throw new Error(`${game.name} belongs to no family`);
  return family;
}

export function viewOf(game: Game): BoardView {
  return familyOf(game).view;
}

/** Whether the board is flipped for someone who plays `side`. */
export function isFlippedFor(game: Game, side: Side): boolean {
  return side === 1 && !viewOf(game).hasNoEnds;
}
