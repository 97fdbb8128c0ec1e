import { DESCRIPTION, Thread, WEIGHTS } from './memory';

/** A phase counts in steps, this many from one set of weights to the next. */
export const PHASE_STEPS = 64;
/** Pattern weights are finer than the search's points, since dozens of them add up. */
const FINENESS = 4;

const OURS: usize = DESCRIPTION + 32;
const THEIRS: usize = DESCRIPTION + 5 * 1024;

/** The numbers of the features that are present. */
@unmanaged
@final
export class FeatureList {
  length: i32 = 0;

  @inline static get ours(): FeatureList {
    return changetype<FeatureList>(Thread.base + OURS);
  }

  @inline static get theirs(): FeatureList {
    return changetype<FeatureList>(Thread.base + THEIRS);
  }

  @inline address(index: i32): usize {
    return changetype<usize>(this) + 4 + (usize(index) << 2);
  }

  @inline at(index: i32): i32 {
    return load<i32>(this.address(index));
  }

  @inline add(feature: i32): void {
    store<i32>(this.address(this.length++), feature);
  }

  @inline addIf(isPresent: bool, feature: i32): void {
    store<i32>(this.address(this.length), feature);
    this.length += i32(isPresent);
  }

  /** Each feature has a weight for each of `phases`, and `phase` lies between two of them. */
  @inline sum(phases: i32, phase: i32): i32 {
    const weights = usize(phase / PHASE_STEPS) << 1;
    const end = this.address(this.length);
    let pair = i16x8.splat(0);
    for (let at = this.address(0); at < end; at += 4) {
      const address = weights + load<usize>(at) * usize(2 * phases);
      pair = i16x8.add_sat_s(pair, v128.load32_zero(address, WEIGHTS));
    }
    const late = phase % PHASE_STEPS;
    const blend =
      i32(i16x8.extract_lane_s(pair, 0)) * (PHASE_STEPS - late) +
      i32(i16x8.extract_lane_s(pair, 1)) * late;
    return blend / (PHASE_STEPS * FINENESS);
  }
}

/** With the two lists, all that the trainer learns of a position: see `scripts/training`. */
export class Description {
  /** `base` is the part of the mover's score that is not learnt. */
  static set(base: i32, phase: i32): void {
    store<i32>(Thread.base, base, DESCRIPTION);
    store<i32>(Thread.base, phase, DESCRIPTION + 4);
  }
}
