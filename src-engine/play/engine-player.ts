import type { Engine, Limits, SearchControl, SearchRequest } from '../engines/engine';
import { requestAt } from '../analysis/request-at';
import type { Game, Move, Outcome } from '../games/game';
import { winningChances, type Score } from '../games/score';
import { bookMove } from '../knowledge/book-move';
import type { Knowledge } from '../knowledge/knowledge';
import type { GameRecord } from '../records/record';
import { concession, endOf, lastPosition } from './game-record';

const HINT_MS = 500;
const LEVEL_CHANCES = 0.05;
const LOSING_CHANCES = -0.3;
/** Before this, a level position is still worth playing. */
const EARLIEST_DRAW_PLY = 40;

function requestIn(record: GameRecord, limits: Limits): SearchRequest {
  return { ...requestAt(record, endOf(record).path, limits), isGame: true };
}

/** An engine that plays one side of a game. After a failure it is started again when next needed. */
export class EnginePlayer {
  private engine?: Promise<Engine>;
  private score?: Score;
  private isInBook = false;

  constructor(
    private readonly open: () => Engine | Promise<Engine>,
    private readonly ponders = false,
    /** Where it has moves, one is drawn by weight in place of a search. */
    private readonly book?: Knowledge,
  ) {}

  /** Resolves when the engine can move at once. */
  async ready(game: Game): Promise<Engine> {
    const isNew = !this.engine;
    const engine = await (this.engine ??= Promise.resolve().then(this.open));
    if (isNew) await engine.newGame(game.id);
    return engine;
  }

  /** A move, or the end of the game if the engine gives up. Absent if the search was stopped. */
  async choose(
    record: GameRecord,
    limits: Limits,
    control: SearchControl = {},
  ): Promise<Move | Outcome | undefined> {
    const engine = await this.ready(record.game);
    const known =
      this.book && (await bookMove(this.book, record.game, lastPosition(record), Math.random));
    this.isInBook = known !== undefined;
    if (known) {
      this.stopPondering();
      this.score = undefined;
      return control.signal?.aborted ? undefined : known;
    }
    const result = await engine.search(requestIn(record, limits), control);
    if (control.signal?.aborted) return undefined;
    const choice = concession(result, lastPosition(record).turn) ?? result.bestMove;
    if (!choice) throw new Error('the engine gave no move');
    this.score = result.lines[0]?.score;
    return choice;
  }

  async hint(record: GameRecord): Promise<Move | undefined> {
    const choice = await this.choose(record, { timeMs: HINT_MS });
    return typeof choice === 'string' ? choice : undefined;
  }

  /** Called after its own move, with the limits of its next. */
  ponder(record: GameRecord, limits: Limits): void {
    if (this.ponders && !this.isInBook)
      this.tell((engine) => engine.ponder?.(requestIn(record, limits)));
  }

  stopPondering(): void {
    if (this.ponders) this.tell((engine) => engine.stopPondering?.());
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

  /** An engine that has failed to open is reported by whatever opened it. */
  private tell(call: (engine: Engine) => void): void {
    this.engine?.then(call).catch(() => undefined);
  }
}
