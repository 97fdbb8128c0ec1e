// What a database is asked and what it answers, as plain data that can cross between processes.
import type { Move, Side } from '../games/game';
import type { CellId } from '../games/view';
import type { Known, KnownMove, Results } from '../knowledge/knowledge';
import type { GameProblem } from '../records/conversion';
import type { Summary } from '../records/summary';

export const DATABASE_EXTENSION = 'kdb';

export const SPEEDS = ['bullet', 'blitz', 'rapid', 'classical', 'correspondence'] as const;
export type Speed = (typeof SPEEDS)[number];

/** `first` and `second` name the winner, in the order of the game's `sides`. */
export const GAME_RESULTS = ['first', 'draw', 'second', 'unfinished'] as const;
export type GameResult = (typeof GAME_RESULTS)[number];

/** A game must pass every part that is given. Capitals and accents make no difference. */
export interface GameFilter {
  /** Words that one player's name must all contain. In double quotes, the whole name. */
  readonly player?: string;
  /** The side that `player` had. */
  readonly side?: Side;
  readonly opponent?: string;
  readonly event?: string;
  /** Of the mean of the players' known ratings. */
  readonly minRating?: number;
  readonly maxRating?: number;
  /** `1990`, `1990.05` or `1990-05-17`. Both ends count. */
  readonly from?: string;
  readonly to?: string;
  /** From the TimeControl tag. An empty list passes every game. */
  readonly speeds?: readonly Speed[];
  readonly result?: GameResult;
  /** A code, a range such as `B90-B99`, or words of a name. */
  readonly opening?: string;
}

/** Some pieces on their squares, whatever else is on the board. */
export interface Pattern {
  /** A position's text, as the board editor writes it. It need not be legal. In Kalah, only pits that hold seeds count. */
  readonly position: string;
  /** Cells that must be empty. */
  readonly empty?: readonly CellId[];
  /** The side to move in `position` does not count; this does. */
  readonly turn?: Side;
}

export interface Search extends GameFilter {
  /** A game's id. A position, a pattern or material with none is of the database's usual game. */
  readonly game?: string;
  /** An exact position's text. */
  readonly position?: string;
  /** With `material`, both must hold at once. */
  readonly pattern?: Pattern;
  /** Such as `RP v R`: see `material.ts`. */
  readonly material?: string;
  /** Whether the sides may have each other's material. */
  readonly eitherSide?: boolean;
}

export interface ListedGame extends Summary {
  readonly id: number;
}

export interface TopGame extends ListedGame {
  /** What it played in the position. Absent if it ends there. */
  readonly move?: Move;
}

export interface ExplorerMove extends KnownMove {
  readonly results: Results;
  /** In a symmetrical position, the other moves that are its mirror images. Their games count here. */
  readonly alike?: readonly Move[];
}

export interface Explored extends Known {
  /** Of all the games that reach the position, also those that end there. */
  readonly results: Results;
  readonly moves: readonly ExplorerMove[];
  /** The highest rated first, and then the latest. */
  readonly topGames: readonly TopGame[];
}

export interface PlayerName {
  readonly name: string;
  readonly games: number;
}

export interface ImportProblem extends GameProblem {
  /** The file that was imported. */
  readonly file: string;
  /** The game's id in the database. Absent if it was a copy, or could not be kept. */
  readonly id?: number;
  /** Set where something of the file is not in the database. */
  readonly isLoss?: boolean;
}

export interface ImportProgress {
  readonly file: string;
  /** Of the file, from 0 to 1. */
  readonly fraction: number;
  /** The games met so far. The other counts are of those that have been committed. */
  readonly read: number;
  readonly added: number;
  readonly duplicates: number;
  readonly problemCount: number;
}

/** The counts are of this run alone. */
export interface ImportResult {
  /** `undoImport` takes this. */
  readonly id: number;
  readonly added: number;
  readonly duplicates: number;
  /** The first thousand. */
  readonly problems: readonly ImportProblem[];
  readonly problemCount: number;
  /** How many of the problems are losses. */
  readonly lossCount: number;
  /** Warnings, such as an uncertain encoding. */
  readonly warnings: readonly string[];
  /** How many of the file's games an earlier run had dealt with. */
  readonly resumedAfter: number;
  /** False if it was cancelled. Importing the same file again resumes it. */
  readonly isFinished: boolean;
}

export interface PastImport {
  readonly id: number;
  /** A file's whole path. */
  readonly file: string;
  /** An import resumes only with the same options. `game` is an id. */
  readonly options: {
    readonly keepDuplicates: boolean;
    readonly game?: string;
    readonly encoding?: string;
  };
  /** In ISO 8601. */
  readonly startedAt: string;
  readonly added: number;
  readonly duplicates: number;
  readonly problemCount: number;
  readonly isFinished: boolean;
}

/** Games that are probably one game, in the database's order. */
export interface DuplicateGroup {
  readonly games: readonly ListedGame[];
}

export interface DatabaseInfo {
  readonly games: number;
  /** How many there are of each game, by its id. Games that could not be set up are in none. */
  readonly byGame: Readonly<Record<string, number>>;
  readonly bytes: number;
  readonly formatVersion: number;
  readonly imports: number;
  readonly unfinishedImports: number;
}

export interface CheckResult {
  readonly games: number;
  /** Empty if the database is sound. */
  readonly faults: readonly string[];
  /** Whether there are faults, and rebuilding the indexes would mend them all. */
  readonly needsRebuild: boolean;
}

export interface ExportResult {
  readonly games: number;
  /** What the file's format could not hold. */
  readonly losses: readonly string[];
}
