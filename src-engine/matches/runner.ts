// Plays a match's games, several at once, and records each so that the match can be resumed.
import { setMaxListeners } from 'node:events';
import { setImmediate as breathe } from 'node:timers/promises';
import { randomFor } from '../common/random';
import { unwrap } from '../common/result';
import type { Launch } from '../engines/log-file';
import { describeOutcome, type Game } from '../games/game';
import { findGame } from '../games/registry';
import type { RecordFormat } from '../records/format';
import { formatFor } from '../records/formats';
import { BoardEngines } from './board-engines';
import { Fingerprints } from './fingerprints';
import { MatchFile } from './match-file';
import { MatchGame, type GameControl } from './match-game';
import { matchIdOf } from './match-id';
import { pairsOf, USUAL_STALL_MS, type Fixture, type MatchPlan, type Shard } from './plan';
import { resultOf, type GameResult } from './result';
import { Scoreboard } from './scoreboard';

export interface MatchOptions extends Partial<Omit<GameControl, 'signal'>> {
  readonly launch: Launch;
  readonly concurrency?: number;
  readonly shard?: Shard;
  /** Games are appended to it, and those of this match that it already has are not played again. */
  readonly out?: { readonly path: string; readonly format?: RecordFormat };
  /** Whether to go on with an engine that has changed since the earlier games. */
  readonly allowsChangedEngines?: boolean;
  /** `verdict` says how a game ended, and is absent for one that was read from the file. */
  readonly onResult?: (result: GameResult, verdict?: string) => void;
}

/** Plays a plan's games, for the window and the command line alike. */
export class Match {
  readonly id: string;
  readonly game: Game;
  readonly scoreboard: Scoreboard;
  /** The game on each board. */
  readonly boards: (MatchGame | undefined)[] = [];
  private readonly stopper = new AbortController();
  private readonly format: RecordFormat;
  private readonly fingerprints: Fingerprints;
  private readonly file?: MatchFile;

  constructor(
    readonly plan: MatchPlan,
    private readonly options: MatchOptions,
  ) {
    this.id = matchIdOf(plan);
    this.game = unwrap(findGame(plan.game));
    this.scoreboard = new Scoreboard(
      plan.entrants.map(({ name }) => name),
      plan.sprt,
    );
    this.fingerprints = new Fingerprints(this.game, options.allowsChangedEngines);
    this.format = options.out?.format ?? formatFor(this.game);
    this.file = options.out && new MatchFile(options.out.path, this.format);
    setMaxListeners(0, this.stopper.signal);
  }

  /** Takes in the games that the file already has. It comes before `run`. */
  async recover(): Promise<void> {
    for await (const result of this.file?.recover(this.id, this.game) ?? []) {
      this.fingerprints.remember(result);
      if (this.scoreboard.add(result)) this.options.onResult?.(result);
    }
  }

  /** Rejects with a `ChangedEngineError` if an engine is not the one that played the games so far. */
  async checkEngines(): Promise<void> {
    for (const entrant of this.plan.entrants) await this.fingerprints.check(entrant);
  }

  async run(): Promise<void> {
    await this.checkEngines();
    const fixtures = this.fixtures();
    const boards = Array.from({ length: this.options.concurrency ?? 1 }, (_, board) =>
      this.serve(board, fixtures).catch((error: unknown) => {
        // Errors that a stop causes are not reported.
        if (this.stopper.signal.aborted) return;
        this.stop();
        throw error;
      }),
    );
    await Promise.allSettled(boards);
    await Promise.all(boards);
  }

  /** Games under way are dropped, and are played again on resuming. */
  stop(): void {
    this.stopper.abort();
  }

  private *fixtures(): Generator<Fixture> {
    for (const pair of pairsOf(this.plan, this.options.shard)) {
      const left = pair.filter(({ round }) => !this.scoreboard.has(this.id, round));
      // A pair that has begun is finished even when the test has been decided.
      if (!this.scoreboard.accepted || left.length < pair.length) yield* left;
    }
  }

  private async serve(board: number, fixtures: Generator<Fixture>): Promise<void> {
    const { signal } = this.stopper;
    const { stallMs = USUAL_STALL_MS, launch } = this.options;
    const control = { ...this.options, signal, stallMs };
    const engines = new BoardEngines(launch, this.game, this.fingerprints, control);
    try {
      for (let next = fixtures.next(); !next.done && !signal.aborted; next = fixtures.next()) {
        const { players, round } = next.value;
        const ready = await engines.ready(
          players,
          Math.floor(randomFor(this.plan.seed, round)() * 2 ** 30),
        );
        const fingerprints = players.map((player) => this.fingerprints.of(player));
        const game = (this.boards[board] = new MatchGame(this.game, this.plan, next.value));
        const end = await game.play(ready, control);
        if (!end) return;
        const record = game.recordOf(this.id, end, fingerprints);
        await this.file?.append(this.format.write(record));
        const result = resultOf(record) as GameResult;
        this.scoreboard.add(result);
        this.options.onResult?.(result, describeOutcome(this.game, end.outcome));
        if (end.detail) await engines.drop(players[game.position.turn]);
        // Yields, since engines that answer at once would otherwise never let a stop be handled.
        await breathe();
      }
    } finally {
      await engines.close();
    }
  }
}
