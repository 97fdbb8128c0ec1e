// The rules and notation of a game, as the rest of the program sees them.
import type { Failure, Result, Success } from '../common/result';

/**
 * Side 0 moves first from the usual start, and scores on screen are from its view: White in chess,
 * Black in reversi and American draughts, South in Kalah.
 */
export type Side = 0 | 1;

/** A move in its one canonical spelling, such as `e2e4`. Equal moves are equal strings. */
export type Move = string;

/** A legal position. It is immutable, and only its own game looks past these fields. */
export interface Position {
  /** Sides need not alternate: always read this instead of counting moves. */
  readonly turn: Side;
  /** Starts at 1, and grows each time the turn comes back to side 0. */
  readonly moveNumber: number;
  /** @internal The position before this one, for as long as it could occur again. */
  readonly previous?: Position;
}

export interface Outcome {
  /** Absent in a draw. */
  readonly winner?: Side;
  /** Completes "White wins by …" or "Draw by …". */
  readonly reason: string;
  /** Side 0's final lead, in games that are won by counting. */
  readonly margin?: number;
}

/** When a text fits several legal moves, the failure lists them. */
export type ParsedMove = Success<Move> | (Failure & { readonly candidates?: readonly Move[] });

/** @internal A position to show. `flaw` says what is wrong with one that was probably meant to be played. */
export type Diagram<P = Position> = Failure | (Success<P> & { readonly flaw?: string });

/** The rules of one game. Every method is pure. */
export interface Game<P extends Position = Position> {
  /** The name on the command line. */
  readonly id: string;
  readonly family: string;
  /** The name on screen and in a Variant tag. */
  readonly name: string;
  /** @internal Other names in use. Case, spaces and punctuation do not count. */
  readonly aliases: readonly string[];
  readonly sides: readonly [string, string];
  /** What an evaluation counts, in the plural. */
  readonly unit: string;
  /** @internal A lead, in units, that wins about three games in four. It scales bars and graphs. */
  readonly clearLead: number;

  /** @internal Whether the game ends in a count, so that a position has an exact margin to solve for. */
  readonly isCounted?: boolean;
  /** The move of a side that has no other, where the rules make it pass. */
  readonly pass?: Move;

  start(): P;
  /** @internal Where the board can be larger or smaller: the numbers to choose, each from 1. */
  readonly sizes?: {
    readonly choices: readonly {
      readonly name: string;
      readonly usual: number;
      readonly max: number;
    }[];
    start(values: readonly number[]): P;
  };
  /** A start for a new game, where that is drawn at random. `random` is in [0, 1). */
  drawStart?(random: number): P;
  /** @internal What shows that a position text is for this game and no other of its family. */
  readonly positionMarks?: RegExp;
  parsePosition(text: string): Result<P>;
  /** @internal Also takes what can be shown but not played, such as a diagram with no kings. */
  parseDiagram?(text: string): Diagram<P>;
  makePosition(position: P): string;
  /** @internal Equal for positions that play alike. Without it, the position's text serves. */
  identify?(position: P, bySymmetry: boolean): string;
  /** @internal 64 bits that stand for this position of this game. Never store them: see `key.ts`. */
  positionKey(position: P): bigint;
  /** @internal The pieces in play, and the places without one. */
  census(position: P): { readonly pieces: number; readonly empties: number };

  /**
   * A forced pass is a move, a multiple capture is one move, and each extra turn is a move of its
   * own. Draw rules do not empty the list, since recorded games go on past unclaimed draws.
   */
  legalMoves(position: P): readonly Move[];
  /** `move` must be legal and canonical: take it from `legalMoves` or `parseMove`. */
  play(position: P, move: Move): P;
  /** @internal Hands over the turn against the rules, as annotators do to show a threat. */
  skipTurn?(position: P): Result<P>;
  outcome(position: P): Outcome | undefined;
  /** @internal Whether a move is a capture or a move of a pawn or man, in games that have such. */
  makesProgress?(position: P, move: Move): boolean;
  /** @internal Whether no run of moves could win for `side`, so that a flag fall gives it only a draw. */
  cannotWin?(position: P, side: Side): boolean;

  /** @internal Whether a bare number is a move. */
  readonly hasNumberMoves?: boolean;
  /** @internal What such a number stands for, as in `Pit 3`. */
  readonly moveNoun?: string;
  /** @internal Whether moves name pieces by K, Q, R, B and N, which differ between languages. */
  readonly hasPieceLetters?: boolean;
  /** Reads any usual spelling of a legal move. */
  parseMove(position: P, text: string): ParsedMove;
  /** The move as players write it, such as `Nf3`. */
  makeMove(position: P, move: Move): string;
  /** @internal Other ways to show a move, by name. Files never use them. */
  readonly notations?: Readonly<Record<string, Game<P>['makeMove'] | undefined>>;
}

export function opponent(side: Side): Side {
  return side === 0 ? 1 : 0;
}

/** Makes a pair indexed by side, from the value for `side` and the value for its opponent. */
export function bySide<T>(side: Side, own: T, other: T): [T, T] {
  return side === 0 ? [own, other] : [other, own];
}

export function describeOutcome(game: Game, { winner, reason }: Outcome): string {
  return winner === undefined ? `Draw by ${reason}` : `${game.sides[winner]} wins by ${reason}`;
}

/** How often `position` has stood on the board, this time included. */
export function countOccurrences<P extends Position>(
  position: P,
  isSame: (a: P, b: P) => boolean,
): number {
  let count = 1;
  for (let earlier = position.previous; earlier; earlier = earlier.previous) {
    if (earlier.turn === position.turn && isSame(earlier as P, position)) count++;
  }
  return count;
}
