// A small network over the same features as a pattern evaluation, which sees how they combine.
// Each feature has a row of 16 numbers. The rows of each list are added up, and the two sums go
// through a hidden layer to the score, with weights of their own for each phase of the game.
// `scripts/training/pattern-network-learner.ts` has the same layout and scales.
import { FeatureList } from './features';
import { DESCRIPTION, Thread, WEIGHTS, WEIGHTS_KIND } from './memory';

const WIDTH = 16;
const ROW_BYTES: usize = 2 * WIDTH;

// The weights of one phase, in bytes. The hidden layer's go by pairs of inputs, for the dot product.
const HIDDEN_BIASES: usize = 2 * WIDTH * ROW_BYTES;
const HIDDEN_TO_SCORE: usize = HIDDEN_BIASES + ROW_BYTES;
const SUMS_TO_SCORE: usize = HIDDEN_TO_SCORE + ROW_BYTES;
const SCORE_BIAS: usize = SUMS_TO_SCORE + 2 * ROW_BYTES;
const PHASE_BYTES: usize = SCORE_BIAS + ROW_BYTES;

export const ROW_WEIGHTS = WIDTH;
export const PHASE_WEIGHTS = i32(PHASE_BYTES / 2);

/** Sums and neurons count in 128ths, hidden weights in 256ths, and the score's in quarter points. */
const HIDDEN_SHIFT = 8;
const SCORE_FINENESS = 128 * 4;

/** The sums with their negative parts cut off, after the room that the two lists need. */
const INPUTS: usize = DESCRIPTION + 9 * 1024;

export class PatternNetwork {
  /** Whether the weights are a network's, and not one number for each feature and phase. */
  @inline static get isUsed(): bool {
    return load<bool>(WEIGHTS_KIND);
  }

  /** Of the two feature lists, for a game with this many `features`. */
  @inline static score(features: i32, phase: i32): i32 {
    const weights = WEIGHTS + usize(features) * ROW_BYTES + usize(phase) * PHASE_BYTES;
    const inputs = Thread.base + INPUTS;
    const direct = i32x4.add(
      PatternNetwork.addRows(FeatureList.ours, inputs, weights),
      PatternNetwork.addRows(FeatureList.theirs, inputs + ROW_BYTES, weights + ROW_BYTES),
    );
    const parts = i32x4.add(direct, PatternNetwork.hiddenLayer(inputs, weights));
    const sum =
      i32x4.extract_lane(parts, 0) +
      i32x4.extract_lane(parts, 1) +
      i32x4.extract_lane(parts, 2) +
      i32x4.extract_lane(parts, 3);
    return sum / SCORE_FINENESS + i32(load<i16>(weights, SCORE_BIAS));
  }

  /** Writes a list's inputs to the hidden layer, and returns what it adds to the score directly. */
  @inline private static addRows(list: FeatureList, inputs: usize, weights: usize): v128 {
    const zero = i16x8.splat(0);
    const end = list.address(list.length);
    let low = zero;
    let high = zero;
    for (let at = list.address(0); at < end; at += 4) {
      const row = load<usize>(at) * ROW_BYTES;
      low = i16x8.add_sat_s(low, v128.load(row, WEIGHTS));
      high = i16x8.add_sat_s(high, v128.load(row, WEIGHTS + 16));
    }
    v128.store(inputs, i16x8.max_s(low, zero));
    v128.store(inputs, i16x8.max_s(high, zero), 16);
    return i32x4.add(
      i32x4.dot_i16x8_s(low, v128.load(weights, SUMS_TO_SCORE)),
      i32x4.dot_i16x8_s(high, v128.load(weights, SUMS_TO_SCORE + 16)),
    );
  }

  @inline private static hiddenLayer(inputs: usize, weights: usize): v128 {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at: usize = 0; at < 2 * ROW_BYTES; at += 4) {
      const pair = v128.load32_splat(inputs + at);
      const row = weights + at * WIDTH;
      a = i32x4.add(a, i32x4.dot_i16x8_s(pair, v128.load(row)));
      b = i32x4.add(b, i32x4.dot_i16x8_s(pair, v128.load(row, 16)));
      c = i32x4.add(c, i32x4.dot_i16x8_s(pair, v128.load(row, 32)));
      d = i32x4.add(d, i32x4.dot_i16x8_s(pair, v128.load(row, 48)));
    }
    return i32x4.add(PatternNetwork.fire(a, b, weights), PatternNetwork.fire(c, d, weights + 16));
  }

  /** What eight neurons add to the score. */
  @inline private static fire(low: v128, high: v128, weights: usize): v128 {
    const sums = i16x8.narrow_i32x4_s(
      i32x4.shr_s(low, HIDDEN_SHIFT),
      i32x4.shr_s(high, HIDDEN_SHIFT),
    );
    const biased = i16x8.add_sat_s(sums, v128.load(weights, HIDDEN_BIASES));
    const neurons = i16x8.max_s(biased, i16x8.splat(0));
    return i32x4.dot_i16x8_s(neurons, v128.load(weights, HIDDEN_TO_SCORE));
  }
}

export function usePatternNetwork(): void {
  store<bool>(WEIGHTS_KIND, true);
}
