import { seededRandom } from '../../src-engine/common/random';
import { codecOf } from '../../src-engine/engines/builtin/codecs';
import { Field, mergeAlikeFeatures, type Dataset } from './dataset';
import type { Learner } from './learner';
import { missOf, spreadOf } from './scale';
import type { TrainingKernel } from './training-kernel';

// These follow `kernel/search/pattern-network.ts`.
const WIDTH = 16;
const INPUTS = 2 * WIDTH;
const HIDDEN_BIASES = INPUTS * WIDTH;
const HIDDEN_TO_SCORE = HIDDEN_BIASES + WIDTH;
const SUMS_TO_SCORE = HIDDEN_TO_SCORE + WIDTH;
const SCORE_BIAS = SUMS_TO_SCORE + INPUTS;
const PHASE_WEIGHTS = SCORE_BIAS + WIDTH;
const ROW_SCALE = 128;
const HIDDEN_SCALE = 256;
const SCORE_SCALE = 4;

const ROW_STEP = 0.02;
const PHASE_STEP = 0.004;
/** A feature that is in a larger share of the samples than this takes smaller steps. */
const COMMON = 0.001;
const MOST_SLOPE = 1.5;
const MOST_WEIGHT = 32_000;

const hiddenWeight = (input: number, neuron: number): number =>
  (input >> 1) * INPUTS + 2 * neuron + (input & 1);

/**
 * The features' rows are updated after each sample, and the phases' weights by Adam after each
 * batch.
 */
export class PatternNetworkLearner implements Learner {
  readonly state: Uint8Array;
  /** In the kernel's order, with the score in units of `unit`. */
  private readonly exact: Float32Array;
  private readonly means: Float32Array;
  private readonly squares: Float32Array;
  private readonly slopes: Float32Array;
  private readonly steps: Float32Array;
  private readonly alike: Int32Array;
  private readonly rows: Dataset['rows'];
  private readonly firstPhase: number;
  private readonly unit: number;
  private readonly spread?: number;
  private readonly sums = new Float32Array(INPUTS);
  private readonly sumSlopes = new Float32Array(INPUTS);
  private readonly neurons = new Float32Array(WIDTH);

  constructor(kernel: TrainingKernel, dataset: Dataset, prior?: Int16Array) {
    const { game, shape } = kernel;
    const { rows, starts } = dataset;
    this.rows = rows;
    this.spread = spreadOf(game);
    this.unit = game.clearLead * codecOf(game).scale;
    this.firstPhase = shape.features * WIDTH;
    const phaseWeights = shape.weights - this.firstPhase;
    const all = new Float32Array(shape.weights + 2 * phaseWeights);
    this.state = new Uint8Array(all.buffer);
    this.exact = all.subarray(0, shape.weights);
    this.means = all.subarray(shape.weights, -phaseWeights);
    this.squares = all.subarray(-phaseWeights);
    this.slopes = new Float32Array(phaseWeights);
    const { alike, counts } = mergeAlikeFeatures(kernel, dataset);
    this.alike = alike;
    this.steps = Float32Array.from(
      counts,
      (count) => ROW_STEP / Math.sqrt(1 + count / starts.length / COMMON),
    );
    // A network of zeros has no gradient.
    if (prior?.some(Boolean))
      prior.forEach((weight, at) => (this.exact[at] = weight / this.scaleOf(at)));
    else this.startAtRandom();
  }

  learn(batch: Uint32Array, rate: number): void {
    const { exact, means, squares, slopes, spread, firstPhase } = this;
    for (const start of batch) {
      // Near even chances, the gradient of the logistic loss is the plain error.
      const slope = (this.miss(start) * (spread ? 4 * spread : 1)) / this.unit;
      this.slopePhase(start, Math.max(-MOST_SLOPE, Math.min(slope, MOST_SLOPE)));
      this.moveRows(start, rate);
    }
    slopes.forEach((slope, at) => {
      means[at] += 0.1 * (slope - means[at]);
      squares[at] += 0.01 * (slope * slope - squares[at]);
      exact[firstPhase + at] -= (rate * PHASE_STEP * means[at]) / Math.sqrt(squares[at] + 1e-6);
    });
    slopes.fill(0);
  }

  error(batch: Uint32Array): number {
    return batch.reduce((sum, start) => sum + this.miss(start) ** 2, 0);
  }

