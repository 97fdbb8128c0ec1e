import {
  bySide,
  describeOutcome,
  opponent,
  type Game,
  type Move,
  type Position,
  type Side,
} from '../../src-engine/games/game';
import type { Engine } from '../../src-engine/engines/engine';
import { MAX_LEVEL } from '../../src-engine/engines/builtin/levels';
import { viewOf } from '../../src-engine/games/registry';
import type { CellId } from '../../src-engine/games/view';
import type { TimeControls } from '../../src-engine/play/clock';
import { lastPosition } from '../../src-engine/play/game-record';
import { LiveGame, type GameStatus } from '../../src-engine/play/live-game';
import { resolvePremove } from '../../src-engine/play/premove';
import { EnginePlayer } from '../../src-engine/play/engine-player';
import type { GameRecord } from '../../src-engine/records/record';
import { SlotEngine } from '../engines/slot-engine';
import { remoteBook } from '../state/books';
import { dialogs } from '../state/dialogs.svelte';
import { environment } from '../state/environment.svelte';
import { notices } from '../state/notices.svelte';
import type { OpenGame } from '../state/open-game.svelte';
import { sound } from './sound';

export interface Pairing {
  readonly game: Game;
  readonly start?: Position;
  /** The user's side. */
  readonly side: Side;
  /** Absent for a second person. */
  readonly engine?: {
    readonly id: string;
    readonly name: string;
    readonly level?: number;
    readonly ponders?: boolean;
    /** The id of its opening book. */
    readonly book?: string;
  };
  /** The user's time control, then the opponent's. */
  readonly controls: TimeControls;
}

const MOVE_MS = 1000;
const DELAY_MS = 300;

async function openOpponent({ id, level }: NonNullable<Pairing['engine']>): Promise<Engine> {
  const engine = new SlotEngine(id);
  try {
    await engine.describe();
    if (level) await engine.setOption('Level', level);
    if (level) await engine.setOption('Seed', Math.floor(Math.random() * 2 ** 31));
    return engine;
  } catch (error) {
    await engine.close();
    throw error;
  }
}

/** A game that is being played in the window. */
export class PlaySession {
  readonly liveGame: LiveGame;
  status: GameStatus = $state.raw({ kind: 'paused' });
  /** The answer to the last request, until the next move. */
  remark: string | undefined = $state();
  hint: { readonly position: Position; readonly move: Move } | undefined = $state.raw();
  /** The cells of a move that waits for the user's turn. */
  premove: readonly CellId[] = $state.raw([]);
  private readonly adviser = new EnginePlayer(() =>
    openOpponent({ id: 'builtin', name: '', level: MAX_LEVEL }),
  );

  /** It begins paused. */
  constructor(
    readonly pairing: Pairing,
    readonly open: OpenGame,
    private readonly onOver: (record: GameRecord) => void,
  ) {
    const { game, side, engine } = pairing;
    const controls = bySide(side, ...pairing.controls);
    const engines = bySide(
      side,
      undefined,
      engine &&
        new EnginePlayer(
          () => openOpponent(engine),
          engine.ponders,
          engine.book ? remoteBook(engine.book) : undefined,
        ),
    );
    // Sowing and long captures take longer to watch.
    const delayMs = viewOf(game).steps ? 2 * DELAY_MS : DELAY_MS;
    this.liveGame = new LiveGame(
      { record: () => open.record, update: (record, status) => this.update(record, status) },
      { engines, controls, moveMs: MOVE_MS, delayMs },
    );
    open.referee = {
      accepts: () => this.isLive && this.liveGame.awaitsPerson,
      play: (move) => this.liveGame.play(move),
    };
  }

  get isOver(): boolean {
    return this.status.kind === 'over';
  }

  get takesPremoves(): boolean {
    return environment.preferences.allowsPremoves && this.isLive && !this.liveGame.awaitsPerson;
  }

  get headline(): string {
    const { status, open, pairing } = this;
    if (status.kind === 'over') return describeOutcome(open.game, status.outcome);
    if (status.kind === 'paused') return 'Paused';
    if (status.kind === 'starting') return 'Starting…';
    const { turn } = lastPosition(open.record);
    if (!pairing.engine) return `${open.game.sides[turn]} to move`;
    return turn === pairing.side ? 'Your move' : 'The engine is thinking…';
  }

  /** Whether the game is going on, and the board shows where it stands. */
  private get isLive(): boolean {
    const { status, open } = this;
    return status.kind === 'playing' && open.node.position === lastPosition(open.record);
  }

  takeBack(): void {
    this.premove = [];
    if (!this.liveGame.takeBack()) this.remark = 'There is no move to take back.';
  }

  async askHint(): Promise<void> {
    const { record, game } = this.open;
    const position = lastPosition(record);
    const move = await this.adviser.hint(record).catch((error: unknown) => {
      void this.adviser.close();
      if (!this.isOver) notices.report(error);
    });
    if (!move || position !== lastPosition(this.open.record)) return;
    this.hint = { position, move };
    this.remark = `Try ${environment.styled(game).makeMove(position, move)}.`;
  }

  async offerDraw(): Promise<void> {
    const { sides } = this.open.game;
    const side = this.liveGame.sideToMove;
    const isHeard =
      this.pairing.engine ??
      (await dialogs.ask(
        'Draw offer',
        `${sides[side]} offers a draw. Does ${sides[opponent(side)]} accept?`,
        [{ id: 'accept', label: 'Accept', kind: 'primary' }],
      ));
    if (!isHeard || !this.liveGame.offerDraw()) this.remark = 'The draw is declined.';
  }

  async resign(): Promise<void> {
    const side = this.pairing.engine ? this.pairing.side : this.liveGame.sideToMove;
    const text = `${this.open.game.sides[side]} loses the game.`;
    if (await dialogs.ask('Resign?', text, [{ id: 'resign', label: 'Resign', kind: 'danger' }]))
      this.liveGame.resign(side);
  }

  close(): void {
    void this.liveGame.close();
    void this.adviser.close();
  }

  private playPremove(): void {
    const { premove, open } = this;
    if (premove.length === 0 || !open.takesMoves) return;
    this.premove = [];
    const move = resolvePremove(open.game, open.node.position, premove);
    if (move) this.liveGame.play(move);
  }

  private update(record: GameRecord, status: GameStatus): void {
    if (status.kind !== 'playing' || !this.isLive) this.premove = [];
    // The turn must first have been handed over, with its clock.
    if (this.premove.length > 0) setTimeout(() => this.playPremove());
    const hasMoved = lastPosition(record) !== lastPosition(this.open.record);
    if (hasMoved || status.kind === 'over') {
      this.remark = this.hint = undefined;
      if (environment.preferences.playsSounds) sound(status.kind === 'over' ? 'end' : 'move');
    }
    if (record !== this.open.record) this.open.follow(record);
    this.status = status;
    if (status.kind !== 'over') return;
    this.open.referee = undefined;
    this.onOver(record);
    void this.adviser.close();
  }
}
