import { printable } from '../../common/result';
import type { Move } from '../../games/game';
import { replayLegalPart } from '../../games/replay';
import type { Line, Report, SearchControl } from '../engine';
import type { PreparedSearch } from '../request';

type Figures = Pick<Report, 'selectiveDepth' | 'hashFull' | 'tablebaseHits'>;

/** What one line of an engine's output says. Every field is optional in every protocol. */
export interface Info extends Omit<Line, 'moves'>, Figures {
  /** From 0. */
  readonly rank?: number;
  readonly nodes?: number;
  /** As the engine spelled them. */
  readonly moves?: readonly string[];
}

interface Merged extends Info {
  /** Whether the latest update was a score with no moves, which may be for moves yet to come. */
  readonly isScoreLoose?: boolean;
}

/** Some engines print hundreds of depths in a few milliseconds. */
const REPORT_GAP_MS = 25;
const MAX_LINE_PLIES = 256;

/** Turns an external engine's partial, unchecked updates into whole reports with legal lines. */
export class ReportBuilder {
  private readonly startedAt = performance.now();
  private readonly infos: Merged[] = [];
  private readonly checked = new WeakMap<Info, Line>();
  private timer?: NodeJS.Timeout;
  private isDirty = false;
  private figures: Figures = {};
  /** An engine may announce a depth, and leave it out of the lines that follow. */
  private latestDepth?: number;
  /** The latest score that was exact, and not a bound. */
  private settled?: Pick<Line, 'score' | 'depth'>;
  private readonly onReport: SearchControl['onReport'];
  private onIllegalLine: SearchControl['onIllegalLine'];
  depth = 0;
  nodes = 0;

  constructor(
    private readonly search: PreparedSearch,
    private readonly lineCount: number,
    { onReport, onIllegalLine }: SearchControl,
  ) {
    this.onReport = onReport;
    this.onIllegalLine = onIllegalLine;
  }

  add(info: Info): void {
    const { rank = 0, moves, score } = info;
    if (rank >= this.lineCount) return;
    this.nodes = Math.max(this.nodes, info.nodes ?? 0);
    const { selectiveDepth, hashFull, tablebaseHits } = info;
    this.figures = {
      ...this.figures,
      ...(selectiveDepth && rank === 0 && { selectiveDepth }),
      ...(hashFull !== undefined && { hashFull }),
      ...(tablebaseHits && { tablebaseHits }),
    };
    if (rank === 0) this.latestDepth = info.depth ?? this.latestDepth;
    if (rank === 0 && score && !info.bound) this.settled = { score, depth: this.latestDepth };
    if (moves?.length || score) {
      const merged = (this.infos[rank] = this.merge(rank, info));
      if (rank === 0) this.depth = merged.depth ?? this.depth;
      if (moves?.length && this.onIllegalLine) this.check(merged);
    } else if (info.nodes === undefined) return;
    this.isDirty = true;
    if (!this.timer) this.emit();
  }

  /** The final report. A best move that came with no line becomes a line of one move. */
  finish(bestMove?: Move): Report {
    this.dispose();
    // A game records and adjudicates by the score, so there a search does not end on a bound.
    if (this.search.isGame && this.settled && this.infos[0].bound) {
      this.infos[0] = { ...this.infos[0], ...this.settled, bound: undefined };
      this.depth = this.settled.depth ?? this.depth;
    }
    const report = this.report();
    const [first] = this.infos;
    const isListed = report.lines.some(({ moves }) => moves[0] === bestMove);
    if (bestMove === undefined || isListed) return report;
    if (first?.isScoreLoose)
      return { ...report, lines: [this.check({ ...first, moves: [] }, bestMove)] };
    return report.lines.length > 0 ? report : { ...report, lines: [{ moves: [bestMove] }] };
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private emit(): void {
    this.timer = undefined;
    if (!this.isDirty || !this.onReport) return;
    this.isDirty = false;
    this.timer = setTimeout(() => this.emit(), REPORT_GAP_MS);
    this.onReport(this.report());
  }

  /** A score and its moves may come on separate lines, in either order. */
  private merge(rank: number, info: Info): Merged {
    const earlier: Merged | undefined = this.infos[rank];
    const { score, bound, moves = [] } = info;
    const depth = info.depth ?? (rank === 0 ? this.latestDepth : earlier?.depth);
    if (moves.length === 0) return { ...info, depth, moves: earlier?.moves, isScoreLoose: true };
    // A line with a bound is often cut short, and one with no score adds little.
    const isCutShort =
      (bound ?? !score) && moves.every((move, ply) => move === earlier?.moves?.[ply]);
    const longest = isCutShort ? earlier.moves : moves;
    if (score) return { ...info, depth, moves: longest };
    // A score that was reported for another move does not apply to this one.
    const keepsScore = earlier?.isScoreLoose === true || moves[0] === earlier?.moves?.[0];
    return { ...(keepsScore && earlier), ...info, depth, moves: longest, isScoreLoose: false };
  }

  private check(info: Info, onlyMove?: Move): Line {
    const { score, bound, depth, chances } = info;
    const line = this.checked.get(info) ?? {
      ...(score && { score }),
      ...(bound && { bound }),
      ...(depth !== undefined && { depth }),
      ...(chances && { chances }),
      moves: onlyMove ? [onlyMove] : this.legalPart(info.moves?.slice(0, MAX_LINE_PLIES) ?? []),
    };
    this.checked.set(info, line);
    return line;
  }

  private legalPart(texts: readonly string[]): readonly Move[] {
    const { game, position } = this.search;
    const { moves, positions, error } = replayLegalPart(game, position, texts);
    // Engines know fewer ways to draw than the rules do, and think on past the end.
    if (error && this.onIllegalLine && !game.outcome(positions[moves.length])) {
      this.onIllegalLine(printable(`${texts.slice(0, moves.length + 1).join(' ')}: ${error}`));
      this.onIllegalLine = undefined;
    }
    return moves;
  }

  private report(): Report {
    // While a set of lines is being replaced, its old and new parts can hold the same move.
    const unused = new Set(this.search.candidates);
    const lines = this.infos
      .map((info) => this.check(info))
      .filter((line) => unused.delete(line.moves[0]));
    return {
      depth: this.depth,
      nodes: this.nodes,
      timeMs: Math.round(performance.now() - this.startedAt),
      ...this.figures,
      lines,
    };
  }
}
