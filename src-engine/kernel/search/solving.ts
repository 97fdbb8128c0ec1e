import { Control } from './control';
import { Frame } from './frame';
import { finishProof } from './host';
import { Thread } from './memory';
import { Move, NO_MOVE } from './move-list';
import { generateAll } from './picker';
import { Position } from './position';
import { RootMoves } from './root-moves';
import { INFINITE, MAX_PLY } from './scores';

// Exact results, for the games that are won by counting. Here scores are whole discs or seeds.

/** A bound on the result of `move`: at least `threshold` if and only if the true result is. */
function proveMove<P extends Position>(position: P, move: Move, threshold: i32): i32 {
  const mover = position.turn();
  position.make(move);
  const bound =
    position.turn() == mover ? position.prove(threshold) : -position.prove(1 - threshold);
  position.unmake();
  return bound;
}

/**
 * Closes in on the best result of the root moves from `first` on, by a series of null-window
 * searches.
 */
function solveRoot<P extends Position>(position: P, first: i32, guess: i32, ceiling: i32): i32 {
  let lower = -INFINITE;
  let upper = ceiling;
  while (lower < upper) {
    const threshold = min(max(guess, lower + 1), upper);
    guess = -INFINITE;
    for (let index = first; index < RootMoves.count && guess < threshold; index++) {
      guess = max(guess, proveMove<P>(position, RootMoves.at(index).moveAt(0), threshold));
      if (Control.stopped) return 0;
      if (guess >= threshold) RootMoves.promote(index, first);
    }
    if (guess >= threshold) lower = guess;
    else upper = guess;
  }
  return lower;
}

/** Fills in a line of perfect play from a position whose result is known. */
function followProof<P extends Position>(position: P, frame: Frame, move: Move, result: i32): void {
  const mover = position.turn();
  const next = frame.next;
  position.make(move);
  next.lineLength = 0;
  const expected = position.turn() == mover ? result : -result;
  const list = next.moves;
  generateAll<P>(position, list);
  // The table's move comes first, since the others would each have to be refuted.
  const known = position.provenMove();
  for (let index = 0; index < list.length; index++)
    list.setOrder(index, i32(list.at(index) == known));
  let reply = NO_MOVE;
  for (let index = 0; index < list.length && reply == NO_MOVE && next.ply < MAX_PLY; index++) {
    if (proveMove<P>(position, list.takeBest(index), expected) >= expected) reply = list.at(index);
  }
  if (reply != NO_MOVE && !Control.stopped) followProof<P>(position, next, reply, expected);
  position.unmake();
  frame.takeLine(move);
}

/** Solves the best `lines` root moves in turn, starting from the last iteration's estimates. */
export function solve<P extends Position>(position: P, lines: i32): void {
  const scale = position.resultScale();
  let result = INFINITE;
  for (let line = 0; line < lines; line++) {
    result = solveRoot<P>(position, line, RootMoves.at(line).score / scale, result);
    if (Control.stopped) return;
    const root = RootMoves.at(line);
    root.score = result * scale;
    if (Thread.index != 0) continue;
    followProof<P>(position, Frame.at(0), root.moveAt(0), result);
    root.takeLine(Frame.at(0));
    finishProof(line + 1, position.pliesToEnd());
  }
}
