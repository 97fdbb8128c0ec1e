import { randomFor } from '../../common/random';
import { scoreOfExact } from '../../games/exact-result';
import type { Line, Report, SearchResult } from '../engine';
import { situationOf } from '../random';
import type { PreparedSearch } from '../request';
import { codecOf } from './codecs';
import { MAX_DEPTH, type Kernel, type RawLine } from './kernel';
import type { KernelHost } from './kernel-memory';
import { chooseMove, handicapOf, type Handicap } from './levels';
import type { BuiltinSettings } from './options';
import type { RootRanks } from './root-ranks';
import type { Signals } from './signals';
import { lastStartMs, timeBudget, type TimeBudget } from './time';

const REPORT_EVERY_MS = 250;
/** A mate is taken as the shortest once the search is this much deeper than twice its length. */
const MATE_PROOF_PLIES = 6;

export interface SearchPlan {
  readonly depth: number;
  readonly lines: number;
  readonly handicap?: Handicap;
}

export function planSearch(
  { limits, candidates }: PreparedSearch,
  settings: BuiltinSettings,
): SearchPlan {
  const handicap = handicapOf(settings.level);
  const lines = Math.max(limits.lines ?? settings.lines, handicap?.candidates ?? 1);
  return {
    depth: Math.min(limits.depth ?? MAX_DEPTH, handicap?.depth ?? MAX_DEPTH),
    lines: Math.min(lines, candidates.length),
    handicap,
  };
}

/** Thread 0's part: it keeps the finished results, reports them, and decides when to stop. */
export class LeadSearch implements KernelHost {
  /** Set if endgame tables have the root. */
  ranks?: RootRanks;
  private readonly startedAt = performance.now();
  private readonly plan: SearchPlan;
  private readonly budget: TimeBudget;
  private finished: (RawLine & Pick<Line, 'bound'> & { depth: number; isProven?: boolean })[] = [];
  private depth = 0;
  private stability = 0;
  private previousBest?: RawLine;
  private reportedAtMs = 0;
  /** Set when it would have moved by now, if it were not pondering. */
  private isOverdue = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly search: PreparedSearch,
    private readonly settings: BuiltinSettings,
    private readonly signals: Signals,
    private readonly onReport?: (report: Report) => void,
  ) {
    this.plan = planSearch(search, settings);
    this.budget = timeBudget(search.limits, search.position.turn, settings.overheadMs);
  }

  private get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  poll(nodes: number): boolean {
    this.signals.countNodes(0, nodes);
    const { elapsedMs } = this;
    if (elapsedMs - this.reportedAtMs >= REPORT_EVERY_MS) this.sendReport();
    const isOverLimit =
      this.settings.threads > 1 && this.signals.nodes >= (this.search.limits.nodes ?? Infinity);
    // Pondering counts as thinking time, so a ponder hit saves clock time for later moves.
    const isTimeUp = this.isOverdue || elapsedMs >= this.budget.maximumMs;
    return this.signals.isStopped || (isTimeUp && !this.signals.isPondering) || isOverLimit;
  }

  changeBest(index: number, depth: number, isLowerBound: boolean): void {
    // Among several lines, one from a new iteration could not be compared with the others.
    if (this.plan.lines > 1) return;
    this.finished = [
      { ...this.kernel.rawLine(index), depth, ...(isLowerBound && { bound: 'lower' }) },
    ];
    if (this.elapsedMs > REPORT_EVERY_MS) this.sendReport();
  }

  finishIteration(depth: number): boolean {
    this.depth = depth;
    this.finished = Array.from({ length: this.plan.lines }, (_, index) => ({
      ...this.kernel.rawLine(index),
      depth,
    }));
    this.sendReport();
    this.isOverdue = !this.wantsMore(this.finished[0]);
    return !this.signals.isStopped && (!this.isOverdue || this.signals.isPondering);
  }

  finishProof(lines: number, pliesToEnd: number): void {
    if (pliesToEnd <= MAX_DEPTH) this.depth = pliesToEnd;
    const proven = Array.from({ length: lines }, (_, index) => ({
      ...this.kernel.rawLine(index),
      depth: this.depth,
      isProven: true,
    }));
    const open = this.finished.filter(
      ({ codes }) => !proven.some((line) => line.codes[0] === codes[0]),
    );
    this.finished = [...proven, ...open].slice(0, this.plan.lines);
    this.sendReport();
  }

  result(): SearchResult {
    const { kernel, search, plan } = this;
    const report = this.report();
    if (this.finished.length === 0) {
      return { ...report, bestMove: kernel.decodeMoves(kernel.rawLine(0).codes.slice(0, 1))[0] };
    }
    if (!plan.handicap) return { ...report, bestMove: report.lines[0].moves[0] };
    const random = randomFor(this.settings.seed, situationOf(search));
    // Even a weak level plays what the tables know to be best.
    const rankOf = ({ moves }: Line): number => this.ranks?.get(moves[0])?.rank ?? 0;
    const lines = this.lines(plan.lines).filter((line, _, [best]) => rankOf(line) === rankOf(best));
    return { ...report, bestMove: chooseMove(search.game, lines, plan.handicap, random) };
  }

  private wantsMore(best: RawLine): boolean {
    const previous = this.previousBest ?? best;
    this.previousBest = best;
    this.stability = previous.codes[0] === best.codes[0] ? this.stability + 1 : 0;
    const { targetMs, maximumMs } = this.budget;
    const score = this.kernel.decodeScore(best.score);
    if (score.kind === 'mate' && maximumMs < Infinity && this.plan.lines === 1) {
      if (this.depth >= 2 * Math.abs(score.plies) + MATE_PROOF_PLIES) return false;
    }
    if (targetMs === undefined) return true;
    if (this.search.candidates.length === 1) return this.depth < 4;
    const fall = this.kernel.decodeScore(previous.score - best.score);
    const drop =
      fall.kind === 'mate' ? Math.sign(fall.plies) : fall.value / this.search.game.clearLead;
    return (
      this.elapsedMs <
      lastStartMs(targetMs, { stability: this.stability, effort: this.kernel.bestMoveEffort, drop })
    );
  }

  private lines(count: number): Line[] {
    const { scale, probes } = codecOf(this.search.game);
    const cuts = this.settings.algorithm === 'full' ? probes : undefined;
    const lines = this.finished
      .slice(0, count)
      .map(({ score, codes, isProven, ...rest }): Line => ({
        score: isProven ? { kind: 'exact', value: score / scale } : this.kernel.decodeScore(score),
        moves: this.kernel.decodeMoves(codes),
        ...rest,
        ...(cuts && !isProven && rest.depth >= cuts.fromDepth && { confidence: cuts.confidence }),
      }));
    return lines.map((line) => {
      const exact = this.ranks?.get(line.moves[0])?.exact;
      return exact ? { ...line, score: scoreOfExact(exact, line.score) } : line;
    });
  }

  private report(): Report {
    this.signals.countNodes(0, this.kernel.nodes);
    const lines = this.lines(this.search.limits.lines ?? this.settings.lines);
    const { nodes, hits } = this.signals;
    return {
      depth: this.depth,
      nodes,
      ...(hits > 0 && { tablebaseHits: hits }),
      timeMs: Math.round(this.elapsedMs),
      lines,
    };
  }

  private sendReport(): void {
    this.reportedAtMs = this.elapsedMs;
    this.onReport?.(this.report());
  }
}
