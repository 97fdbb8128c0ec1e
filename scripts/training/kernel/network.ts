// Gradient descent for the network of `src-engine/kernel/chess/network.ts`, in the same layout.
// Samples are scored with the rounded weights, just as the kernel will score them, and the
// gradients found there update weights of full precision.

const ONE: f32 = 255;
const POINTS_PER_WEIGHT: f32 = 3;
/** How far one step of the optimiser moves a weight of the hidden layer, and one of the output. */
const HIDDEN_SCALE: f32 = ONE;
const OUTPUT_SCALE: f32 = 64;
/** Beyond these, the kernel's 16-bit sums and products could overflow. */
const HIDDEN_LIMIT: f32 = 500;
const OUTPUT_LIMIT: f32 = 127;
const DECAY: f32 = 0.01;
const MEAN_MEMORY: f32 = 0.9;
const SQUARE_MEMORY: f32 = 0.999;

// The fields of a row, in bytes, as `dataset.ts` has them.
const LABEL: usize = 0;
const BASE: usize = 2;
const PHASE: usize = 4;
const OURS: usize = 6;
const THEIRS: usize = 8;
const FEATURES: usize = 10;

const MIB: usize = 1 << 20;
const SUMS: usize = 64 * 1024;
const SUM_SLOPES: usize = SUMS + 16 * 1024;
const SLOPES: usize = MIB;

// The areas after the gradients, which `setUp` places. Each has room for all the weights.
let rounded: usize = 0;
let exact: usize = 0;
let means: usize = 0;
let squares: usize = 0;
let batch: usize = 0;

// Counted in weights.
let hidden: usize = 0;
let biases: usize = 0;
let outputWeights: usize = 0;
let outputBiases: usize = 0;
let weightCount: usize = 0;
let spread: f32 = 1;

export function setUp(features: usize, width: usize, outputs: usize, points: f32): void {
  hidden = width;
  biases = features * hidden;
  outputWeights = biases + hidden;
  outputBiases = outputWeights + 2 * outputs * hidden;
  weightCount = outputBiases + outputs;
  spread = points;
  const roundedBytes = ((weightCount << 1) + MIB) & ~(MIB - 1);
  rounded = SLOPES + (roundedBytes << 1);
  exact = rounded + roundedBytes;
  means = exact + (roundedBytes << 1);
  squares = means + (roundedBytes << 1);
  batch = squares + (roundedBytes << 1);
}

export function batchStart(): usize {
  return batch;
}

export function roundedStart(): usize {
  return rounded;
}

export function stateStart(): usize {
  return rounded;
}

export function stateBytes(): usize {
  return batch - rounded;
}

export function loadRounded(): void {
  for (let index: usize = 0; index < weightCount; index++)
    store<f32>(exact + (index << 2), f32(load<i16>(rounded + (index << 1))));
}

class Floats {
  @inline static low(integers: v128): v128 {
    return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(integers));
  }

  @inline static addTo(address: usize, values: v128): void {
    v128.store(address, f32x4.add(v128.load(address), values));
  }

  @inline static clamp(values: v128, least: f32, most: f32): v128 {
    return f32x4.pmin(f32x4.pmax(values, f32x4.splat(least)), f32x4.splat(most));
  }

  @inline static logistic(points: f32): f32 {
    return 1 / (1 + Mathf.exp(-points / spread));
  }
}

/** Several vectors at a time, so that the sums stay in registers. */
function sumFeatures(first: usize, end: usize, sums: usize): void {
  const rowBytes = hidden << 1;
  for (let column: usize = 0; column < rowBytes; column += 64) {
    const start = rounded + column;
    let a = v128.load(start + (biases << 1));
    let b = v128.load(start + (biases << 1), 16);
    let c = v128.load(start + (biases << 1), 32);
    let d = v128.load(start + (biases << 1), 48);
    for (let at = first; at < end; at += 2) {
      const row = start + usize(load<u16>(at)) * rowBytes;
      a = i16x8.add(a, v128.load(row));
      b = i16x8.add(b, v128.load(row, 16));
      c = i16x8.add(c, v128.load(row, 32));
      d = i16x8.add(d, v128.load(row, 48));
    }
    v128.store(sums + column, a);
    v128.store(sums + column, b, 16);
    v128.store(sums + column, c, 32);
    v128.store(sums + column, d, 48);
  }
}

function scoreOf(output: usize): f32 {
  const weights = rounded + ((outputWeights + 2 * output * hidden) << 1);
  let total = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * hidden; at += 16) {
    const raised = i16x8.max_s(v128.load(at, SUMS), i16x8.splat(0));
    const clipped = i16x8.min_s(raised, i16x8.splat(i16(ONE)));
    total = i32x4.add(
      total,
      i32x4.dot_i16x8_s(i16x8.mul(clipped, v128.load(weights + at)), clipped),
    );
  }
  const sum =
    i32x4.extract_lane(total, 0) +
    i32x4.extract_lane(total, 1) +
    i32x4.extract_lane(total, 2) +
    i32x4.extract_lane(total, 3);
  const bias = load<i16>(rounded + ((outputBiases + output) << 1));
  return (f32(sum) * POINTS_PER_WEIGHT) / (ONE * ONE) + f32(bias);
}

