// What a report needs of one game.
import type { ScoredLine } from '../analysis/scored-line';
import type { Game, Move, Position } from '../games/game';
import type { Tags } from '../records/tags';
import type { LineIndex } from '../replay/line-index';

/** How many of a game's first moves stand for its opening where that has no name. */
export const OPENING_PLIES = 2;

export interface PlayedGame {
  readonly game: Game;
  readonly tags: Tags;
  readonly start: Position;
  readonly line: ScoredLine;
  /**
   * As far as the kernel holds the line. It is the kernel's own memory, and is valid until the next
   * game is read.
   */
  readonly indexed?: { readonly plies: number; readonly index: LineIndex };
  /** Every position of the line, where the full reader was needed. */
  readonly positions?: readonly Position[];
  firstMoves(): Move[];
}
