// Updates the history and correction tables from a node's result.
import { Correction } from './correction';
import { Frame, NO_SLOT } from './frame';
import { History } from './history';
import { Move, NO_MOVE } from './move-list';
import { Position } from './position';
import { NO_SCORE } from './scores';
import { Bound } from './transposition-table';

/**
 * Rates the last move by what it did to the evaluation. Returns plies to add to its search, which
 * was reduced before this was known.
 */
export function learnFromEvaluation<P extends Position>(
  position: P,
  frame: Frame,
  depth: i32,
): i32 {
  const last = frame.back(1);
  if (frame.staticScore == NO_SCORE || last.staticScore == NO_SCORE) return 0;
  const loss = ((frame.staticScore + last.staticScore) * 100) / position.unit();
  if (last.quietSlot != NO_SLOT) History.updateGeneral(last, max(-900, min(300 - 20 * loss, 900)));
  if (last.reduction >= 3 && loss < 0) return 1;
  return last.reduction >= 2 && depth >= 2 && loss > 55 ? -1 : 0;
}

export function learnFromResult<P extends Position>(
  position: P,
  frame: Frame,
  bestMove: Move,
  best: i32,
  bound: Bound,
  depth: i32,
): void {
  const last = frame.back(1);
  const isWorseThanItLooked =
    bound == Bound.Upper && best < frame.staticScore - position.unit() / 3;
  if (bound == Bound.Lower) {
    frame.cutoffs++;
    History.reward<P>(position, frame, bestMove, depth);
  } else if (isWorseThanItLooked && last.quietSlot != NO_SLOT) {
    History.updateGeneral(last, History.bonus(depth) / 2);
    History.updateReplies(last, History.bonus(depth) / 2);
  }
  // What a capture wins says nothing about the evaluation of the position before it.
  if (position.hasStructure() && (bestMove == NO_MOVE || !position.isNoisy(bestMove)))
    Correction.learn<P>(position, frame, best, bound, depth);
}
