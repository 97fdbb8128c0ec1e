import { Worker } from 'node:worker_threads';
import { messageOf } from '../../../common/result';
import { builtFile } from '../../../storage/package-files';
import { connect, type Rpc } from '../../rpc';
import type { TableProblem } from '../problem';
import type { Layout } from './layout';
import type { Solver, SolverMemory } from './solver';
import type { PackedBlocks } from './table-file';

export interface TableSummary {
  readonly positions: number;
  readonly bytes: number;
}

/** Addresses are in the solvers' memory. */
export interface BuilderCalls {
  /** Verifies a whole file. */
  inspect(path: string, layout: Layout): TableSummary | TableProblem;
  load(path: string, layout: Layout, address: number): void;
  /** Solves batches of the cells with this advance until none is left. */
  solve(layout: Layout, advance: number): void;
  pack(start: number, end: number): PackedBlocks;
}

type Thread = Rpc<BuilderCalls>;

/** The worker threads of one build. Once the signal is aborted, every call fails. */
export class BuilderThreads {
  private readonly workers: Worker[] = [];
  private readonly threads: Thread[] = [];

  constructor(
    shared: SolverMemory,
    count: number,
    private readonly signal?: AbortSignal,
  ) {
    for (let index = 0; index < count; index++) {
      const workerData: ConstructorParameters<typeof Solver> = [shared, index];
      const worker = new Worker(builtFile('main', 'table-worker.cjs'), {
        workerData,
        execArgv: [],
      });
      const thread = connect<BuilderCalls>(worker, {});
      worker.on('error', (cause) =>
        thread.$close(new Error(`a thread that builds tables failed: ${messageOf(cause)}`)),
      );
      this.workers.push(worker);
      this.threads.push(thread);
    }
    signal?.addEventListener('abort', this.failCalls);
  }

  async all(call: (thread: Thread) => Promise<void>): Promise<void> {
    await Promise.all(this.threads.map(call));
  }

  /** Gives each item to whichever thread is free. */
  async map<T, R>(
    items: readonly T[],
    call: (thread: Thread, item: T) => Promise<R>,
  ): Promise<R[]> {
    const results: R[] = [];
    let next = 0;
    await this.all(async (thread) => {
      for (let index = next++; index < items.length; index = next++)
        results[index] = await call(thread, items[index]);
    });
    return results;
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.failCalls);
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private readonly failCalls = (): void => {
    for (const thread of this.threads) thread.$close(new Error('the build was cancelled'));
  };
}
