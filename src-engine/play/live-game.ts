// A game as it is played, for both the window and the terminal.
import type { Limits } from '../engines/engine';
import { opponent, type Move, type Outcome, type Side } from '../games/game';
import { mainLine, recordedClock } from '../records/navigate';
import type { GameRecord } from '../records/record';
import { Clock, type TimeControls } from './clock';
import { flagFall, lastPosition, takenBack, turnsOf, withEnding, withMove } from './game-record';
import type { EnginePlayer } from './engine-player';

export type GameStatus =
  | { readonly kind: 'starting' | 'playing' }
  /** With an error, because an engine has failed. */
  | { readonly kind: 'paused'; readonly error?: unknown }
  | { readonly kind: 'over'; readonly outcome: Outcome };

/** Whoever shows the game also keeps its record, and may annotate it meanwhile. */
export interface RecordKeeper {
  record(): GameRecord;
  update(record: GameRecord, status: GameStatus): void;
}

export interface GameSettings {
  /** By side. A person plays a side that has no engine. */
  readonly engines: readonly (EnginePlayer | undefined)[];
  readonly controls: TimeControls;
  /** How long an engine thinks while it has no running clock. */
  readonly moveMs: number;
  /** A wait, on nobody's clock, that lets a move be seen before an engine answers it. */
  readonly delayMs: number;
}

const SIDES = [0, 1] as const;

/** One game between people and engines: whose turn it is, the clocks, and how it ends. */
export class LiveGame {
  readonly clock: Clock;
  status: GameStatus = { kind: 'paused' };
  /** Aborted whenever what was being waited for no longer matters. */
  private turn = new AbortController();

  constructor(
    private readonly keeper: RecordKeeper,
    private readonly settings: GameSettings,
  ) {
    this.clock = new Clock(settings.controls, (side) => this.flag(side));
  }

  get people(): Side[] {
    return SIDES.filter((side) => !this.settings.engines[side]);
  }

  get sideToMove(): Side {
    return lastPosition(this.keeper.record()).turn;
  }

  get awaitsPerson(): boolean {
    return this.status.kind === 'playing' && this.people.includes(this.sideToMove);
  }

  /** Starts the game, or goes on after a pause. No clock runs until every engine is ready. */
  resume(): void {
    if (this.status.kind !== 'paused') return;
    this.enter({ kind: 'starting' });
    this.attempt(async (signal) => {
      for (const engine of this.settings.engines) await engine?.ready(this.keeper.record().game);
      if (!signal.aborted) this.proceed(this.keeper.record());
    });
  }

  pause(): void {
    if (!['starting', 'playing'].includes(this.status.kind)) return;
    this.stopPondering();
    this.enter({ kind: 'paused' });
  }

  /** A person's move, which must be legal. */
  play(move: Move): void {
    if (this.awaitsPerson) this.make(move);
  }

  takeBack(): boolean {
    const record = this.status.kind === 'playing' && takenBack(this.keeper.record(), this.people);
    if (!record) return false;
    this.stopPondering();
    this.clock.stop();
    for (const side of SIDES)
      this.clock.set(
        side,
        recordedClock(record.root, mainLine(record.root), side),
        turnsOf(record, side),
      );
    this.proceed(record);
    return true;
  }

  resign(side: Side): void {
    this.end({ winner: opponent(side), reason: 'resignation' });
  }

  /** Between two people, it is for the caller to ask first. */
  offerDraw(): boolean {
    const isAgreed = this.settings.engines.every(
      (engine) => engine?.acceptsDraw(this.keeper.record()) ?? true,
    );
    if (isAgreed) this.end({ reason: 'agreement' });
    return isAgreed;
  }

  async close(): Promise<void> {
    this.turn.abort();
    this.clock.stop();
    await Promise.all(this.settings.engines.map(async (engine) => engine?.close()));
  }

  private enter(status: GameStatus, record = this.keeper.record()): void {
    this.turn.abort();
    this.turn = new AbortController();
    this.clock.stop();
    this.status = status;
    this.keeper.update(record, status);
  }

  private attempt(task: (signal: AbortSignal) => Promise<void>): void {
    const { signal } = this.turn;
    task(signal).catch((error: unknown) => {
      if (signal.aborted) return;
      void this.close();
      this.enter({ kind: 'paused', error });
    });
  }

  private proceed(record: GameRecord): void {
    const position = lastPosition(record);
    const outcome = record.game.outcome(position);
    if (outcome) return this.end(outcome, record);
    this.enter({ kind: 'playing' }, record);
    const engine = this.settings.engines[position.turn];
    const isTimed = turnsOf(record, position.turn) > 0;
    if (!engine) return isTimed ? this.clock.start(position.turn) : undefined;
    this.attempt(async (signal) => {
      await new Promise((resolve) => setTimeout(resolve, this.settings.delayMs));
      if (signal.aborted) return;
      const onStart = (): void => {
        if (isTimed && !signal.aborted) this.clock.start(position.turn);
      };
      const limits = this.limitsFor(record, position.turn);
      const choice = await engine.choose(record, limits, { signal, onStart });
      if (typeof choice === 'string') this.make(choice);
      else if (choice) this.end(choice);
    });
  }

  private limitsFor(record: GameRecord, side: Side): Limits {
    const clocks = turnsOf(record, side) > 0 && this.clock.clocksFor(side);
    return clocks ? { clocks } : { timeMs: this.settings.moveMs };
  }

  private stopPondering(): void {
    for (const engine of this.settings.engines) engine?.stopPondering();
  }

  private make(move: Move): void {
    const record = this.keeper.record();
    const position = lastPosition(record);
    const side = position.turn;
    this.clock.stop();
    if (this.clock.hasFallen(side)) return this.flag(side);
    const endsTurn = record.game.play(position, move).turn !== side;
    if (endsTurn) this.clock.endTurn(side, turnsOf(record, side) > 0);
    const after = withMove(record, move, this.clock.left(side));
    this.proceed(after);
    if (endsTurn && this.status.kind === 'playing')
      this.settings.engines[side]?.ponder(after, this.limitsFor(after, side));
  }

  private flag(side: Side): void {
    const record = this.keeper.record();
    this.end(flagFall(record.game, lastPosition(record), side));
  }

  private end(outcome: Outcome, record = this.keeper.record()): void {
    if (this.status.kind === 'over') return;
    this.enter({ kind: 'over', outcome }, withEnding(record, outcome));
    void this.close();
  }
}
