import { Field, mergeAlikeFeatures, type Dataset } from './dataset';
import type { Learner } from './learner';
import { missOf, spreadOf } from './scale';
import type { TrainingKernel } from './training-kernel';

// These follow `kernel/search/features.ts`.
const PHASE_STEPS = 64;
const FINENESS = 4;

const LARGEST_STEP = 0.01;
/** A feature that is seen more often than this takes smaller steps. */
const COMMON = 200;
/** Each weight is held back as if it had been seen to be zero this many times. */
const SHARED_DOUBT = 20;
const PHASE_DOUBT = 40;

/**
 * Ridge regression by gradient descent. A feature has a weight for all phases and a correction for
 * each, so what it learns in one phase carries over to those where it is rare.
 */
export class PatternLearner implements Learner {
  readonly state: Uint8Array;
  /** For each feature: the phases' corrections, the shared weight, its step, and 1 over its count. */
  private readonly table: Float32Array;
  private readonly alike: Int32Array;
  private readonly phases: number;
  private readonly width: number;
  private readonly spread?: number;
  private readonly rows: Dataset['rows'];

  constructor(
    kernel: TrainingKernel,
    dataset: Dataset,
    private readonly prior?: Int16Array,
  ) {
    const { rows, starts } = dataset;
    const { features, phases } = kernel.shape;
    const width = phases + 3;
    [this.rows, this.phases, this.width] = [rows, phases, width];
    this.spread = spreadOf(kernel.game);
    const { alike, counts } = mergeAlikeFeatures(kernel, dataset);
    this.alike = alike;
    this.table = new Float32Array(features * width);
    this.state = new Uint8Array(this.table.buffer);
    if (prior)
      for (const start of starts) rows[start + Field.Base] = Math.round(this.score(start, prior));
    counts.forEach((count, feature) => {
      this.table[feature * width + phases + 1] = LARGEST_STEP / Math.sqrt(1 + count / COMMON);
      this.table[feature * width + phases + 2] = 1 / (count + SHARED_DOUBT);
    });
  }

  learn(batch: Uint32Array, rate: number): void {
    const { rows, table, phases, width, spread } = this;
    for (const start of batch) {
      // Near even chances, the gradient of the logistic loss is the plain error.
      const miss = this.miss(start) * (spread ? 4 * spread : 1);
      const phase = rows[start + Field.Phase];
      const knot = Math.floor(phase / PHASE_STEPS);
      const late = (phase % PHASE_STEPS) / PHASE_STEPS;
      const middle = start + Field.Features + rows[start + Field.Ours];
      const end = middle + rows[start + Field.Theirs];
      for (let at = start + Field.Features; at < end; at++) {
        const first = rows[at] * width;
        const shared = first + phases;
        const early = first + knot;
        const slope = at < middle ? miss : -miss;
        const step = rate * table[shared + 1];
        const rarity = table[shared + 2];
        const doubt = PHASE_DOUBT * phases * rarity;
        table[shared] -= step * (slope + SHARED_DOUBT * rarity * table[shared]);
        table[early] -= step * (1 - late) * (slope + doubt * table[early]);
        table[early + 1] -= step * late * (slope + doubt * table[early + 1]);
      }
    }
  }

  error(batch: Uint32Array): number {
    return batch.reduce((sum, start) => sum + this.miss(start) ** 2, 0);
  }

  weights(): Int16Array {
    const { table, phases, width, alike, prior } = this;
    return Int16Array.from({ length: alike.length * phases }, (_, index) => {
      const first = alike[Math.floor(index / phases)] * width;
      const learnt = table[first + phases] + table[first + (index % phases)];
      return Math.round(learnt * FINENESS) + (prior?.[index] ?? 0);
    });
  }

  /**
   * Scores a row with the finished weights if they are given, and otherwise with those being
   * learnt.
   */
  private score(start: number, finished?: Int16Array): number {
    const { rows, table, phases, width } = this;
    const phase = rows[start + Field.Phase];
    const knot = Math.floor(phase / PHASE_STEPS);
    const late = (phase % PHASE_STEPS) / PHASE_STEPS;
    const middle = start + Field.Features + rows[start + Field.Ours];
    const end = middle + rows[start + Field.Theirs];
    let score = rows[start + Field.Base];
    for (let at = start + Field.Features; at < end; at++) {
      const early = rows[at] * (finished ? phases : width) + knot;
      const weight = finished
        ? (finished[early] * (1 - late) + finished[early + 1] * late) / FINENESS
        : table[early] * (1 - late) + table[early + 1] * late + table[early - knot + phases];
      score += at < middle ? weight : -weight;
    }
    return score;
  }

  private miss(start: number): number {
    return missOf(this.score(start), this.rows[start + Field.Label], this.spread);
  }
}
