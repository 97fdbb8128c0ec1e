import { Analyser } from '../../src-engine/analysis/analyser';
import { demandOf, sharedOptions, type Demand } from '../../src-engine/analysis/fairness';
import { messageOf } from '../../src-engine/common/result';
import {
  EngineError,
  type Engine,
  type EngineDescription,
  type LogEntry,
  type OptionValue,
  type Report,
} from '../../src-engine/engines/engine';
import { defaultValues } from '../../src-engine/engines/options';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game, Move, Position } from '../../src-engine/games/game';
import { orientScore, type Score } from '../../src-engine/games/score';
import { environment } from '../state/environment.svelte';
import { sentence } from '../state/notices.svelte';
import { Findings } from './findings.svelte';
import { kept } from './kept.svelte';
import { SlotEngine } from './slot-engine';
import type { Target } from './target';

/** A built-in engine that keeps dying is left for the user to restart. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_MS = 30_000;
const CHANCES_OPTION = 'UCI_ShowWDL';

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
  findings: Findings | undefined = $state.raw();
  pinned: Target | undefined = $state.raw();
  /** The options that were set for analysis, over the engine's own. */
  private tuned: Readonly<Record<string, OptionValue>> = $state.raw({});
  private hasScored = false;
  /** The board's target, which a pinned engine does not search. */
  private followed?: Target;
  private interruption?: AbortController;
  private running?: { engine: Engine; analyser: Analyser };
  private target?: Target;
  private restartTimes: number[] = [];

  constructor(
    saved: SavedEngine,
    readonly colour: string,
    private readonly onLog: (card: Card, entry: LogEntry) => void,
    private readonly countRunning: () => number,
  ) {
    this.saved = $state.raw(saved);
  }

  /** Lines are looked up by position, so that one is never shown for the wrong position. */
  findingsFor(position: Position): Findings | undefined {
    return this.findings?.target.position === position ? this.findings : undefined;
  }

  reportFor(position: Position): Report | undefined {
    return this.findingsFor(position)?.report;
  }

  /** The move that the other side would make if it were its turn, with the position for that. */
  threatAt(position: Position): { readonly position: Position; readonly move: Move } | undefined {
    const { target, report } = this.findings ?? {};
    const move =
      target?.kind === 'threat' &&
      target.origin.position === position &&
      report?.lines[0]?.moves[0];
    return target && move ? { position: target.position, move } : undefined;
  }

  /** From side 0's view. */
  scoreAt(game: Game, position: Position): Score | undefined {
    const score = kept.get(this.saved, game, position)?.report.lines[0].score;
    return score && orientScore(score, position.turn);
  }

  get demand(): Demand | undefined {
    return this.description && demandOf(this.description, { ...this.saved.options, ...this.tuned });
  }

  get isInterrupted(): boolean {
    return this.interruption !== undefined;
  }

  get hasWork(): boolean {
    const { target, findings } = this;
    if (!target || this.trouble || !this.plays(target.game)) return false;
    return findings?.target !== target || !findings.isComplete;
  }

  plays(game: Game): boolean {
    return this.description?.games.includes(game.id) ?? true;
  }

  get engine(): Engine | undefined {
    return this.running?.engine;
  }

  /** Starts the engine if need be. With no target it only stops searching. */
  follow(wanted: Target | undefined): void {
    const target = wanted && (this.pinned ?? wanted);
    this.followed = wanted;
    if (target && target === this.pinned && target === this.target && this.isSearching) return;
    this.target = target;
    if (target && this.findings?.target !== target) this.findings = this.findingsOf(target);
    this.interruption?.abort();
    this.interruption = undefined;
    if (target && !this.trouble?.isFatal) this.trouble = undefined;
    this.carryOn();
  }

  /** A pinned engine stays on its position while the board moves on. */
  togglePin(): void {
    this.pinned = this.pinned ? undefined : this.target;
    if (this.target !== this.followed) this.follow(this.followed);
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
    this.trouble = this.findings = undefined;
    this.follow(this.followed);
  }

  restartAfresh(): void {
    kept.forget(this.saved);
    this.restart();
  }

  close(): void {
    this.running?.analyser.stop();
    void this.running?.engine.close();
    [this.running, this.tuned] = [undefined, {}];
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
      this.follow(this.followed);
    } catch (error) {
      this.fail(engine, error);
    }
  }

  private findingsOf(target: Target): Findings {
    const { game, position, kind, request } = target;
    const earlier = kind === 'some moves' ? undefined : kept.get(this.saved, game, position);
    const hasAllLines = earlier && earlier.lines >= (request.limits?.lines ?? 1);
    return new Findings(target, hasAllLines ? earlier.report : undefined);
  }

  /** Sets what the window's analysis wants other than the engine's own options. */
  private tune(engine: Engine, description: EngineDescription): void {
    const { machineShare } = environment.preferences;
    const own = { ...defaultValues(description.options), ...this.saved.options };
    const wanted = {
      ...(CHANCES_OPTION in own &&
        this.saved.options?.[CHANCES_OPTION] === undefined && { [CHANCES_OPTION]: true }),
      ...(machineShare > 0 &&
        sharedOptions(description, environment.machine, machineShare, this.countRunning())),
    };
    const [before, after] = [this.tuned, wanted].map((options): typeof own => ({
      ...own,
      ...options,
    }));
    const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
    for (const name of changed)
      engine.setOption(name, after[name]).catch((error: unknown) => this.fail(engine, error));
    if (changed.length > 0) this.tuned = wanted;
  }

  private search(analyser: Analyser, target: Target): void {
    const { engine, description } = this;
    const { game, position, kind, request } = target;
    const findings = (this.findings =
      this.findings?.target === target ? this.findings : this.findingsOf(target));
    if (engine && description) this.tune(engine, description);
    findings.resume();
    this.isSearching = true;
    analyser.analyse(request, {
      onReport: (report, isFinal) => {
        findings.take(report, isFinal);
        this.isSearching = !isFinal;
        const lines = request.limits?.lines ?? 1;
        if (kind !== 'some moves')
          kept.put(this.saved, game, position, { report: findings.report ?? report, lines });
        if (report.lines.length === 0) return;
        this.hasScored ||= report.lines[0].score !== undefined;
        this.givesOnlyMoves = !this.hasScored;
      },
      onError: (error) => this.fail(engine, error),
    });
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
    this.findings = this.notice = undefined;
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
