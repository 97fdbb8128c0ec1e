// What the search needs of a game. Each family's folder implements it, and is compiled with the search.
import { Move, MoveList, NO_MOVE } from './move-list';

/** The stage that holds all moves that are not noisy. Noisy stages count from 0. */
export const QUIET_STAGE = -1;
export const HISTORY_SLOTS = 32768;
export const VICTIMS = 8;
export const STRUCTURES = 3;
export const PIECE_SLOTS = 1024;
export const NO_LIMIT = 1000;

/**
 * What the search and the reader need from a family. It is only ever called through the family's own final
 * class, so every call is direct. Scores are for the side to move, which need not alternate.
 * The methods with a body are the cautious defaults: a family opts in to each kind of pruning.
 */
@unmanaged
export abstract class Position {
  /** Takes a position from the host, as 32-bit words at `input`. */
  abstract load(input: usize): void;
  abstract key(): u64;
  /** With the game and the side to move, it makes the key that `Game.positionKey` gives. */
  abstract positionKey(): u64;
  abstract turn(): i32;
  /** The `turn` that the host calls side 0. */
  firstTurn(): i32 {
    return 0;
  }

  /** Appends the legal moves of one stage. A position that has ended by rule has none. */
  abstract generate(stage: i32, list: MoveList): void;
  /** The number of legal moves. `scratch` may be overwritten. */
  abstract countMoves(scratch: MoveList): i32;
  /** Whether a move from some other position is legal here. */
  abstract isLegal(move: Move): bool;
  abstract make(move: Move): void;
  abstract unmake(): void;
  /** Calls `expect` on all that must hold after a move: see `invariants.ts`. */
  abstract checkInvariants(): void;

  /**
   * Reads a move from `Text`, and appends the legal moves that it fits. False if the spelling has
   * other meanings, which only the full reader knows, and so others may fit too.
   */
  abstract takeMoves(fits: MoveList): bool;
  /** A forced pass, which files leave out. */
  unwrittenMove(): Move {
    return NO_MOVE;
  }

  /** Goes back to the position that was loaded. */
  abstract rewind(): void;
  /** Like `make`, but only `pieces`, `count` and `turn` need be right, and `rewind` takes it back. */
  abstract skim(move: Move): void;
  /** How many kinds of piece a side has: see `database/material.ts`. */
  abstract roles(): i32;
  /** Where the pieces of a role stand. `side` is as the host counts. */
  abstract pieces(side: i32, role: i32): u64;
  abstract count(side: i32, role: i32): i32;
  /** Whether a move surely leaves every `count` as it is. */
  keepsCounts(_move: Move): bool {
    return false;
  }
  /** A legal move in 16 bits, never zero. */
  packMove(move: Move): i32 {
    return move;
  }
  unpackMove(code: i32): Move {
    return code;
  }
  /** Whether the board can be turned and mirrored without changing the game. */
  hasSymmetries(): bool {
    return false;
  }
  /** With `hasSymmetries`: the `positionKey` of one image of the position, the same for them all. */
  imageKey(): u64 {
    return 0;
  }
  /** A packed move as it is in that image. Moves that are mirror images have one code. */
  imageMove(code: i32): i32 {
    return code;
  }

  /** The score if a rule ends the game here, else `NO_SCORE`. Repetition is the search's job. */
  abstract verdict(scratch: MoveList): i32;
  abstract scoreWithoutMoves(): i32;
  abstract evaluate(): i32;
  /**
   * Fills in the `Description` and its lists. False if the score here does not come from those
   * features alone.
   */
  abstract describe(): bool;
  /** The lowest feature that must have the same weights as this one. */
  firstAlike(feature: i32): i32 {
    return feature;
  }

  /** Below `HISTORY_SLOTS`: the side, origin and target of a quiet move. */
  abstract historySlot(move: Move): i32;
  /** Below `PIECE_SLOTS`: the piece and its target. */
  abstract pieceSlot(move: Move): i32;

