import type { GameId } from '../../src-engine/collections/collection';
import type { Move, Position } from '../../src-engine/games/game';
import { isFlippedFor } from '../../src-engine/games/registry';
import {
  Ending,
  lastPlyOf,
  obstacleTo,
  taskOf,
  type EndingSetup,
  type EndingState,
} from '../../src-engine/play/ending';
import { lineAt } from '../../src-engine/play/exact-lines';
import { endOf } from '../../src-engine/play/game-record';
import { addMoves } from '../../src-engine/records/edit';
import { rootNode, type Path } from '../../src-engine/records/record';
import type { StoredGameTab } from '../../src-main/contract/session';
import { sound } from '../play/sound';
import { environment } from '../state/environment.svelte';
import { definePart, type GameTab } from '../state/game-tab.svelte';
import { notices } from '../state/notices.svelte';
import { OpenGame } from '../state/open-game.svelte';
import type { TabPart } from '../state/tab';
import { mayTell } from './exact-part.svelte';
import { lookUpEnding } from './tables.svelte';

const DELAY_MS = 300;

/** An ending on a board of its own, so that attempts enter the game only if the user keeps them. */
export class EndingSession {
  readonly ending: Ending;
  readonly board: OpenGame;
  state: EndingState;
  /** A right move that the user has asked for, until the next move. */
  hint: { readonly position: Position; readonly move: Move } | undefined = $state.raw();

  constructor(
    readonly source: OpenGame,
    readonly path: Path,
    setup: EndingSetup,
  ) {
    const record = { ...source.record, root: rootNode(setup.start) };
    this.board = new OpenGame(record);
    this.ending = new Ending(setup, (state) => {
      const hasMoved = state.moves.length > this.state.moves.length;
      if (hasMoved && environment.preferences.playsSounds) sound('move');
      if (state.moves !== this.state.moves)
        this.board.follow(addMoves({ record, path: [] }, state.moves).record);
      [this.state, this.hint] = [state, undefined];
    });
    this.state = $state.raw(this.ending.state);
    this.board.referee = {
      accepts: () =>
        this.state.status.kind === 'asking' && this.board.path.length === this.state.moves.length,
      play: (move) => void this.ending.play(move),
    };
  }

  get canTakeBack(): boolean {
    return lastPlyOf(this.state, this.ending.setup.side) >= 0;
  }

  /** After a slip, it takes the move back first. */
  async showMove(): Promise<void> {
    if (this.state.status.kind === 'slipped') await this.ending.takeBack();
    const { status } = this.state;
    if (status.kind !== 'asking') return;
    this.board.goTo(endOf(this.board.record).path);
    this.hint = { position: this.board.node.position, move: status.sound[0] };
  }
}

class EndingPart implements TabPart {
  private latest: EndingSession | undefined = $state.raw();
  private wasFlipped = false;

  constructor(
    private readonly tab: GameTab,
    private readonly left: StoredGameTab['ending'],
  ) {}

  /** Another tool may take the board away. */
  get session(): EndingSession | undefined {
    return this.latest?.board === this.tab.overlay ? this.latest : undefined;
  }

  get isBusy(): boolean {
    return this.session !== undefined;
  }

  async start(open: OpenGame, left?: StoredGameTab['ending']): Promise<void> {
    const { tab } = this;
    if (!mayTell(tab, open)) return notices.refuse('finish this game or exercise first');
    const { game, path, record, node } = open;
    const line = lineAt(record, path);
    const answer = await lookUpEnding(line);
    if (tab.shown !== open || open.node.position !== node.position) return;
    if (!answer) return notices.refuse('no endgame table has this position');
    const obstacle = obstacleTo(answer);
    if (obstacle) return notices.refuse(`this ending cannot be played: ${obstacle}`);
    const task = taskOf(node.position, answer.exact);
    const side = left?.side ?? task.side;
    this.wasFlipped = tab.flipped;
    const setup = { game, start: node.position, line, lookUp: lookUpEnding, delayMs: DELAY_MS };
    await this.begin(new EndingSession(open, path, { ...setup, ...task, side }), left?.moves);
  }

  enterGame(_id: GameId, isFirst: boolean): void {
    const { current } = this.tab;
    if (isFirst && current && this.left) this.start(current, this.left).catch(notices.report);
  }

  stored(): Partial<StoredGameTab> {
    const { session, wasFlipped: flipped } = this;
    if (!session) return {};
    return { flipped, ending: { side: session.ending.setup.side, moves: session.state.moves } };
  }

  /** In a drawn ending, either side can be held. */
  async switchSides(): Promise<void> {
    if (!this.session) return;
    const { source, path, ending } = this.session;
    const side = ending.setup.side === 0 ? 1 : 0;
    await this.begin(new EndingSession(source, path, { ...ending.setup, side }));
  }

  /** Ends it, and adds its moves to the game that it came from. */
  keep(): void {
    const { session } = this;
    this.close();
    const { source, path, state } = session ?? {};
    if (source && path && state)
      source.edit(({ record }) => addMoves({ record, path }, state.moves));
  }

  leaveGame(): void {
    this.close();
  }

  close(): void {
    if (!this.latest) return;
    if (this.session) this.tab.overlay = undefined;
    [this.latest, this.tab.flipped] = [undefined, this.wasFlipped];
  }

  private begin(session: EndingSession, moves: readonly Move[] = []): Promise<void> {
    this.latest = session;
    this.tab.overlay = session.board;
    const { game, side } = session.ending.setup;
    this.tab.flipped = isFlippedFor(game, side);
    return session.ending.resume(moves);
  }
}

export const endingOf = definePart((tab, { ending }) => new EndingPart(tab, ending));
