import { findGame } from '../../games/registry';
import type { Score } from '../../games/score';
import type { Report, SearchRequest, SearchResult } from '../engine';
import { prepareSearch, usable } from '../request';
import { Kernel } from './kernel';
import { LeadSearch, planSearch } from './lead-search';
import type { BuiltinSettings } from './options';
import { Signals } from './signals';
import { IDLE_HOST, type Workspace } from './workspace';

export interface SearchJob {
  readonly request: SearchRequest;
  readonly settings: BuiltinSettings;
  /** Counts from the last time the table was cleared. */
  readonly number: number;
  readonly wantsReports: boolean;
}

/** What one worker thread can do. Each call blocks that thread until it is done. */
export class SearchThread {
  private readonly signals: Signals;
  private readonly kernel: Kernel;

  constructor(
    workspace: Workspace,
    private readonly index: number,
    signals: SharedArrayBuffer,
    game: string,
  ) {
    this.signals = new Signals(signals);
    this.kernel = new Kernel(usable(findGame(game)), workspace, index);
  }

  reset(): void {
    this.kernel.clear();
  }

  evaluate(request: SearchRequest): Score {
    this.kernel.load(prepareSearch(request).position);
    return this.kernel.evaluate();
  }

  /** Only thread 0 has a result. */
  search(job: SearchJob, onReport: (report: Report) => void): SearchResult | undefined {
    const { kernel, signals, index } = this;
    const { settings } = job;
    const search = prepareSearch(job.request);
    const { depth, lines, handicap } = planSearch(search, settings);
    const lead =
      index === 0
        ? new LeadSearch(kernel, search, settings, signals, job.wantsReports ? onReport : undefined)
        : undefined;
    kernel.host = lead ?? {
      ...IDLE_HOST,
      poll(nodes) {
        signals.countNodes(index, nodes);
        return signals.isStopped;
      },
      finishIteration: () => !signals.isStopped,
    };
    kernel.load(search.position);
    const { nodes = Number.MAX_SAFE_INTEGER, rootMoves } = search.limits;
    kernel.prepare(
      { ...settings, quiesces: handicap?.quiesces ?? true },
      job.number,
      nodes,
      rootMoves,
    );
    kernel.search(depth, lines);
    if (lead) signals.stop();
    return lead?.result();
  }
}
