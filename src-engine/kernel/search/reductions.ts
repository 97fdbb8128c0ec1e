import { Frame } from './frame';
import { History } from './history';
import { Move } from './move-list';
import { Position } from './position';
import { NO_SCORE } from './scores';

const HISTORY_PER_PLY = 8192;
const HOPELESS_HISTORY = -4000;

/** The natural logarithm, in 32nds, of 0 to 63. */
// prettier-ignore
const LOGARITHMS = memory.data<u8>([
  0, 0, 22, 35, 44, 52, 57, 62, 67, 70, 74, 77, 80, 82, 84, 87,
  89, 91, 92, 94, 96, 97, 99, 100, 102, 103, 104, 105, 107, 108, 109, 110,
  111, 112, 113, 114, 115, 116, 116, 117, 118, 119, 120, 120, 121, 122, 123, 123,
  124, 125, 125, 126, 126, 127, 128, 128, 129, 129, 130, 130, 131, 132, 132, 133,
]);

/** How much less deeply a late move is searched at first. */
export class Reductions {
  @inline static base(depth: i32, moveCount: i32): i32 {
    const depthLog = <i32>load<u8>(LOGARITHMS + <usize>min(depth, 63));
    const countLog = <i32>load<u8>(LOGARITHMS + <usize>min(moveCount, 63));
    return (depthLog * countLog + 1700) / 2300;
  }

  @inline static of<P extends Position>(
    position: P,
    frame: Frame,
    move: Move,
    depth: i32,
    moveCount: i32,
    isPrincipal: bool,
    expectsCut: bool,
  ): i32 {
    if (depth < 3 || moveCount <= 1 + i32(isPrincipal) || !position.allowsReductions()) return 0;
    const base = Reductions.base(depth, moveCount);
    if (position.isNoisy(move)) {
      const isLateLoss = moveCount > 2 && !isPrincipal && !position.exchangeGains(move, 0);
      return isLateLoss ? base / 2 + i32(expectsCut) : 0;
    }
    let reduction = base - History.score<P>(position, frame, move) / HISTORY_PER_PLY;
    if (!frame.isImproving) reduction++;
    if (move == frame.killer || move == frame.olderKiller) reduction--;
    return reduction + i32(expectsCut) - i32(isPrincipal) - i32(position.isThreat(move));
  }
}

/** Whether a move near the horizon is too unlikely to reach alpha to be worth making. */
export function isHopeless<P extends Position>(
  position: P,
  frame: Frame,
  move: Move,
  depth: i32,
  moveCount: i32,
  alpha: i32,
): bool {
  const unit = position.unit();
  if (position.isNoisy(move)) return !position.exchangeGains(move, -depth * unit);
  if (position.isThreat(move)) return !position.exchangeGains(move, -depth * unit * 2);
  if (position.allowsFutility() && frame.staticScore != NO_SCORE) {
    // So many better-ordered moves have failed that the rest will too.
    if (moveCount > (3 + depth * depth) >> i32(!frame.isImproving)) {
      frame.skipsQuiets = true;
      return true;
    }
    if (History.score<P>(position, frame, move) < HOPELESS_HISTORY * depth) return true;
    // The move would be searched only this deeply.
    depth = max(depth - Reductions.base(depth, moveCount), 1);
    if (frame.staticScore + unit + depth * unit <= alpha) return true;
  }
  return !position.exchangeGains(move, -(depth * depth * unit) / 4);
}
