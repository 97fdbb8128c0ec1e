// What making a book takes, and what it reports.
import type { Game } from '../games/game';

export interface BookSettings {
  /** The book's game, which is also assumed where a file names none. Otherwise the first game's. */
  readonly game?: Game;
  /** How many of each game's moves are taken: 20 unless set. */
  readonly plies?: number;
  /** A move that was played in fewer games is left out: 1 unless set. */
  readonly minGames?: number;
  /** Keeps only the moves of the side with this name, such as `black`. */
  readonly side?: string;
  /** Stops the work, and leaves the file as it was. */
  readonly signal?: AbortSignal;
  /** Called with the games so far, and how much of the sources has been read, from 0 to 1. */
  readonly onProgress?: (games: number, fraction: number) => void;
  /** Called with each game that is left out for a fault, with its place. */
  readonly onProblem?: (message: string) => void;
}

export interface MadeBook {
  readonly game: Game;
  /** `Polyglot` or `Kibitzer`. */
  readonly format: string;
  readonly positions: number;
  readonly moves: number;
  /** How many games went into it. */
  readonly games: number;
  /** How many were left out for being of another game. */
  readonly otherGames: number;
  /** How often `onProblem` was called. */
  readonly problems: number;
}
