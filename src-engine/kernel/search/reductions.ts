import { Frame } from './frame';
import { History } from './history';
import { Move, NO_MOVE } from './move-list';
import { Position } from './position';
import { NO_SCORE } from './scores';

/** Reductions add up in parts of a ply. */
const PLY = 1024;
const HISTORY_PER_PLY = 8192;
const HOPELESS_HISTORY = -3000;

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
  @inline private static fineBase(depth: i32, moveCount: i32): i32 {
    const depthLog = <i32>load<u8>(LOGARITHMS + <usize>min(depth, 63));
    const countLog = <i32>load<u8>(LOGARITHMS + <usize>min(moveCount, 63));
    return ((depthLog * countLog + 1700) * PLY) / 2300;
  }

  @inline static base(depth: i32, moveCount: i32): i32 {
    return Reductions.fineBase(depth, moveCount) / PLY;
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
    if (position.allowsFutility()) {
      if (depth < 2 || moveCount < 2) return 0;
      return Reductions.fine<P>(position, frame, move, depth, moveCount, isPrincipal, expectsCut);
    }
    if (depth < 3 || moveCount <= 1 + i32(isPrincipal) || position.isNoisy(move)) return 0;
    let reduction =
      Reductions.base(depth, moveCount) - History.score<P>(position, frame, move) / HISTORY_PER_PLY;
    reduction += position.extraReduction() + i32(!frame.isImproving);
    if (move == frame.killer || move == frame.olderKiller) reduction--;
    return reduction + i32(expectsCut) - i32(isPrincipal) - i32(position.isThreat(move));
  }

  /** Where the evaluation can be trusted, noisy moves are reduced too, and more signals count. */
  private static fine<P extends Position>(
    position: P,
    frame: Frame,
    move: Move,
    depth: i32,
    moveCount: i32,
    isPrincipal: bool,
    expectsCut: bool,
  ): i32 {
    let parts = Reductions.fineBase(depth, moveCount);
    if (position.isNoisy(move)) parts -= PLY + (History.noisyScore<P>(position, move) >> 3);
    else {
      parts -= (History.score<P>(position, frame, move) * PLY) / HISTORY_PER_PLY;
      if (frame.tableMove != NO_MOVE && position.isNoisy(frame.tableMove)) parts += 900;
      if (move == frame.killer || move == frame.olderKiller) parts -= 700;
    }
    if (!frame.isImproving) parts += 700;
    if (expectsCut) parts += 1700;
    if (isPrincipal) parts -= 600;
    if (frame.wasPrincipal) parts -= 900;
    if (position.isThreat(move)) parts -= 900;
    if (frame.next.cutoffs > 2) parts += 800;
    return parts / PLY;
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
  if (!position.allowsFutility()) return false;
  const unit = position.unit();
  // A check may be a sacrifice that mates, so it may lose far more than another move.
  if (position.isThreat(move)) return !position.exchangeGains(move, -depth * unit * 3);
  if (position.isNoisy(move)) {
    const allowance = History.noisyScore<P>(position, move) >> 6;
    return !position.exchangeGains(move, min(0, -(depth * unit * 3) / 4 - allowance));
  }

  if (frame.staticScore != NO_SCORE) {
    // So many better-ordered moves have failed that the rest will too.
    if (moveCount > (3 + depth * depth) >> i32(!frame.isImproving)) {
      frame.skipsQuiets = true;
      return true;
    }
    const history = History.score<P>(position, frame, move);
    if (history < HOPELESS_HISTORY * depth) return true;
    // The move would be searched only this deeply.
    depth = max(depth - Reductions.base(depth, moveCount) + history / HISTORY_PER_PLY, 0);
    if (frame.staticScore + (unit * (3 + 2 * depth)) / 5 <= alpha) return true;
  }
  return !position.exchangeGains(move, -(depth * depth * unit) / 5);
}
