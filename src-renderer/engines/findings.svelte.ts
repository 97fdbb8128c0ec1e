import { SvelteMap } from 'svelte/reactivity';
import { withSample, type Sample } from '../../src-engine/analysis/history';
import type { Line, Report, SearchRequest } from '../../src-engine/engines/engine';
import type { Game, Move, Position } from '../../src-engine/games/game';

/** What the engines are asked to look at. */
export interface Target {
  readonly game: Game;
  readonly position: Position;
  readonly request: SearchRequest;
}

/** All that one engine has found about one target, over a search that may be broken off and resumed. */
export class Findings {
  report: Report | undefined = $state.raw();
  history: readonly Sample[] = $state.raw([]);
  /** Lines for other engines' choices, with the time that the search had then had. */
  readonly examined = new SvelteMap<Move, { readonly line: Line; readonly atMs: number }>();
  /** Whether the search has ended by itself. */
  isComplete = $state(false);
  readonly startedAt = performance.now();
  private earlier = { nodes: 0, timeMs: 0, depth: 0 };

  constructor(readonly target: Target) {}

  resume(): void {
    this.earlier = this.report ?? this.earlier;
  }

  /** A resumed search starts shallow again, so the deeper lines stay until it has caught up. */
  take(latest: Report, isFinal: boolean): void {
    const { nodes, timeMs, depth } = this.earlier;
    const isBehind = !isFinal && (latest.depth < depth || latest.lines.length === 0);
    this.report = {
      ...(isBehind && this.report ? this.report : latest),
      nodes: nodes + latest.nodes,
      timeMs: timeMs + latest.timeMs,
    };
    this.history = withSample(this.history, this.report);
    this.isComplete = isFinal;
  }
}