/** Backpropagates the error to the output's weights and to the sums. */
function slopeOutput(output: usize, slope: f32): void {
  const weights = outputWeights + 2 * output * hidden;
  const factor = f32x4.splat((slope * POINTS_PER_WEIGHT) / (ONE * ONE));
  for (let neuron: usize = 0; neuron < 2 * hidden; neuron += 4) {
    const sum = Floats.low(v128.load64_zero(neuron << 1, SUMS));
    const weight = Floats.low(v128.load64_zero(rounded + ((weights + neuron) << 1)));
    const clipped = Floats.clamp(sum, 0, ONE);
    const scaled = f32x4.mul(clipped, factor);
    Floats.addTo(SLOPES + ((weights + neuron) << 2), f32x4.mul(scaled, clipped));
    const inner = f32x4.mul(f32x4.add(scaled, scaled), weight);
    v128.store(neuron << 2, v128.and(inner, f32x4.eq(sum, clipped)), SUM_SLOPES);
  }
  const bias = (outputBiases + output) << 2;
  store<f32>(bias, load<f32>(bias, SLOPES) + slope, SLOPES);
}

function slopeFeatures(first: usize, end: usize, sumSlopes: usize): void {
  const rowBytes = hidden << 2;
  for (let column: usize = 0; column < rowBytes; column += 64) {
    const start = SLOPES + column;
    const a = v128.load(sumSlopes + column);
    const b = v128.load(sumSlopes + column, 16);
    const c = v128.load(sumSlopes + column, 32);
    const d = v128.load(sumSlopes + column, 48);
    let row = start + (biases << 2);
    for (let at = first; at <= end; at += 2) {
      Floats.addTo(row, a);
      Floats.addTo(row + 16, b);
      Floats.addTo(row + 32, c);
      Floats.addTo(row + 48, d);
      row = start + usize(load<u16>(at)) * rowBytes;
    }
  }
}

/** Returns the batch's squared error in chances. If it `learns`, the gradients are added up too. */
export function measure(samples: i32, learns: bool): f64 {
  let total: f64 = 0;
  for (let row = batch; samples > 0; samples--) {
    const ours = row + FEATURES;
    const theirs = ours + 2 * usize(load<u16>(row, OURS));
    const end = theirs + 2 * usize(load<u16>(row, THEIRS));
    const output = usize(load<u16>(row, PHASE));
    sumFeatures(ours, theirs, SUMS);
    sumFeatures(theirs, end, SUMS + 2 * hidden);
    const chances = Floats.logistic(f32(load<i16>(row, BASE)) + scoreOf(output));
    const miss = chances - Floats.logistic(f32(load<i16>(row, LABEL)));
    total += miss * miss;
    row = end;
    if (!learns) continue;
    slopeOutput(output, miss * chances * (1 - chances));
    slopeFeatures(ours, theirs, SUM_SLOPES);
    slopeFeatures(theirs, end, SUM_SLOPES + 4 * hidden);
  }
  return total;
}

class Adam {
  @inline static remember(address: usize, value: v128, memory: f32): v128 {
    const change = f32x4.mul(f32x4.sub(value, v128.load(address)), f32x4.splat(1 - memory));
    Floats.addTo(address, change);
    return v128.load(address);
  }
}

/** Adam with weight decay, for the weights from `first` to `end`. */
function moveWeights(first: usize, end: usize, step: f32, scale: f32, limit: f32): void {
  // Without this, the mean of a gradient that is always zero would sink into slow subnormal
  // numbers.
  const tiny = f32x4.splat(1e-12);
  for (let at = first << 2; at < end << 2; at += 16) {
    const slope = v128.load(at, SLOPES);
    const mean = Adam.remember(means + at, f32x4.add(slope, tiny), MEAN_MEMORY);
    const square = Adam.remember(
      squares + at,
      f32x4.add(f32x4.mul(slope, slope), tiny),
      SQUARE_MEMORY,
    );
    const change = f32x4.mul(f32x4.div(mean, f32x4.sqrt(square)), f32x4.splat(step * scale));
    const kept = f32x4.mul(v128.load(exact + at), f32x4.splat(1 - step * DECAY));
    const weight = Floats.clamp(f32x4.sub(kept, change), -limit, limit);
    const whole = i32x4.trunc_sat_f32x4_s(f32x4.nearest(weight));
    v128.store(exact + at, weight);
    v128.store64_lane(rounded + (at >> 1), i16x8.narrow_i32x4_s(whole, whole), 0);
    v128.store(at, f32x4.splat(0), SLOPES);
  }
}

export function descend(step: f32): void {
  moveWeights(0, outputWeights, step, HIDDEN_SCALE, HIDDEN_LIMIT);
  moveWeights(outputWeights, outputBiases, step, OUTPUT_SCALE, OUTPUT_LIMIT);
  moveWeights(outputBiases, weightCount, step, HIDDEN_SCALE, HIDDEN_LIMIT);
}
