// From games to segments. Importing, saving, compacting and rebuilding all go this way:
// games are cut into chunks, threads read those, and a segment's worth is handed on at a time.
import { bytesOf, joined } from '../storage/bytes';
import { CHUNK_GAMES, CHUNK_LENGTH, type StoredGame } from '../storage/chunk';
import { partNumber } from '../storage/parts';
import type { Transaction } from '../storage/transaction';
import type { Task } from '../task';
import type { BuiltSegment } from './build-segment';
import type { ChunkJob, ReadChunk } from './read-chunk';
import { THREAD_COUNT } from './thread-pool';
import { Threads } from './threads';

/** A slot's number must fit in 16 bits. Half of that keeps an import's memory low. */
export const SEGMENT_GAMES = 32_768;
const SEGMENT_POSITIONS = 3_000_000;
const SEGMENT_BYTES = 32 * 2 ** 20;
/** So few games are read sooner than threads start. */
const GAMES_WITHOUT_THREADS = 256;
/** Reading runs far enough ahead to keep the threads busy during a commit. */
const CHUNKS_AHEAD = 48 * Math.min(THREAD_COUNT, 4);
const LENGTH_AHEAD = CHUNKS_AHEAD * 96 * 1024;

export interface ChunkOf<G extends StoredGame> extends ChunkJob {
  readonly games: readonly G[];
}

/** Gathers games into chunks. */
export class Chunker<G extends StoredGame> {
  private games: G[] = [];
  private length = 0;
  private settings = '';
  private group: unknown;

  /** Returns the finished chunk if `game` does not fit in it. A chunk holds only one group's games. */
  add(game: G, settings: string, group?: unknown): ChunkOf<G> | undefined {
    const isFull = this.games.length === CHUNK_GAMES || this.length >= CHUNK_LENGTH;
    const isOther = settings !== this.settings || group !== this.group;
    const full = isFull || isOther ? this.end() : undefined;
    this.settings = settings;
    this.group = group;
    this.games.push(game);
    this.length += game.text.length;
    return full;
  }

  end(): ChunkOf<G> | undefined {
    const { games, settings } = this;
    this.games = [];
    this.length = 0;
    return games.length > 0 ? { games, settings } : undefined;
  }
}

/** A chunk that has been read, with what its caller must know of it. The texts are let go. */
export type Indexed<Note> = ReadChunk & { readonly note: Note; readonly settings: string };

export interface Pipeline<Note> {
  readonly task: Task;
  readonly chunks: Iterable<[ChunkJob, Note]> | AsyncIterable<[ChunkJob, Note]>;
  /** Whether to hand on fewer games than a segment holds. */
  isEnough?(games: number): boolean;
  /** It runs while the next segment's chunks are read, but never twice at once. */
  onSegment(chunks: readonly Indexed<Note>[], threads: Threads): Promise<void>;
}

/** Keeps a failure for whoever awaits the promise later. */
function held<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** Holds the first chunks back until it is clear whether they are worth the threads. */
async function* starting<Note>(
  threads: Threads,
  chunks: Pipeline<Note>['chunks'],
): AsyncGenerator<[ChunkJob, Note]> {
  const first: [ChunkJob, Note][] = [];
  let games = 0;
  for await (const chunk of chunks) {
    first.push(chunk);
    if (games <= GAMES_WITHOUT_THREADS && (games += chunk[0].games.length) > GAMES_WITHOUT_THREADS)
      threads.start();
    if (games > GAMES_WITHOUT_THREADS) yield* first.splice(0);
  }
  yield* first;
}

export async function runPipeline<Note>(pipeline: Pipeline<Note>): Promise<void> {
  const { task } = pipeline;
  const threads = new Threads(task);
  const reading: { readonly length: number; readonly done: Promise<Indexed<Note>> }[] = [];
  let lengthAhead = 0;
  let gathered: Indexed<Note>[] = [];
  let [games, positions, bytes] = [0, 0, 0];
  let storing = Promise.resolve();

  async function handOn(): Promise<void> {
    await storing;
    if (gathered.length > 0) storing = held(pipeline.onSegment(gathered, threads));
    [gathered, games, positions, bytes] = [[], 0, 0, 0];
  }

  async function gatherNext(): Promise<void> {
    const [{ length, done }] = reading.splice(0, 1);
    const chunk = await done;
    lengthAhead -= length;
    await task.pause();
    const { counts, moves } = chunk.index;
    const isFull = positions >= SEGMENT_POSITIONS || bytes >= SEGMENT_BYTES;
    if (isFull || games + counts.length > SEGMENT_GAMES || pipeline.isEnough?.(games))
      await handOn();
    gathered.push(chunk);
    games += counts.length;
    positions += moves.length;
    bytes += chunk.packed.length;
  }

  try {
    for await (const [job, note] of starting(threads, pipeline.chunks)) {
      const { settings } = job;
      const length = job.games.reduce((sum, { text }) => sum + text.length, 0);
      const done = held(threads.readChunk(job).then((read) => ({ ...read, note, settings })));
      reading.push({ length, done });
      lengthAhead += length;
      await task.pause();
      while (reading.length > CHUNKS_AHEAD || lengthAhead > LENGTH_AHEAD) await gatherNext();
    }
    while (reading.length > 0) await gatherNext();
    await handOn();
    await storing;
  } finally {
    await storing.catch(() => undefined);
    threads.close();
  }
}

/** A chunk that has a row. */
export interface PlacedChunk {
  readonly id: number;
  readonly ids: Uint32Array;
}

export async function addSegment(
  transaction: Transaction,
  chunks: readonly PlacedChunk[],
  { parts, blockBits, checksum }: BuiltSegment,
  task: Task,
): Promise<void> {
  const ids = joined(
    Uint32Array,
    chunks.map((chunk) => chunk.ids),
  );
  const games = ids.reduce((sum, id) => sum + Math.sign(id), 0);
  const sizes = Uint32Array.from(chunks.flatMap((chunk) => [chunk.id, chunk.ids.length]));
  const segment = transaction.addSegment({ slots: ids.length, games, blockBits, checksum });
  transaction.addPart(segment, [partNumber('ids'), bytesOf(ids)]);
  transaction.addPart(segment, [partNumber('chunks'), bytesOf(sizes)]);
  for (const part of parts) {
    transaction.addPart(segment, part);
    if (task.isDue) await task.pause();
  }
}
