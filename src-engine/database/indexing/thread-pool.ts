// The process's threads for indexing. They stay for a moment after their work, since starting them
// and warming them up costs more than importing a file of a few thousand games.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../common/result';
import { connect, type Rpc } from '../../engines/rpc';
import { builtFile } from '../../storage/package-files';
import type { BuiltSegment } from './build-segment';
import type { ChunkIndex, ChunkJob, ReadChunk } from './read-chunk';
import { transferring } from './transfer';

export interface ThreadCalls {
  readChunk(job: ChunkJob): Promise<ReadChunk>;
  buildSegment(chunks: readonly ChunkIndex[], isLive: Uint8Array): Promise<BuiltSegment>;
}

/** With more than eight, they would wait for the main thread, and take memory for nothing. */
export const THREAD_COUNT = Math.min(8, availableParallelism());
/** A chunk's garbage dies young, and a small nursery keeps a thread's memory small. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };
const IDLE_MS = 2000;

export interface Thread {
  readonly worker: Worker;
  readonly calls: Rpc<ThreadCalls>;
  /** The games that it has yet to deal with. */
  load: number;
}

let current: ThreadPool | undefined;

export class ThreadPool {
  readonly threads = Array.from({ length: THREAD_COUNT }, () => this.startThread());
  private users = 0;
  private idleTimer?: NodeJS.Timeout;

  private constructor() {}

  /** Each call needs its `release`. */
  static take(): ThreadPool {
    const pool = (current ??= new ThreadPool());
    pool.users++;
    clearTimeout(pool.idleTimer);
    for (const { worker } of pool.threads) worker.ref();
    return pool;
  }

  /** If the last user leaves jobs running, their threads are ended. */
  release(): void {
    if (--this.users > 0) return;
    if (this.threads.some(({ load }) => load > 0)) return this.end();
    for (const { worker } of this.threads) worker.unref();
    this.idleTimer = setTimeout(() => this.end(), IDLE_MS).unref();
  }

  private startThread(): Thread {
    const path = builtFile('main', 'database-worker.cjs');
    const worker = new Worker(path, { execArgv: [], resourceLimits: RESOURCE_LIMITS });
    worker.on('error', (cause) => this.end(new Error(`a thread failed: ${messageOf(cause)}`)));
    return { worker, calls: connect<ThreadCalls>(transferring(worker), {}), load: 0 };
  }

  private end(error?: Error): void {
    if (current === this) current = undefined;
    for (const { worker, calls } of this.threads) {
      calls.$close(error);
      void worker.terminate();
    }
  }
}
