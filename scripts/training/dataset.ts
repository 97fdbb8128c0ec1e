import type { Position } from '../../src-engine/games/game';
import { CHUNK_SAMPLES, listChunks, readChunk } from './samples';
import type { TrainingKernel } from './training-kernel';

/** A row is these fields, then our features, then theirs. */
export enum Field {
  Label,
  Base,
  Phase,
  Ours,
  Theirs,
  Features,
}

const MOST_WORDS = 2 ** 32 - 1;
const LONGEST_ROW = 2048;
const AMPLE_ROW = { patterns: 112, network: 224 };
const MOST_POINTS = 30_000;

/** Samples as the features that the kernel sees in them. */
export interface Dataset {
  readonly rows: Int16Array | Int32Array;
  /** Where each row starts. */
  readonly starts: Uint32Array;
  readonly heldOut: number;
}

export function loadDataset(
  kernel: TrainingKernel,
  folders: readonly string[],
  heldOut: readonly Position[],
): Dataset {
  const { game, shape } = kernel;
  const barred = new Set(heldOut.map((position) => kernel.keyOf(position)));
  const chunks = folders.flatMap((folder) => listChunks(game, folder));
  if (chunks.length === 0) throw new Error(`no samples of ${game.name} in ${folders.join(', ')}`);
  // Pages cost memory only once they are written, so reserving the maximum is free.
  const most = chunks.length * CHUNK_SAMPLES;
  const Rows = shape.features < 2 ** 15 ? Int16Array : Int32Array;
  const ample = shape.hidden ? AMPLE_ROW.network : AMPLE_ROW.patterns;
  const rows = new Rows(Math.min(most * ample, MOST_WORDS));
  const starts = new Uint32Array(most);
  let [count, end, skipped] = [0, 0, 0];
  const clamp = (points: number): number => Math.max(-MOST_POINTS, Math.min(points, MOST_POINTS));
  for (const chunk of chunks) {
    readChunk(game, chunk, (input, label) => {
      if (barred.has(kernel.loadInput(input))) return void skipped++;
      const description = kernel.describe();
      if (!description) return;
      if (end + LONGEST_ROW > rows.length) throw new Error('too many samples to hold in memory');
      const { base, phase, ours, theirs } = description;
      starts[count++] = end;
      for (const field of [clamp(label), base, phase, ours.length, theirs.length])
        rows[end++] = field;
      for (let index = 0; index < ours.length; index++) rows[end++] = ours[index];
      for (let index = 0; index < theirs.length; index++) rows[end++] = theirs[index];
    });
  }
  return { rows, starts: starts.subarray(0, count), heldOut: skipped };
}

/**
 * Replaces each feature in the rows by the first of its mirror images, which must weigh the same.
 * Returns each feature's replacement, and how often each feature is then seen.
 */
export function mergeAlikeFeatures(
  kernel: TrainingKernel,
  { rows, starts }: Dataset,
): { alike: Int32Array; counts: Float64Array } {
  const alike = Int32Array.from({ length: kernel.shape.features }, (_, at) =>
    kernel.firstAlike(at),
  );
  const counts = new Float64Array(alike.length);
  for (const start of starts) {
    const end = start + Field.Features + rows[start + Field.Ours] + rows[start + Field.Theirs];
    for (let at = start + Field.Features; at < end; at++) counts[(rows[at] = alike[rows[at]])]++;
  }
  return { alike, counts };
}
