// Where a game's board has symmetries, a book keeps each position only one way round.
import type { Game, Move, Position } from '../games/game';
import type { ReversiPosition } from '../games/reversi/position';
import { imagesOf } from './names/reversi/images';

interface Image {
  readonly position: Position;
  readonly turn: (move: Move) => Move;
}

export interface Orientation {
  /** The position in the game's own notation, without move counters. */
  readonly text: string;
  /** In a symmetrical position, moves that are mirror images become the same move. */
  readonly turn: (move: Move) => Move;
}

/** By family. */
const IMAGES: Readonly<Partial<Record<string, (position: Position) => Image[]>>> = {
  reversi: (position) => imagesOf(position as ReversiPosition),
};

export function hasSymmetries(game: Game): boolean {
  return game.family in IMAGES;
}

/** The image whose text sorts first. Books hold these texts, so they must never change. */
export function orientationOf(game: Game, position: Position): Orientation {
  const images = IMAGES[game.family]?.(position);
  if (!images)
    return {
      text: game.identify?.(position, false) ?? game.makePosition(position),
      turn: (move) => move,
    };
  const texts = images.map((image) => game.makePosition(image.position));
  const text = texts.reduce((first, other) => (other < first ? other : first));
  const fitting = images.filter((_, index) => texts[index] === text);
  return { text, turn: (move) => fitting.map(({ turn }) => turn(move)).sort()[0] };
}
