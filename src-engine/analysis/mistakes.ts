// The mistakes of a reviewed game, read from its record: Kibitzer's reviews and lichess's alike.
//
//   for (const { parent, node, best } of mistakesOf(record, 0)) …
import type { Move, Side } from '../games/game';
import { mainLine } from '../records/navigate';
import type { GameRecord } from '../records/record';
import type { Grade } from './grading';
import { markedMovesOf, reviewOf, type MarkedMove } from './review';

export interface Mistake extends MarkedMove {
  readonly grade: Grade;
  /** The better line, from `parent`. It starts with `best`, and is empty if the review names none. */
  readonly line: readonly Move[];
}

/** Inaccuracies included, in the order of the game. A game with no review has none. */
export function mistakesOf(record: GameRecord, side?: Side): Mistake[] {
  return (reviewOf(record)?.moves ?? markedMovesOf(record)).flatMap((move) => {
    const { grade, best, parent } = move;
    if (!grade || (side !== undefined && move.side !== side)) return [];
    const first = parent.children.find((child) => child.move === best);
    const rest = first ? mainLine(first).map((node) => node.move) : [];
    return { ...move, grade, line: best ? [best, ...rest] : [] };
  });
}
