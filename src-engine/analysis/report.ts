// What a player's report holds. Every figure names its games by `ids`: a game's id in a database,
// and its place in a file, from 1. What is not known is null.
import type { Side } from '../games/game';

export const PHASES = ['opening', 'middlegame', 'endgame'] as const;
export type Phase = (typeof PHASES)[number];

/** The seconds on the clock at which one row of mistakes ends and the next begins. */
export const CLOCK_STEPS = [0, 10, 30, 60, 180, 600] as const;

export type PlayerResult = 'win' | 'draw' | 'loss';

export interface Marks {
  readonly inaccuracies: number;
  readonly mistakes: number;
  readonly blunders: number;
}

export interface ReportedGame extends Marks {
  readonly id: number;
  readonly side: Side;
  readonly result: PlayerResult | null;
  readonly rating: number | null;
  readonly opponent: string;
  readonly opponentRating: number | null;
  /** As `2024.05.17`, perhaps with question marks. */
  readonly date: string | null;
  readonly speed: string | null;
  readonly opening: string;
  /** Whether it has the scores to judge the player's moves by. */
  readonly isReviewed: boolean;
  readonly accuracy: number | null;
  readonly meanLoss: number | null;
  /** The number of plies before the player's first mistake, and before the first blunder. */
  readonly firstMistake: number | null;
  readonly firstBlunder: number | null;
}

export interface GamesFigure extends Marks {
  readonly ids: readonly number[];
  readonly wins: number;
  readonly draws: number;
  readonly losses: number;
  /** In per cent of the finished games. */
  readonly score: number | null;
  readonly opponentRating: number | null;
  readonly reviewed: number;
  /** Means over the reviewed games. Games that end in a count have no accuracy. */
  readonly accuracy: number | null;
  readonly meanLoss: number | null;
}

/** For each game, the place to look at: the number of plies before the move. */
export interface Places {
  readonly ids: readonly number[];
  readonly plies: readonly number[];
}

/** `plies` points at each game's worst move in this group. */
export interface MovesFigure extends Marks, Places {
  readonly moves: number;
  /** Means over the moves. */
  readonly accuracy: number | null;
  readonly meanLoss: number | null;
}

export interface RatingHistory {
  readonly speed: string | null;
  /** One for each day, with the rating in its last game. */
  readonly days: readonly {
    readonly date: string;
    readonly rating: number;
    readonly ids: readonly number[];
  }[];
}

export interface RecurringMistake extends Places {
  readonly position: string;
  readonly side: Side;
  /** Canonical, and in the game's notation with its number. */
  readonly move: string;
  readonly notation: string;
  readonly best: string | null;
  readonly bestNotation: string | null;
  readonly meanLoss: number;
}

export interface PlayerReport {
  readonly player: string;
  /** Every name that was taken for the player. */
  readonly names: readonly string[];
  /** A report is on one game, such as `chess`. */
  readonly game: string;
  readonly unit: string;
  /** All that the player has played here, the commonest first. */
  readonly played: readonly { readonly game: string; readonly games: number }[];
  /** How many of the player's games could not be read. */
  readonly unreadable: number;
  readonly total: GamesFigure;
  readonly bySide: readonly (GamesFigure & { readonly side: Side })[];
  readonly byOpening: readonly (GamesFigure & {
    readonly side: Side;
    readonly opening: string;
    /** Such as `B20–B90`. */
    readonly codes: string | null;
  })[];
  readonly bySpeed: readonly (GamesFigure & { readonly speed: string | null })[];
  /** `month` is as `2024.05`. */
  readonly byMonth: readonly (GamesFigure & { readonly month: string })[];
  readonly ratings: readonly RatingHistory[];
  readonly byPhase: readonly (MovesFigure & { readonly phase: Phase })[];
  /** By the player's clock before the move, in seconds. */
  readonly byTimeLeft: readonly (MovesFigure & {
    readonly from: number;
    readonly to: number | null;
  })[];
  /** The same marked move in the same position, in two games or more. The commonest first. */
  readonly recurring: readonly RecurringMistake[];
  /** The oldest first. */
  readonly games: readonly ReportedGame[];
}

export interface ReportQuery {
  /** Without it, the commonest name. */
  readonly player?: string;
  /** A game's id. Without it, the one that the player has played most. */
  readonly game?: string;
  readonly side?: Side;
  readonly speeds?: readonly string[];
  /** `1990`, `1990.05` or `1990-05-17`. Both ends count. */
  readonly from?: string;
  readonly to?: string;
}
