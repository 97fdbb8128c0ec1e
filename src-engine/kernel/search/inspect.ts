import { Frame } from './frame';
import { generateAll } from './picker';
import { Position } from './position';
import { Repetition } from './repetition';
import { DRAW, NO_SCORE } from './scores';

/** The number of move sequences of exactly `depth` plies. */
export function countLeaves<P extends Position>(position: P, frame: Frame, depth: i32): i64 {
  if (depth <= 0) return 1;
  const list = frame.moves;
  const least = i32(position.countsEndAsLeaf());
  if (depth == 1) return max(position.countMoves(list), least);
  generateAll<P>(position, list);
  let leaves: i64 = 0;
  for (let index = 0; index < list.length; index++) {
    position.make(list.at(index));
    leaves += countLeaves<P>(position, frame.next, depth - 1);
    position.unmake();
  }
  return max<i64>(leaves, least);
}

/** The final score if the game is over, as the search sees it, else `NO_SCORE`. */
export function finalScore<P extends Position>(position: P): i32 {
  const scratch = Frame.at(0).moves;
  const verdict = position.verdict(scratch);
  if (verdict != NO_SCORE) return verdict;
  if (position.countMoves(scratch) == 0) return position.scoreWithoutMoves();
  return Repetition.isDraw<P>(position, 0) ? DRAW : NO_SCORE;
}
