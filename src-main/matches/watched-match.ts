import { messageOf } from '../../src-engine/common/result';
import type { SavedEngine } from '../../src-engine/engines/saved';
import { matchOf } from '../../src-engine/matches/arrange';
import { ChangedEngineError } from '../../src-engine/matches/fingerprints';
import { gameCountOf } from '../../src-engine/matches/plan';
import type { GameResult } from '../../src-engine/matches/result';
import type { Match } from '../../src-engine/matches/runner';
import { stayAwake } from '../awake';
import type { FinishedGame, MatchNews } from '../contract/match';
import type { Tables } from '../endgames/tables';
import { launchEngine } from '../engines/launch';
import { liveBoard } from './live-board';
import { gamesPath, type StoredMatch } from './store';

const NEWS_EVERY_MS = 150;
const KEPT_WARNINGS = 20;

/** A match that the window follows. It opens paused, with whatever games its file has. */
export class WatchedMatch {
  readonly match: Match;
  readonly path: string;
  private readonly total: number;
  private finished: FinishedGame[] = [];
  private pause?: { promise: Promise<void>; end: () => void };
  private running?: Promise<void>;
  private timer?: ReturnType<typeof setInterval>;
  private warnings: readonly string[] = [];
  private error?: unknown;
  private allowSleep?: () => void;

  constructor(
    private readonly id: string,
    private readonly arranged: StoredMatch,
    tables: Pick<Tables, 'lookUp'>,
    private readonly tell: (news: MatchNews) => void,
    allowsChangedEngines = false,
  ) {
    this.path = gamesPath(id, arranged);
    this.total = gameCountOf(arranged.plan, arranged.shard);
    const { tablePieces = 0 } = arranged.plan.adjudication;
    this.match = matchOf(
      { ...arranged, out: this.path },
      {
        launch: launchEngine,
        endgames: {
          lookUp: async (game, position, line) =>
            game.census(position).pieces <= tablePieces
              ? tables.lookUp(line, arranged.tables)
              : undefined,
        },
        allowsChangedEngines,
        onWarning: (message) => this.warn(message),
        isWatched: true,
        whilePaused: () => this.pause?.promise,
        onResult: (result) => this.note(result),
      },
    );
  }

  get hasFailed(): boolean {
    return this.error !== undefined;
  }

  warn(message: string): void {
    this.warnings = [message, ...this.warnings].slice(0, KEPT_WARNINGS);
  }

  /** A pause takes hold after the moves that are being thought about. */
  setPaused(isPaused: boolean): void {
    this.endPause();
    if (isPaused) {
      let end = (): void => undefined;
      this.pause = { promise: new Promise((resolve) => (end = resolve)), end };
    } else {
      this.timer = setInterval(() => this.report(), NEWS_EVERY_MS);
      this.allowSleep = stayAwake();
      this.running ??= this.run();
    }
    this.report();
  }

  async close(): Promise<void> {
    this.match.stop();
    this.endPause();
    await this.running;
  }

  private endPause(): void {
    clearInterval(this.timer);
    this.allowSleep?.();
    this.pause?.end();
    this.pause = undefined;
  }

  private async run(): Promise<void> {
    await this.match.run().catch((error: unknown) => (this.error = error));
    clearInterval(this.timer);
    this.allowSleep?.();
    this.running = undefined;
    this.report();
  }

  private note({ round, names, winner, ending }: GameResult): void {
    const [{ estimate }] = this.match.scoreboard.standings;
    this.finished.push({ round, names, winner, ending, estimate });
    if (this.pause) this.report();
  }

  private report(): void {
    const { id, total, error, warnings, finished, match } = this;
    const { summary, accepted } = match.scoreboard;
    const isOver = !this.running && (summary.games >= total || accepted !== undefined);
    const status = isOver ? 'finished' : this.running && !this.pause ? 'running' : 'paused';
    const boards = match.boards.flatMap((board) => (board ? liveBoard(match.game, board) : []));
    this.finished = [];
    this.tell({
      id,
      status,
      error: error === undefined ? undefined : messageOf(error),
      hasChangedEngine: error instanceof ChangedEngineError,
      warnings,
      command: this.arranged.command,
      total,
      engineIds: match.plan.entrants.map((entrant) => (entrant as SavedEngine).id),
      summary,
      boards,
      finished,
    });
  }
}
