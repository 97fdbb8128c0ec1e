import { CORRECTIONS, CORRECTIONS_BYTES, Thread } from './memory';
import { Position } from './position';
import { NO_SCORE } from './scores';
import { Bound } from './table';

/** Corrections are kept finer than scores, so that small lessons add up. */
const FINENESS = 64;
const MOST_WEIGHT = 16;
const FULL_WEIGHT = 256;

/** How far searches have lately strayed from the evaluation in positions of the same structure. */
export class Correction {
  static clear(): void {
    memory.fill(Thread.base + CORRECTIONS, 0, CORRECTIONS_BYTES);
  }

  @inline private static address<P extends Position>(position: P): usize {
    const slot = (usize(position.structure() >> 40) << 2) | usize(position.turn() << 1);
    return Thread.base + CORRECTIONS + (slot & (CORRECTIONS_BYTES - 1));
  }

  @inline static of<P extends Position>(position: P): i32 {
    return position.hasStructure() ? i32(load<i16>(Correction.address<P>(position))) / FINENESS : 0;
  }

  /** `staticScore` is the corrected one. A bound teaches only if the error lies on its side. */
  @inline static learn<P extends Position>(
    position: P,
    staticScore: i32,
    score: i32,
    bound: Bound,
    depth: i32,
  ): void {
    const error = score - staticScore;
    if (staticScore == NO_SCORE || (bound & (error > 0 ? Bound.Lower : Bound.Upper)) == 0) return;
    const address = Correction.address<P>(position);
    const most = position.unit();
    const change = max(-2 * most, min(error, 2 * most)) * FINENESS * min(depth + 1, MOST_WEIGHT);
    const value = i32(load<i16>(address)) + change / FULL_WEIGHT;
    store<i16>(address, i16(max(-most * FINENESS, min(value, most * FINENESS))));
  }
}
