import type { Game } from '../games/game';
import type { GameRecord } from './record';
import type { Tags } from './tags';

/** A stretch of text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Problem {
  /** From 1, counted in the game's file. */
  readonly line: number;
  readonly message: string;
}

export interface ReadOptions {
  /** The game to assume where the text does not name one. */
  readonly game?: Game;
  /** The line of the file on which the text starts. */
  readonly firstLine?: number;
}

export interface Reading {
  /** Absent when not even the start could be set up; `problems` then says why. */
  readonly record?: GameRecord;
  readonly problems: readonly Problem[];
  /** Whether the record's game was worked out from its moves. */
  readonly guessed?: boolean;
}

/** A way to keep games in a file. No method throws on bad text. */
export interface RecordFormat {
  readonly id: string;
  readonly name: string;
  /** Lower case, without the dot. The first is used for new files. */
  readonly extensions: readonly string[];
  /** What stands between two games in a new file. */
  readonly separator: string;

  /**
   * Finds the games in `text`. It relies on ASCII alone, so it also works on undecoded bytes.
   * The last span may be cut short if `text` is only part of a file.
   */
  split(text: string): Span[];
  /** A game's tags, without replaying its moves. */
  readTags(text: string): Tags;
  read(text: string, options?: ReadOptions): Reading;
  /** The text of one game, with no line end after it. */
  write(record: GameRecord): string;
}
