import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { packWeights } from '../../src-engine/engines/builtin/weights';
import { fit, type Fitting } from './fit';
import { generate, type Generation } from './generate';
import { TrainingKernel } from './training-kernel';

export type Rounds = Pick<Generation, 'game' | 'folder' | 'samples' | 'depth'> &
  Pick<Fitting, 'epochs' | 'pace' | 'from' | 'network' | 'holdOut'> & { readonly rounds: number };

const MOST_ROUNDS_KEPT = 4;

/**
 * Self-play and fitting in turn. Round n plays with the weights of round n - 1, and fits those to
 * the last few rounds' samples. Whatever the folder already holds is not made again.
 */
export async function trainInRounds(job: Rounds, log: (line: string) => void): Promise<string> {
  const weightsOf = (round: number): string => join(job.folder, `round-${round}.gz`);
  const samplesOf = (round: number): string => join(job.folder, `round-${round}`);
  mkdirSync(job.folder, { recursive: true });
  if (!existsSync(weightsOf(0))) {
    const { layout, shape } = new TrainingKernel(job.game, job.network);
    const blank = packWeights(layout, new Int16Array(shape.weights));
    writeFileAtomic.sync(weightsOf(0), job.from ? readFileSync(job.from) : blank);
  }
  for (let round = 1; round <= job.rounds; round++) {
    if (existsSync(weightsOf(round))) continue;
    const from = weightsOf(round - 1);
    const say = (line: string): void => log(`round ${round}: ${line}`);
    await generate({ ...job, folder: samplesOf(round), weightsFile: from }, say);
    const kept = Math.min(Math.ceil(round / 2), MOST_ROUNDS_KEPT);
    const folders = Array.from({ length: kept }, (_, index) => samplesOf(round - kept + 1 + index));
    await fit({ ...job, folders, from, out: weightsOf(round) }, say);
  }
  return weightsOf(job.rounds);
}
