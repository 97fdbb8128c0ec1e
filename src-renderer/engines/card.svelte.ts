import { Analyser } from '../../src-engine/analysis/analyser';
import {
  EngineError,
  type Engine,
  type EngineDescription,
  type LogEntry,
  type Report,
  type SearchRequest,
} from '../../src-engine/engines/engine';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game, Position } from '../../src-engine/games/game';
import { messageOf } from '../../src-engine/games/result';
import { orientScore, type Score } from '../../src-engine/games/score';
import { sentence } from '../state/notices.svelte';
import { SlotEngine } from './slot-engine';

/** A built-in engine that keeps dying is left for the user to restart. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 30_000;

/** What the engines are asked to look at. */
export interface Target {
  readonly game: Game;
  readonly position: Position;
  readonly request: SearchRequest;
}

export interface Trouble {
  readonly message: string;
  readonly lastOutput: readonly string[];
  /** Whether the engine has gone and must be restarted. */
  readonly isFatal: boolean;
}

/** One engine in one tab: its process, its latest report and what has gone wrong. */
export class Card {
  saved: SavedEngine;
  description: EngineDescription | undefined = $state.raw();
  trouble: Trouble | undefined = $state.raw();
  /** Set after the engine has been restarted without being asked. */
  notice: string | undefined = $state();
  isSearching = $state(false);
  isStarting = $state(false);
  private latest: { position: Position; report: Report } | undefined = $state.raw();
  /** The deepest score for each position seen, from side 0's view. */
  private readonly scores = new WeakMap<Position, { score: Score; depth: number }>();
  private scoresVersion = $state(0);
  private running?: { engine: Engine; analyser: Analyser };
  private target?: Target;
  private restartTimes: number[] = [];

  constructor(
    saved: SavedEngine,
    readonly colour: string,
    private readonly onLog: (card: Card, entry: LogEntry) => void,
  ) {
    this.saved = $state.raw(saved);
  }

  /** Asking by position is what keeps a line from ever showing on another. */
  reportFor(position: Position): Report | undefined {
    return this.latest?.position === position ? this.latest.report : undefined;
  }

  scoreAt(position: Position): Score | undefined {
    return this.scoresVersion > 0 ? this.scores.get(position)?.score : undefined;
  }

  get givesOnlyMoves(): boolean {
    const best = this.latest?.report.lines[0];
    return best !== undefined && !best.score && this.scoresVersion === 0;
  }

  plays(game: Game): boolean {
    return this.description?.games.includes(game.id) ?? true;
  }

  get engine(): Engine | undefined {
    return this.running?.engine;
  }

  /** Starts the engine if need be. With no target it only stops searching. */
  follow(target: Target | undefined): void {
    this.target = target;
    this.running?.analyser.stop();
    this.isSearching = false;
    if (!target || this.trouble?.isFatal) return;
    this.trouble = undefined;
    if (!this.running) void this.start();
    else if (!this.isStarting && this.plays(target.game))
      this.search(this.running.analyser, target);
  }

  /** Runs something that would otherwise wait behind the endless search. */
  async interrupt(task: () => Promise<void>): Promise<void> {
    this.running?.analyser.stop();
    await task().finally(() => this.follow(this.target));
  }

  restart(): void {
    this.close();
    this.trouble = this.latest = undefined;
    this.follow(this.target);
  }

  close(): void {
    this.running?.analyser.stop();
    void this.running?.engine.close();
    this.running = undefined;
    this.isSearching = this.isStarting = false;
  }

  private async start(): Promise<void> {
    const engine: Engine = new SlotEngine(this.saved.id, {
      onLog: (entry) => this.onLog(this, entry),
      onFailure: (error) => this.fail(engine, error),
    });
    this.running = { engine, analyser: new Analyser(engine) };
    this.isStarting = true;
    try {
      const description = await engine.describe();
      if (this.engine !== engine) return;
      this.description = description;
      this.isStarting = false;
      this.follow(this.target);
    } catch (error) {
      this.fail(engine, error);
    }
  }

  private search(analyser: Analyser, { position, request }: Target): void {
    const { engine } = this;
    this.isSearching = true;
    analyser.analyse(request, {
      onReport: (report, isFinal) => {
        this.latest = { position, report };
        this.isSearching = !isFinal;
        this.remember(position, report);
      },
      onError: (error) => this.fail(engine, error),
    });
  }

  private remember(position: Position, { lines: [best], depth: reached }: Report): void {
    const depth = best?.score?.kind === 'exact' ? Infinity : reached;
    if (!best?.score || best.bound || depth <= (this.scores.get(position)?.depth ?? -1)) return;
    this.scores.set(position, { score: orientScore(best.score, position.turn), depth });
    this.scoresVersion++;
  }

  private fail(engine: Engine | undefined, error: unknown): void {
    if (engine !== this.engine) return;
    const known = error instanceof EngineError ? error : undefined;
    const isFatal = this.isStarting || known?.kind !== 'usage';
    this.trouble = {
      message: sentence(messageOf(error)),
      lastOutput: known?.lastOutput ?? [],
      isFatal,
    };
    this.isSearching = false;
    this.latest = this.notice = undefined;
    if (!isFatal) return;
    this.close();
    this.restartTimes = [
      ...this.restartTimes.filter((time) => Date.now() - time < RESTART_WINDOW_MS),
      Date.now(),
    ];
    if (
      this.saved.kind === 'builtin' &&
      known?.kind === 'crash' &&
      this.restartTimes.length <= MAX_RESTARTS
    ) {
      this.notice = `Restarted: ${messageOf(error)}.`;
      this.restart();
    }
  }
}
