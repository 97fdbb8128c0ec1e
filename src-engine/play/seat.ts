import type { Engine, Limits } from '../engines/engine';
import { requestAt } from '../analysis/request-at';
import type { Game, Move } from '../games/game';
import { winningChances, type Score } from '../games/score';
import type { GameRecord } from '../records/record';
import { endOf } from './game-record';

const LEVEL_CHANCES = 0.05;
const LOSING_CHANCES = -0.3;
/** Before this, a level position is still worth playing. */
const EARLIEST_DRAW_PLY = 40;

/** An engine's place at the board. After a failure the engine is started again when next needed. */
export class Seat {
  private engine?: Promise<Engine>;
  private score?: Score;

  constructor(private readonly open: () => Engine | Promise<Engine>) {}

  /** Resolves when the engine can move at once. */
  async ready(game: Game): Promise<Engine> {
    const isNew = !this.engine;
    const engine = await (this.engine ??= Promise.resolve().then(this.open));
    if (isNew) await engine.newGame(game.id);
    return engine;
  }

  /** Absent if the search was stopped. */
  async choose(
    record: GameRecord,
    limits: Limits,
    signal?: AbortSignal,
  ): Promise<Move | undefined> {
    const engine = await this.ready(record.game);
    const { bestMove, lines } = await engine.search(requestAt(record, endOf(record).path, limits), {
      signal,
    });
    if (signal?.aborted) return undefined;
    if (!bestMove) throw new Error('the engine gave no move');
    this.score = lines[0]?.score;
    return bestMove;
  }

  acceptsDraw(record: GameRecord): boolean {
    if (!this.score) return false;
    const chances = winningChances(record.game, this.score);
    if (this.score.kind === 'exact') return chances <= 0;
    return (
      chances <= (endOf(record).path.length >= EARLIEST_DRAW_PLY ? LEVEL_CHANCES : LOSING_CHANCES)
    );
  }

  async close(): Promise<void> {
    const { engine } = this;
    this.engine = undefined;
    await (await engine?.catch(() => undefined))?.close();
  }
}
