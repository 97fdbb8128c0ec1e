import type { Side } from '../../games/game';
import type { Limits } from '../engine';

export interface TimeBudget {
  /** What an ordinary move should take. Absent when all the time is to be used. */
  readonly targetMs?: number;
  /** The search is cut off here, even in mid-iteration. */
  readonly maximumMs: number;
}

/** In sudden death, each move gets its share as if this many remained. */
const ASSUMED_MOVES = 22;
/** Spending less than the whole increment lets a short clock recover. */
const INCREMENT_SHARE = 0.6;
const MAXIMUM_OVER_TARGET = 4;

export function timeBudget(
  { timeMs = Infinity, clocks }: Limits,
  side: Side,
  overheadMs: number,
): TimeBudget {
  if (!clocks) return { maximumMs: timeMs };
  const remaining = clocks.remainingMs[side];
  const available = Math.max(remaining - overheadMs, remaining / 20, 0);
  const moves = Math.min(clocks.movesToGo ?? ASSUMED_MOVES, 2 * ASSUMED_MOVES);
  const ceiling = available * Math.max(0.35, 0.85 / moves);
  const targetMs = Math.min(
    available / moves + clocks.incrementMs[side] * INCREMENT_SHARE,
    ceiling,
  );
  return { targetMs, maximumMs: Math.min(targetMs * MAXIMUM_OVER_TARGET, ceiling, timeMs) };
}

export interface Progress {
  /** Iterations in a row with the same best move. */
  readonly stability: number;
  /** The share of the nodes that went into the best move. */
  readonly effort: number;
  /** How far the score has just fallen, as a multiple of `Game.clearLead`. */
  readonly drop: number;
}

/** When no further iteration should start: sooner if the move is obvious, later if in trouble. */
export function lastStartMs(targetMs: number, { stability, effort, drop }: Progress): number {
  const doubt = 1.3 - 0.08 * Math.min(stability, 6);
  const rivalry = 1.5 - 0.85 * effort;
  const worry = 1 + Math.max(0, Math.min(drop * 4, 0.6));
  return targetMs * 0.75 * doubt * rivalry * worry;
}
