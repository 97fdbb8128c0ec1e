import type { Game } from '../../src-engine/games/game';
import { makeLine } from '../../src-engine/games/replay';
import { messageOf } from '../../src-engine/games/result';
import { makeScore, orientScore } from '../../src-engine/games/score';
import type { MatchGame } from '../../src-engine/matches/match-game';
import { gameCountOf } from '../../src-engine/matches/plan';
import type { GameResult } from '../../src-engine/matches/result';
import { Match } from '../../src-engine/matches/runner';
import type { FinishedGame, LiveBoard, MatchNews } from '../contract/match';
import { launchEngine } from '../engines/launch';
import { gamesPath, type StoredMatch } from './store';

const NEWS_EVERY_MS = 150;
const SHOWN_PLIES = 10;

function liveBoard(
  game: Game,
  { fixture, position, line, start, thoughts, clock }: MatchGame,
): LiveBoard {
  const move = line.at(-1)?.move;
  const players = ([0, 1] as const).map((side) => {
    const { position: from = position, report } = thoughts[side] ?? {};
    const best = report?.lines[0];
    return {
      name: fixture.players[side].name,
      leftMs: clock.controls[side] && clock.left(side),
      score: best?.score ? `${makeScore(orientScore(best.score, side))}/${report?.depth}` : '',
      line: makeLine(game, from, best?.moves.slice(0, SHOWN_PLIES) ?? []),
    };
  });
  const last = move
    ? { before: game.makePosition(line.at(-2)?.position ?? start), move }
    : undefined;
  return { round: fixture.round, position: game.makePosition(position), last, players };
}

/** A match that the window follows. It opens paused, with whatever games its file has. */
export class WatchedMatch {
  readonly match: Match;
  readonly path: string;
  private readonly total: number;
  private finished: FinishedGame[] = [];
  private pause?: { promise: Promise<void>; end: () => void };
  private running?: Promise<void>;
  private timer?: ReturnType<typeof setInterval>;
  private error?: string;

  constructor(
    private readonly id: string,
    { plan, concurrency }: StoredMatch,
    private readonly tell: (news: MatchNews) => void,
  ) {
    this.path = gamesPath(id, plan);
    this.total = gameCountOf(plan);
    this.match = new Match(plan, {
      launch: launchEngine,
      concurrency,
      out: { path: this.path },
      isWatched: true,
      whilePaused: () => this.pause?.promise,
      onResult: (result) => this.note(result),
    });
  }

  get hasFailed(): boolean {
    return this.error !== undefined;
  }

  /** A pause takes hold after the moves that are being thought about. */
  setPaused(isPaused: boolean): void {
    this.endPause();
    if (isPaused) {
      let end = (): void => undefined;
      this.pause = { promise: new Promise((resolve) => (end = resolve)), end };
    } else {
      this.timer = setInterval(() => this.report(), NEWS_EVERY_MS);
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
    this.pause?.end();
    this.pause = undefined;
  }

  private async run(): Promise<void> {
    await this.match.run().catch((error: unknown) => (this.error = messageOf(error)));
    clearInterval(this.timer);
    this.running = undefined;
    this.report();
  }

  private note(result: GameResult): void {
    const { elo, eloError } = this.match.scoreboard.summary.standings[0].estimate ?? {};
    this.finished.push({
      ...result,
      elo: elo === undefined || eloError === undefined ? undefined : [elo, eloError],
    });
    if (this.pause) this.report();
  }

  private report(): void {
    const { id, total, error, finished, match } = this;
    const { summary, accepted } = match.scoreboard;
    const isOver = !this.running && (summary.games >= total || accepted !== undefined);
    const stage = isOver ? 'finished' : this.running && !this.pause ? 'running' : 'paused';
    const boards = match.boards.flatMap((board) => (board ? liveBoard(match.game, board) : []));
    this.finished = [];
    this.tell({ id, stage, error, total, summary, boards, finished });
  }
}
