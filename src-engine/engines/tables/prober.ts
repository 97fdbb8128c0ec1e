// What a family supplies so that its endgame tables can be used. `probers.ts` lists them.
import type { ExactResult } from '../../games/exact-result';
import type { Game, Position } from '../../games/game';
import type { TableBuilder } from './builder';
import type { TableProblem } from './problem';

/** A table's value for the side to move, counted from a capture. As in `kernel/search/endgames.ts`. */
export enum Stored {
  Loss = -2,
  SpoiledLoss = -1,
  Draw = 0,
  SpoiledWin = 1,
  Win = 2,
  Unknown = 3,
}

export interface ProberHost {
  report(problem: TableProblem): void;
  /** Whether slow work, such as a checksum, may go on. If not, the probe goes unanswered. */
  mayWait(): boolean;
}

/** One game's tables. Every call blocks, and none throws because of what a file holds. */
export interface Prober<P extends Position = Position> {
  /** The most pieces in any table. */
  readonly pieces: number;
  /** Set if the game's positions keep no history, so that play in a circle would go unnoticed. */
  readonly hidesRepetition?: boolean;
  /**
   * Heeds the position's own move count, but not the positions before it. A quick probe gives an
   * uncertain result where an exact one would need a search.
   */
  probe(position: P, isQuick: boolean): ExactResult | undefined;
  /** Whether the capture or man move that led here counts as progress. All do, if it is absent. */
  restartsCount?(after: P): boolean;
  /**
   * For the search: the value that is stored for the kernel's `tableInput`, which starts at word
   * `at`. It may be lower than what a capture gives, and is not asked if every move captures.
   */
  stored(words: Int32Array, at: number, turn: number): Stored;
  /** Reads every file to its end and reports the damaged ones. It yields each path beforehand. */
  verify(): Iterable<string>;
  /** Ends a request: closes the files, which the next probe opens again. */
  release(): void;
}

export interface TableFormat {
  /** Games that share their tables have the same name. Absent for a game that has none. */
  setOf(game: Game): string | undefined;
  /** `paths` are all the files in the folders. Absent if the game is left with no table. */
  open(game: Game, paths: readonly string[], host: ProberHost): Prober | undefined;
  /** Absent if such tables can only be downloaded. */
  readonly builder?: TableBuilder;
}