  /** Noisy moves change the balance at once, so they are tried first and past the horizon. */
  noisyStages(): i32 {
    return 0;
  }
  isNoisy(_move: Move): bool {
    return false;
  }
  /** Below `VICTIMS`: what a noisy move takes. Used only with `allowsFutility`. */
  victimOf(_move: Move): i32 {
    return 0;
  }
  /** How early to try a move, apart from what the search has learnt. */
  order(_move: Move): i32 {
    return 0;
  }
  /** Whether the evaluation means nothing here, as when in check or bound to capture. */
  isForced(): bool {
    return false;
  }
  /** Whether a position at the horizon needs one more ply of all moves before it is judged. */
  isThreatened(): bool {
    return false;
  }
  /** Appends the quiet moves that invite an exchange. They are tried at the horizon, not past it. */
  addOffers(_list: MoveList): void {}
  /** The one legal move, where that is common and cheap to see. Otherwise `NO_MOVE`. */
  onlyMove(): Move {
    return NO_MOVE;
  }
  /** How far past the horizon noisy moves are followed. */
  quiescencePlies(): i32 {
    return 0;
  }
  /** Whether perft counts a game that ends early as one sequence, and not as none. */
  countsEndAsLeaf(): bool {
    return false;
  }
  /** How many plies back this position could have stood on the board. */
  reversiblePlies(): i32 {
    return 0;
  }
  /** How many plies remain before a move-count rule draws. */
  pliesToDraw(): i32 {
    return NO_LIMIT;
  }

  /** The score of a small but real gain, such as a pawn. Windows and margins scale with it. */
  unit(): i32 {
    return 100;
  }
  /** Whether parts of a position change so slowly that the evaluation's errors go with them. */
  hasStructure(): bool {
    return false;
  }
  /** A hash of one of the `STRUCTURES` parts, in its high bits. */
  structure(_part: i32): u64 {
    return 0;
  }
  /** Plies to add for the move that has just been made. */
  extension(): i32 {
    return 0;
  }
  /** A quiet move that must be neither pruned nor much reduced. */
  isThreat(_move: Move): bool {
    return false;
  }
  /** Sound where having the move is hardly ever a burden. */
  allowsNullMove(): bool {
    return false;
  }
  /** Taken back by `unmake`. */
  makeNullMove(): void {}
  /**
   * Sound where a quiet move seldom changes the evaluation much, and a noisy one is a choice. It
   * turns on all that trusts the static score.
   */
  allowsFutility(): bool {
    return false;
  }
  /** Whether the mover may be under an attack that a shallow search would not see. */
  isInDanger(): bool {
    return false;
  }
  /** Reverse futility: whether the mover will still have some of `lead` in `depth` plies. */
  keepsLead(_lead: i32, _depth: i32, _isImproving: bool): bool {
    return false;
  }
  /** Plies by which every late move is reduced beyond the usual. */
  extraReduction(): i32 {
    return 0;
  }
  /**
   * Probabilistic cuts: how far a search of `depth` plies seldom strays from one of `probeDepth`.
   * Zero where no such bound is known.
   */
  probeMargin(_depth: i32): i32 {
    return 0;
  }
  probeDepth(depth: i32): i32 {
    return (depth * 2) / 5;
  }
  /** Whether the exchange that a move starts gains at least `threshold`. True if unknown. */
  exchangeGains(_move: Move, _threshold: i32): bool {
    return true;
  }
  /** The most that a noisy move can win at once. Used only with `allowsFutility`. */
  bestGain(_move: Move): i32 {
    return 0;
  }

  /**
   * The pieces in play, where an endgame table's value is the whole truth. `NO_LIMIT` where it is
   * not, as when a move-count rule has started to count.
   */
  tablePieces(): i32 {
    return NO_LIMIT;
  }
  /** The address of the position, in the form that the family's prober reads. */
  tableInput(): usize {
    return 0;
  }
  /** Captures are among the first stage of noisy moves. Tables leave them to the search. */
  isCapture(_move: Move): bool {
    return false;
  }

  /** The depth after which the next step is an exact solution. */
  solvesAfter(): i32 {
    return NO_LIMIT;
  }
  /** A depth limit below this rules out solving. */
  pliesToEnd(): i32 {
    return NO_LIMIT;
  }
  /** The score of one disc or seed. */
  resultScale(): i32 {
    return 1;
  }
  /** A bound on the final margin that is at least `threshold` if and only if the true margin is. */
  prove(_threshold: i32): i32 {
    return 0;
  }
  /** The move that the solver last found good enough here, if it is still known. */
  provenMove(): Move {
    return NO_MOVE;
  }
}
