import { Analyser } from '../../src-engine/analysis/analyser';
import { demandOf, type Demand } from '../../src-engine/analysis/fairness';
import {
  EngineError,
  type Engine,
  type EngineDescription,
  type LogEntry,
  type Report,
} from '../../src-engine/engines/engine';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game, Position } from '../../src-engine/games/game';
import { messageOf } from '../../src-engine/games/result';
import { orientScore, type Score } from '../../src-engine/games/score';
import { sentence } from '../state/notices.svelte';
import { Findings, type Target } from './findings.svelte';
import { SlotEngine } from './slot-engine';

/** A built-in engine that keeps dying is left for the user to restart. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 30_000;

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
  /** Set while another engine has the turn. */
  isWaiting = $state(false);
  givesOnlyMoves = $state(false);
  private latest: Findings | undefined = $state.raw();
  private interruption?: AbortController;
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
  findingsFor(position: Position): Findings | undefined {
    return this.latest?.target.position === position ? this.latest : undefined;
  }

  reportFor(position: Position): Report | undefined {
    return this.findingsFor(position)?.report;
  }

  scoreAt(position: Position): Score | undefined {
    return this.scoresVersion > 0 ? this.scores.get(position)?.score : undefined;
  }

  get demand(): Demand | undefined {
    return this.description && demandOf(this.description, this.saved.options);
  }

  get isInterrupted(): boolean {
    return this.interruption !== undefined;
  }

  get hasWork(): boolean {
    const { target, latest } = this;
    if (!target || this.trouble || !this.plays(target.game)) return false;
    return latest?.target !== target || !latest.isComplete;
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
    this.interruption?.abort();
    this.interruption = undefined;
    if (target && !this.trouble?.isFatal) this.trouble = undefined;
    this.carryOn();
  }

  setWaiting(isWaiting: boolean): void {
    if (isWaiting === this.isWaiting) return;
    this.isWaiting = isWaiting;
    this.carryOn();
  }

  /** Runs something that would otherwise wait behind the endless search. A new target aborts it. */
  async interrupt(task: (engine: Engine, signal: AbortSignal) => Promise<void>): Promise<void> {
    if (!this.running) return;
    const { engine, analyser } = this.running;
    this.interruption?.abort();
    const own = (this.interruption = new AbortController());
    analyser.stop();
    await task(engine, own.signal).catch((error: unknown) => this.fail(engine, error));
    if (this.interruption !== own) return;
    this.interruption = undefined;
    this.carryOn();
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

  private carryOn(): void {
    if (this.interruption) return;
    this.running?.analyser.stop();
    this.isSearching = false;
    if (!this.target || this.trouble) return;
    if (!this.running) void this.start();
    else if (this.hasWork && !this.isStarting && !this.isWaiting)
      this.search(this.running.analyser, this.target);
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

  private search(analyser: Analyser, target: Target): void {
    const { engine } = this;
    const findings = this.latest?.target === target ? this.latest : new Findings(target);
    findings.resume();
    this.latest = findings;
    this.isSearching = true;
    analyser.analyse(target.request, {
      onReport: (report, isFinal) => {
        findings.take(report, isFinal);
        this.isSearching = !isFinal;
        this.remember(target.position, report);
        if (report.lines.length > 0)
          this.givesOnlyMoves = !report.lines[0].score && this.scoresVersion === 0;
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
