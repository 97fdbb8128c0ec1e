import { Worker } from 'node:worker_threads';
import { messageOf } from '../../common/result';
import type { Game } from '../../games/game';
import type { Score } from '../../games/score';
import { builtFile } from '../../storage/package-files';
import {
  EngineError,
  type EngineEvents,
  type Report,
  type SearchRequest,
  type SearchResult,
} from '../engine';
import { isPondering, type RunControl } from '../pondering';
import { connect, type Rpc } from '../rpc';
import { createKernelMemory } from './kernel-memory';
import type { BuiltinSettings } from './options';
import { releaseTables } from './release';
import type { SearchJob, SearchThread } from './search-thread';
import { Signals } from './signals';

export interface ThreadCalls {
  ready(): void;
  reset(): void;
  evaluate(request: SearchRequest): Score;
  search(job: SearchJob): SearchResult | undefined;
}

/** Searching makes little garbage, and a small nursery keeps a thread's memory small. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 4 };

/** Settings with equal keys can share a pool. Its shared tables are for one game only. */
export function poolShape(
  game: Game,
  { threads, tableBytes, weightsFile }: BuiltinSettings,
): string {
  return `${game.id} ${threads} ${tableBytes} ${weightsFile}`;
}

/** The worker threads of one kernel, around one shared memory. */
export class Pool {
  readonly shape: string;
  private readonly signals = new Signals();
  private readonly workers: Worker[] = [];
  private readonly threads: Rpc<ThreadCalls>[] = [];
  private onReport?: (report: Report) => void;
  private searches = 0;

  constructor(game: Game, settings: BuiltinSettings, { onFailure, onWarning }: EngineEvents) {
    this.shape = poolShape(game, settings);
    const shared = createKernelMemory(
      game,
      settings.threads,
      settings.tableBytes,
      settings.weightsFile,
    );
    // Every thread meets the same damage in a table.
    const warnings = new Set<string>();
    const warn = (warning: string): void => {
      if (!warnings.has(warning)) onWarning?.(warning);
      warnings.add(warning);
    };
    for (let index = 0; index < settings.threads; index++) {
      const workerData: ConstructorParameters<typeof SearchThread> = [
        shared,
        index,
        this.signals.buffer,
        game.id,
      ];
      const worker = new Worker(builtFile('main', 'search-worker.cjs'), {
        workerData,
        resourceLimits: RESOURCE_LIMITS,
        execArgv: [],
      });
      const thread = connect<ThreadCalls>(
        {
          postMessage: (message) => worker.postMessage(message),
          on: (event, listener) =>
            worker.on(event, (message: { report?: Report; warning?: string }) => {
              if (message.report) this.onReport?.(message.report);
              else if (message.warning) warn(message.warning);
              else listener(message);
            }),
        },
        {},
      );
      worker.on('error', (cause) => {
        const error = new EngineError('crash', `a search thread failed: ${messageOf(cause)}`);
        thread.$close(error);
        onFailure?.(error);
      });
      this.workers.push(worker);
      this.threads.push(thread);
    }
  }

  async ready(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.ready()));
  }

  /** Forgets all earlier searches. */
  async reset(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.reset()));
    this.searches = 0;
  }

  evaluate(request: SearchRequest): Promise<Score> {
    return this.threads[0].evaluate(request);
  }

  async search(
    request: SearchRequest,
    settings: BuiltinSettings,
    control: RunControl,
  ): Promise<SearchResult> {
    const { signal, onReport, ponderHit } = control;
    const stop = (): void => this.signals.stop();
    this.signals.reset();
    this.signals.isPondering = isPondering(control);
    ponderHit?.addEventListener('abort', () => (this.signals.isPondering = false));
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    this.onReport = onReport;
    const job = {
      request,
      settings,
      number: ++this.searches,
      wantsReports: onReport !== undefined,
    };
    try {
      const [result] = await Promise.all(this.threads.map((thread) => thread.search(job)));
      return result as SearchResult;
    } finally {
      stop();
      this.onReport = undefined;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
    releaseTables();
  }
}
