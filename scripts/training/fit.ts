import { existsSync, readFileSync, rmSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { seededRandom } from '../../src-engine/common/random';
import { packWeights, readWeights } from '../../src-engine/engines/builtin/weights';
import type { Game } from '../../src-engine/games/game';
import { loadDataset, type Dataset } from './dataset';
import { heldOutPositions } from './held-out';
import { BATCH_SAMPLES, type Learner } from './learner';
import { NetworkLearner } from './network-learner';
import { PatternLearner } from './pattern-learner';
import { PatternNetworkLearner } from './pattern-network-learner';
import { TrainingKernel } from './training-kernel';

export interface Fitting {
  readonly game: Game;
  readonly folders: readonly string[];
  readonly out: string;
  readonly epochs: number;
  /** In per cent of the usual step. Small steps keep more of what `from` knows. */
  readonly pace?: number;
  /** Weights to start from. */
  readonly from?: string;
  /** Whether patterns are to feed a network, even if those of `from` do not. */
  readonly network?: boolean;
  /** Files of positions to keep out. */
  readonly holdOut?: readonly string[];
}

const CHECK_SHARE = 0.02;
const MOST_CHECKED = 200_000;
const WARM_UP_BATCHES = 100;

function* batchesOf(starts: Uint32Array): Generator<Uint32Array> {
  for (let first = 0; first < starts.length; first += BATCH_SAMPLES)
    yield starts.subarray(first, first + BATCH_SAMPLES);
}

function shuffled(starts: Uint32Array, seed: number): Uint32Array {
  const random = seededRandom(seed);
  const order = starts.slice();
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

function meanError(learner: Learner, starts: Uint32Array): string {
  let sum = 0;
  for (const batch of batchesOf(starts)) sum += learner.error(batch);
  return Math.sqrt(sum / starts.length).toPrecision(4);
}

/** A checkpoint is a line that names the job, a line with the epochs done, and the learner's state. */
function resume(path: string, job: string, learner: Learner): number {
  if (!existsSync(path)) return 0;
  const bytes = readFileSync(path);
  const stateAt = bytes.length - learner.state.length;
  const [savedJob, done] = bytes.toString('utf8', 0, Math.max(0, stateAt)).split('\n');
  if (savedJob !== job) throw new Error(`${path} is from another job; delete it to start afresh`);
  learner.state.set(bytes.subarray(stateAt));
  return Number(done);
}

/** The weights in `from` decide the kind of evaluation, unless a network is to replace them. */
function startOf({ game, from, network }: Fitting): { kernel: TrainingKernel; prior?: Int16Array } {
  const first =
    from === undefined ? undefined : readWeights(game, new TrainingKernel(game).layout, from);
  const kernel = new TrainingKernel(game, network || first?.isPatternNetwork);
  if (first?.isPatternNetwork !== kernel.isPatternNetwork) return { kernel };
  return { kernel, prior: new Int16Array(new Uint8Array(first.bytes).buffer) };
}

function learnerFor(kernel: TrainingKernel, dataset: Dataset, prior?: Int16Array): Learner {
  if (kernel.isPatternNetwork) return new PatternNetworkLearner(kernel, dataset, prior);
  return new (kernel.shape.hidden ? NetworkLearner : PatternLearner)(kernel, dataset, prior);
}

/** Fits weights to samples. It goes on from the last whole epoch if it was interrupted. */
export async function fit(fitting: Fitting, log: (line: string) => void): Promise<void> {
  const { game, folders, out, epochs, from, pace = 100, holdOut = [] } = fitting;
  const { kernel, prior } = startOf(fitting);
  const dataset = loadDataset(kernel, folders, await heldOutPositions(game, holdOut));
  // Neighbouring samples are alike, so the validation set is one contiguous block.
  const checked = Math.min(Math.ceil(dataset.starts.length * CHECK_SHARE), MOST_CHECKED);
  const [taught, unseen] = [
    dataset.starts.subarray(0, -checked),
    dataset.starts.subarray(-checked),
  ];
  log(`${taught.length} samples to learn, ${checked} to check on, ${dataset.heldOut} held out`);

  const learner = learnerFor(kernel, dataset, prior);
  const checkpoint = `${out}.checkpoint`;
  const kind = kernel.isPatternNetwork ? ['network'] : [];
  const job = JSON.stringify([game.id, taught.length, epochs, pace, from, ...kind]);
  const batches = Math.ceil(taught.length / BATCH_SAMPLES);
  let epoch = resume(checkpoint, job, learner);
  log(`after ${epoch} epochs the error is ${meanError(learner, unseen)}`);
  while (epoch < epochs) {
    let done = epoch * batches;
    for (const batch of batchesOf(shuffled(taught, epoch++)))
      learner.learn(
        batch,
        (pace / 100) *
          Math.min(1, (done + 1) / WARM_UP_BATCHES) *
          (1 - done++ / (epochs * batches)),
      );
    writeFileAtomic.sync(
      checkpoint,
      Buffer.concat([Buffer.from(`${job}\n${epoch}\n`), learner.state]),
    );
    const onTaught = meanError(learner, taught.subarray(-checked));
    log(
      `after ${epoch} epochs the error is ${meanError(learner, unseen)} (${onTaught} where learnt)`,
    );
  }
  writeFileAtomic.sync(out, packWeights(kernel.layout, learner.weights()));
  rmSync(checkpoint, { force: true });
}
