import { Frame, NO_SLOT } from './frame';
import { HISTORY, Thread } from './memory';
import { Move } from './move-list';
import { HISTORY_SLOTS, PIECE_SLOTS, Position } from './position';

const CEILING = 16384;
const MAX_BONUS = 1600;
const REPLIES: usize = HISTORY + HISTORY_SLOTS * 2;
const HISTORY_BYTES: usize = (HISTORY_SLOTS + (PIECE_SLOTS + 1) * PIECE_SLOTS) * 2;

/** How often each quiet move has caused a cut-off: in general, and after the last two moves. */
export class History {
  static clear(): void {
    memory.fill(Thread.base + HISTORY, 0, HISTORY_BYTES);
  }

  @inline private static general(slot: i32): usize {
    return Thread.base + HISTORY + ((<usize>slot) << 1);
  }

  @inline private static reply(earlier: Frame, slot: i32): usize {
    return Thread.base + REPLIES + (usize((earlier.slot - NO_SLOT) * PIECE_SLOTS + slot) << 1);
  }

  @inline static score<P extends Position>(position: P, frame: Frame, move: Move): i32 {
    const slot = position.pieceSlot(move);
    return (
      <i32>load<i16>(History.general(position.historySlot(move))) +
      <i32>load<i16>(History.reply(frame.back(1), slot)) +
      <i32>load<i16>(History.reply(frame.back(2), slot))
    );
  }

  /** The nearer a value is to the ceiling, the less it grows, so old successes fade. */
  @inline private static nudge(address: usize, bonus: i32): void {
    const value = <i32>load<i16>(address);
    store<i16>(address, i16(value + bonus - (value * abs(bonus)) / CEILING));
  }

  private static update<P extends Position>(
    position: P,
    frame: Frame,
    move: Move,
    bonus: i32,
  ): void {
    const slot = position.pieceSlot(move);
    History.nudge(History.general(position.historySlot(move)), bonus);
    History.nudge(History.reply(frame.back(1), slot), bonus);
    History.nudge(History.reply(frame.back(2), slot), bonus);
  }

  /** Rewards a quiet move for a cut-off, at the cost of those that were tried before it. */
  static reward<P extends Position>(position: P, frame: Frame, move: Move, depth: i32): void {
    if (frame.killer != move) {
      frame.olderKiller = frame.killer;
      frame.killer = move;
    }
    const bonus = min(160 * depth - 60, MAX_BONUS);
    History.update<P>(position, frame, move, bonus);
    for (let index = 0; index < frame.quietCount; index++) {
      History.update<P>(position, frame, frame.quietAt(index), -bonus);
    }
  }
}