  weights(): Int16Array {
    const { exact, alike, firstPhase } = this;
    return Int16Array.from(exact, (_, at) => {
      const from = at < firstPhase ? alike[Math.floor(at / WIDTH)] * WIDTH + (at % WIDTH) : at;
      const weight = Math.round(exact[from] * this.scaleOf(at));
      return Math.max(-MOST_WEIGHT, Math.min(weight, MOST_WEIGHT));
    });
  }

  /** The factor that converts a weight to the kernel's scale. */
  private scaleOf(index: number): number {
    if (index < this.firstPhase) return ROW_SCALE;
    const at = (index - this.firstPhase) % PHASE_WEIGHTS;
    if (at < HIDDEN_TO_SCORE) return at < HIDDEN_BIASES ? HIDDEN_SCALE : ROW_SCALE;
    return this.unit * (at < SCORE_BIAS ? SCORE_SCALE : 1);
  }

  /** All phases start alike, so that a row means the same in each. */
  private startAtRandom(): void {
    const random = seededRandom(1);
    const first = Float32Array.from({ length: SCORE_BIAS }, () => (random() - 0.5) / 2);
    first.fill(0.1, HIDDEN_BIASES, HIDDEN_TO_SCORE);
    for (let at = this.firstPhase; at < this.exact.length; at += PHASE_WEIGHTS)
      this.exact.set(first, at);
  }

  private phaseOf(start: number): number {
    return this.rows[start + Field.Phase] * PHASE_WEIGHTS;
  }

  /** Keeps the sample's sums and neurons for backpropagation. */
  private miss(start: number): number {
    const { rows, exact, sums, neurons, spread } = this;
    const middle = start + Field.Features + rows[start + Field.Ours];
    const end = middle + rows[start + Field.Theirs];
    sums.fill(0);
    for (let at = start + Field.Features; at < end; at++) {
      const row = rows[at] * WIDTH;
      const first = at < middle ? 0 : WIDTH;
      for (let lane = 0; lane < WIDTH; lane++) sums[first + lane] += exact[row + lane];
    }
    const phase = this.firstPhase + this.phaseOf(start);
    let learnt = exact[phase + SCORE_BIAS];
    for (let input = 0; input < INPUTS; input++)
      learnt += sums[input] * exact[phase + SUMS_TO_SCORE + input];
    for (let neuron = 0; neuron < WIDTH; neuron++) {
      let sum = exact[phase + HIDDEN_BIASES + neuron];
      for (let input = 0; input < INPUTS; input++)
        sum += Math.max(sums[input], 0) * exact[phase + hiddenWeight(input, neuron)];
      neurons[neuron] = Math.max(sum, 0);
      learnt += neurons[neuron] * exact[phase + HIDDEN_TO_SCORE + neuron];
    }
    const score = rows[start + Field.Base] + learnt * this.unit;
    return missOf(score, rows[start + Field.Label], spread);
  }

  /** Backpropagates the error to the phase's weights and to the sums. */
  private slopePhase(start: number, slope: number): void {
    const { exact, slopes, sums, sumSlopes, neurons } = this;
    const phase = this.phaseOf(start);
    const weights = this.firstPhase + phase;
    slopes[phase + SCORE_BIAS] += slope;
    for (let input = 0; input < INPUTS; input++) {
      slopes[phase + SUMS_TO_SCORE + input] += slope * sums[input];
      sumSlopes[input] = slope * exact[weights + SUMS_TO_SCORE + input];
    }
    for (let neuron = 0; neuron < WIDTH; neuron++) {
      if (neurons[neuron] === 0) continue;
      const inner = slope * exact[weights + HIDDEN_TO_SCORE + neuron];
      slopes[phase + HIDDEN_TO_SCORE + neuron] += slope * neurons[neuron];
      slopes[phase + HIDDEN_BIASES + neuron] += inner;
      for (let input = 0; input < INPUTS; input++) {
        if (sums[input] <= 0) continue;
        slopes[phase + hiddenWeight(input, neuron)] += inner * sums[input];
        sumSlopes[input] += inner * exact[weights + hiddenWeight(input, neuron)];
      }
    }
  }

  private moveRows(start: number, rate: number): void {
    const { rows, exact, sumSlopes } = this;
    const middle = start + Field.Features + rows[start + Field.Ours];
    const end = middle + rows[start + Field.Theirs];
    for (let at = start + Field.Features; at < end; at++) {
      const row = rows[at] * WIDTH;
      const step = rate * this.steps[rows[at]];
      const first = at < middle ? 0 : WIDTH;
      for (let lane = 0; lane < WIDTH; lane++) exact[row + lane] -= step * sumSlopes[first + lane];
    }
  }
}
