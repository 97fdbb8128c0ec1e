import type { Game, Move, Position } from '../games/game';
import type { ByteReader } from '../storage/byte-source';
import type { KnownMove, Results } from './knowledge';

/** A move as the format spells it. */
export interface BookMove {
  readonly move: string;
  readonly weight: number;
  readonly results: Results;
}

export interface BookPosition {
  /** As the format spells it. */
  readonly position: string;
  /** The heaviest first. */
  readonly moves: readonly BookMove[];
}

/** What a book's first and last bytes tell. */
export interface BookContent {
  /** Those that it can answer for, the usual one first. */
  readonly games: readonly Game[];
  /** Legal moves only, in any order. It throws if it meets damage. */
  movesAt(bytes: ByteReader, game: Game, position: Position): KnownMove[];
}

/** A way to keep a book in a file, sorted by position so that a look-up reads little of it. */
export interface BookFormat {
  readonly name: string;
  readonly extension: string;
  holds(game: Game): boolean;
  /** Absent if the file is of another kind. It throws if the file is damaged. */
  open(bytes: ByteReader, size: number): BookContent | undefined;
  /** Texts with no tab. Positions sort by theirs, and mirror images have the same. */
  spell(game: Game, position: Position, move: Move): [position: string, move: string];
  write(game: Game, sorted: Iterable<BookPosition>): Iterable<Buffer>;
}
