import { readFileSync } from 'node:fs';
import { seededRandom } from '../../src-engine/common/random';
import { builtFile } from '../../src-engine/storage/package-files';
import { Field, type Dataset } from './dataset';
import type { Learner } from './learner';
import { spreadOf } from './scale';
import type { Shape, TrainingKernel } from './training-kernel';

/** Pages cost memory only once they are written. */
const PAGES = 2048;
const LARGEST_STEP = 0.002;
/** In the kernel's scale, of which 255 is a neuron's whole range. */
const FIRST_WEIGHTS = 16;
/** The features of one zone of the king. */
const PIECES = 12 * 64;

interface Trainer {
  setUp(features: number, hidden: number, outputs: number, spread: number): void;
  batchStart(): number;
  roundedStart(): number;
  stateStart(): number;
  stateBytes(): number;
  loadRounded(): void;
  measure(samples: number, learns: boolean): number;
  descend(step: number): void;
}

/** Feeds batches to `kernel/network.ts`, which does the arithmetic. */
export class NetworkLearner implements Learner {
  readonly state: Uint8Array;
  private readonly trainer: Trainer;
  private readonly input: Int16Array;
  private readonly rounded: Int16Array;

  constructor(
    { game, shape }: TrainingKernel,
    private readonly dataset: Dataset,
    prior?: Int16Array,
  ) {
    const memory = new WebAssembly.Memory({ initial: PAGES, maximum: 65536, shared: true });
    const module = new WebAssembly.Module(readFileSync(builtFile('kernel', 'trainer.wasm')));
    const trainer = new WebAssembly.Instance(module, { env: { memory } })
      .exports as unknown as Trainer;
    trainer.setUp(shape.features, shape.hidden ?? 0, shape.phases, spreadOf(game) ?? 1);
    this.trainer = trainer;
    this.input = new Int16Array(memory.buffer, trainer.batchStart());
    this.rounded = new Int16Array(memory.buffer, trainer.roundedStart(), shape.weights);
    this.state = new Uint8Array(memory.buffer, trainer.stateStart(), trainer.stateBytes());
    // A network of zeros has no gradient.
    this.rounded.set(prior?.some(Boolean) ? prior : this.firstWeights(shape));
    trainer.loadRounded();
  }

  learn(batch: Uint32Array, rate: number): void {
    this.measure(batch, true);
    this.trainer.descend(rate * LARGEST_STEP);
  }

  error(batch: Uint32Array): number {
    return this.measure(batch, false);
  }

  weights(): Int16Array {
    return Int16Array.from(this.rounded);
  }

  /**
   * Only the pieces start at random, since a rarer feature would keep its noise. They start alike
   * wherever the king is, so that a neuron means the same in every zone.
   */
  private firstWeights({ weights, features, hidden = 0, pieceFeatures = 0 }: Shape): Int16Array {
    const random = seededRandom(1);
    const first = Int16Array.from({ length: weights }, () =>
      Math.round((2 * random() - 1) * FIRST_WEIGHTS),
    );
    for (let zone = PIECES; zone < pieceFeatures; zone += PIECES)
      first.copyWithin(zone * hidden, 0, PIECES * hidden);
    return first.fill(0, pieceFeatures * hidden, features * hidden);
  }

  private measure(batch: Uint32Array, learns: boolean): number {
    const { input } = this;
    const { rows } = this.dataset;
    let to = 0;
    for (const start of batch) {
      const end = start + Field.Features + rows[start + Field.Ours] + rows[start + Field.Theirs];
      for (let at = start; at < end; at++) input[to++] = rows[at];
    }
    return this.trainer.measure(batch.length, learns);
  }
}
