import { Frame } from './frame';
import { History } from './history';
import { Move } from './move-list';
import { Position } from './position';

const HISTORY_PER_PLY = 8192;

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

  @inline static ofQuiet<P extends Position>(
    position: P,
    frame: Frame,
    move: Move,
    base: i32,
  ): i32 {
    let reduction = base - History.score<P>(position, frame, move) / HISTORY_PER_PLY;
    if (!frame.isImproving) reduction++;
    if (move == frame.killer || move == frame.olderKiller) reduction--;
    return reduction;
  }
}
