import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Game } from '../games/game';
import { randomFor } from '../games/random';
import { findGame } from '../games/registry';
import { unwrap } from '../games/result';
import type { RecordFormat } from '../records/format';
import { formatFor } from '../records/formats';
import { BoardEngines, type Launch } from './board-engines';
import { MatchFile } from './match-file';
import { MatchGame, type GameControl } from './match-game';
import { pairsOf, type Fixture, type MatchPlan, type Shard } from './plan';
import { resultOf, type GameResult } from './result';
import { Scoreboard } from './scoreboard';

export interface MatchOptions extends Partial<Omit<GameControl, 'signal'>> {
  readonly launch: Launch;
  readonly concurrency?: number;
  readonly shard?: Shard;
  /** Games are appended to it, and those of this match that it already has are not played again. */
  readonly out?: { readonly path: string; readonly format?: RecordFormat };
  readonly onResult?: (result: GameResult, isFromFile: boolean) => void;
}

export const USUAL_STALL_MS = 300_000;

/** Equal for plans whose games belong together: the number of games and the test may change. */
function matchIdOf({
  game,
  entrants,
  isGauntlet,
  openings,
  seed,
  maxPlies,
  adjudication,
}: MatchPlan): string {
  const players = entrants.map(({ name, options, limits, timeControl, ...source }) => [
    name,
    options,
    limits,
    timeControl,
    source.kind,
    'command' in source && [source.command, source.args],
  ]);
  const facts = [
    game,
    players,
    isGauntlet,
    openings.map(({ position, moves }) => [position, moves]),
    seed,
    maxPlies,
    adjudication,
  ];
  const sorted = (_key: string, value: unknown): unknown =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.entries(value)
          .filter(([, each]) => each !== undefined)
          .sort()
      : value;
  return createHash('sha256').update(JSON.stringify(facts, sorted)).digest('hex').slice(0, 16);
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
    this.format = options.out?.format ?? formatFor(this.game);
    this.file = options.out && new MatchFile(options.out.path, this.format);
    setMaxListeners(0, this.stopper.signal);
  }

  /** Takes in the games that the file already has. It comes before `run`. */
  async recover(): Promise<void> {
    for await (const result of this.file?.recover(this.id, this.game) ?? [])
      if (this.scoreboard.add(result)) this.options.onResult?.(result, true);
  }

  async run(): Promise<void> {
    const fixtures = this.fixtures();
    const boards = Array.from({ length: this.options.concurrency ?? 1 }, (_, board) =>
      this.serve(board, fixtures).catch((error: unknown) => {
        // What goes wrong because of a stop is no news.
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
    const { launch, stallMs = USUAL_STALL_MS, whilePaused, isWatched } = this.options;
    const engines = new BoardEngines(launch, this.game, signal);
    try {
      for (let next = fixtures.next(); !next.done && !signal.aborted; next = fixtures.next()) {
        const { players, round } = next.value;
        const ready = await engines.ready(
          players,
          Math.floor(randomFor(this.plan.seed, round)() * 2 ** 30),
        );
        const game = (this.boards[board] = new MatchGame(this.game, this.plan, next.value));
        const end = await game.play(ready, { signal, stallMs, whilePaused, isWatched });
        if (!end) return;
        const record = game.recordOf(this.id, end);
        await this.file?.append(this.format.write(record));
        const result = resultOf(record) as GameResult;
        this.scoreboard.add(result);
        this.options.onResult?.(result, false);
        if (end.detail) await engines.drop(players[game.position.turn]);
        // Engines that answer at once would otherwise never let a stop be heard.
        await breathe();
      }
    } finally {
      await engines.close();
    }
  }
}
