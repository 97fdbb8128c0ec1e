import type { Move } from '../../../games/game';
import { rankScore, type Score } from '../../../games/score';
import type { PreparedSearch } from '../../request';
import type { Info } from '../report-builder';
import type { Answer } from '../supervise';
import { parseEngineMove } from './dialect';
import { parseThinking } from './output';

/** An engine says nothing when its analysis has ended, so a silence this long stands for that. */
const SILENCE_MS = 2000;
const SILENCE_AFTER_MATE_MS = 200;
/** No iteration takes this many times longer than all before it. */
const SILENCE_OVER_ELAPSED = 20;

/** Follows one search's thinking output, and stops an engine that takes no limits at ours. */
export class Thinking {
  /** The first move of the latest line. */
  bestMove?: Move;
  private readonly stopper = new AbortController();
  private readonly startedAt = performance.now();
  private best?: { readonly depth: number; readonly score?: Score };
  private readonly timer?: NodeJS.Timeout;
  private silence?: NodeJS.Timeout;

  constructor(
    private readonly search: PreparedSearch,
    private readonly isAnalysis: boolean,
    private readonly cancel: AbortSignal,
  ) {
    const { timeMs = Infinity } = search.limits;
    if (timeMs < 2 ** 31) this.timer = setTimeout(this.stop, timeMs);
    cancel.addEventListener('abort', this.stop);
    if (cancel.aborted) this.stop();
  }

  get signal(): AbortSignal {
    return this.stopper.signal;
  }

  hear(line: string): Info | undefined {
    const info = parseThinking(line);
    if (!info) return undefined;
    const { position, limits } = this.search;
    const { depth, score, moves = [] } = info;
    if (this.bestMove && depth > (limits.depth ?? Infinity)) return void this.stop();
    if (info.nodes >= (limits.nodes ?? Infinity)) this.stop();
    if (this.isAnalysis && (limits.depth ?? limits.nodes)) this.awaitMore(score);
    const head = parseEngineMove(position, moves[0] ?? '');
    if (!head.ok) return moves.length > 0 ? info : { nodes: info.nodes };
    // Some engines can be set to show the runners-up as well.
    const { best } = this;
    const isWorse = score && best?.score && rankScore(score) < rankScore(best.score);
    if (isWorse && depth === best.depth && head.value !== this.bestMove) return undefined;
    [this.bestMove, this.best] = [head.value, info];
    return info;
  }

  /** Ends the search with its latest line, some time after `signal`. */
  answerAfter(signal: AbortSignal, ms: number): Promise<Answer> {
    return new Promise((resolve) => {
      const wait = (): void =>
        void setTimeout(() => resolve({ bestMove: this.bestMove }), ms).unref();
      if (signal.aborted) wait();
      else signal.addEventListener('abort', wait);
    });
  }

  dispose(): void {
    this.cancel.removeEventListener('abort', this.stop);
    clearTimeout(this.timer);
    clearTimeout(this.silence);
  }

  private readonly stop = (): void => this.stopper.abort();

  private awaitMore(score: Score | undefined): void {
    const elapsedMs = performance.now() - this.startedAt;
    const leastMs = score?.kind === 'eval' ? SILENCE_MS : SILENCE_AFTER_MATE_MS;
    const factor = score?.kind === 'eval' ? SILENCE_OVER_ELAPSED : 2;
    clearTimeout(this.silence);
    this.silence = setTimeout(this.stop, Math.min(leastMs + factor * elapsedMs, 2 ** 31 - 1));
  }
}
