import { basename } from 'node:path';
import { randomFor } from '../../src-engine/common/random';
import type { EngineSpec } from '../../src-engine/engines/spec';
import { Player, type PlayerSettings } from './player';
import { CHUNK_SAMPLES, SampleWriter } from './samples';
import { selfPlay } from './self-play';
import { taughtPlay } from './taught-play';
import { Teacher } from './teacher';

export interface Generation extends PlayerSettings {
  readonly folder: string;
  /** How many samples the folder should hold in the end. */
  readonly samples: number;
  /** Without one, the built-in engine plays itself. */
  readonly teacher?: EngineSpec;
}

/** Fills a folder with samples, going on from what it already holds. */
export async function generate(job: Generation, log: (line: string) => void): Promise<void> {
  const { game, folder, samples } = job;
  const chunkSamples = Math.min(samples, CHUNK_SAMPLES);
  const writer = new SampleWriter(game, folder, chunkSamples);
  const random = randomFor(writer.chunks, basename(folder));
  const player = new Player(job);
  const teacher = job.teacher && new Teacher(job.teacher);
  const batches = teacher ? taughtPlay(teacher, player, random) : selfPlay(player, random);
  try {
    for await (const batch of batches) {
      for (const sample of batch) {
        const { chunks } = writer;
        if (chunks * chunkSamples >= samples) return;
        writer.add(sample);
        if (writer.chunks > chunks) log(`${writer.chunks * chunkSamples} samples`);
      }
    }
  } finally {
    teacher?.close();
  }
}
