import { Frame } from './frame';
import { CORRECTIONS, CORRECTIONS_BYTES, Thread } from './memory';
import { Position, STRUCTURES } from './position';
import { NO_SCORE } from './scores';
import { Bound } from './transposition-table';

/** Corrections are kept finer than scores, so that small updates add up. */
const FINENESS = 128;
const MOST_WEIGHT = 16;
const FULL_WEIGHT = 320;
const TABLE_BYTES: usize = CORRECTIONS_BYTES / usize(STRUCTURES + 1);

/**
 * How far searches have lately strayed from the evaluation: in positions that share a structure,
 * and after the same last two moves.
 */
export class Correction {
  static clear(): void {
    memory.fill(Thread.base + CORRECTIONS, 0, CORRECTIONS_BYTES);
  }

  @inline private static address<P extends Position>(position: P, frame: Frame, part: i32): usize {
    const hash =
      part < STRUCTURES
        ? usize(position.structure(part) >> 44)
        : usize(u32((frame.back(1).slot << 11) + frame.back(2).slot) * 0x9e3779b1) >> 16;
    const slot = ((hash << 2) | usize(position.turn() << 1)) & (TABLE_BYTES - 1);
    return Thread.base + CORRECTIONS + usize(part) * TABLE_BYTES + slot;
  }

  @inline static of<P extends Position>(position: P, frame: Frame): i32 {
    if (!position.hasStructure()) return 0;
    const sum =
      i32(load<i16>(Correction.address<P>(position, frame, 0))) +
      i32(load<i16>(Correction.address<P>(position, frame, 1))) +
      i32(load<i16>(Correction.address<P>(position, frame, 2))) +
      i32(load<i16>(Correction.address<P>(position, frame, STRUCTURES)));
    return sum / FINENESS;
  }

  /**
   * The frame's static score is the corrected one. A bound updates the correction only if it proves
   * that the static score is wrong.
   */
  static learn<P extends Position>(
    position: P,
    frame: Frame,
    score: i32,
    bound: Bound,
    depth: i32,
  ): void {
    const error = score - frame.staticScore;
    if (frame.staticScore == NO_SCORE || (bound & (error > 0 ? Bound.Lower : Bound.Upper)) == 0)
      return;
    const unit = position.unit();
    const change = max(-unit, min(error, unit)) * FINENESS * min(depth + 1, MOST_WEIGHT);
    const most = (unit * FINENESS) / 2;
    for (let part = 0; part <= STRUCTURES; part++) {
      const address = Correction.address<P>(position, frame, part);
      const value = i32(load<i16>(address)) + change / FULL_WEIGHT;
      store<i16>(address, i16(max(-most, min(value, most))));
    }
  }
}
