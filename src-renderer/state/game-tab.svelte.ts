import type { GameId } from '../../src-engine/collections/collection';
import { makeSource } from '../../src-engine/collections/game-source';
import type { Problem } from '../../src-engine/records/format';
import { titleOf } from '../../src-engine/records/summary';
import type { StoredGameTab } from '../../src-main/contract/session';
import { GameList } from './game-list.svelte';
import { ListHistory } from './list-history';
import { notices } from './notices.svelte';
import type { OpenGame } from './open-game.svelte';
import { OpenGames } from './open-games';
import { RemoteCollection } from './remote-collection.svelte';
import type { Tab, TabPart } from './tab';

/** A collection's list, one of its games on the board, and the tools. */
export class GameTab implements Tab {
  readonly list: GameList;
  readonly games: OpenGames;
  readonly history = new ListHistory();
  readonly parts: TabPart[] = [];
  currentId: GameId | undefined = $state();
  current: OpenGame | undefined = $state.raw();
  /** Why the current game cannot be shown. */
  refusal: readonly Problem[] = $state.raw([]);
  /** A board that a tool shows in the game's place. */
  overlay: OpenGame | undefined = $state.raw();
  flipped = $state(false);
  tool: string | undefined = $state();
  isSaving = $state(false);
  /** The game last asked for, which may still be on its way. */
  private wanted?: GameId;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly collection: RemoteCollection,
    stored: Partial<StoredGameTab> = {},
  ) {
    this.list = new GameList(collection, stored);
    const isInUse = (open: OpenGame): boolean => this.parts.some((part) => part.uses?.(open));
    this.games = new OpenGames(collection, isInUse, stored.places);
    [this.flipped, this.tool, this.wanted] = [stored.flipped ?? false, stored.tool, stored.current];
    for (const make of partMakers) this.parts.push(make(this, stored));
    collection.onStatus = (earlier) => {
      const { generation, games } = collection.status;
      if (generation !== earlier.generation || (this.currentId === undefined && games > 0))
        this.inTurn(() => this.catchUp()).catch(notices.report);
    };
  }

  /** Games with no file. A game that is not `isContent` is not worth saving until it is edited. */
  static ofGames(games: readonly OpenGame[], isContent = true): GameTab {
    const sources = games.map(({ record }) => makeSource(record));
    const tab = new GameTab(
      RemoteCollection.create(isContent ? undefined : sources.shift(), sources),
    );
    for (const [id, open] of [...games.entries()].reverse()) tab.games.put(id, open);
    [tab.current, tab.currentId, tab.wanted] = [games[0], 0, 0];
    tab.list.select([0]);
    return tab;
  }

  get shown(): OpenGame | undefined {
    return this.overlay ?? this.current;
  }

  get title(): string {
    return (
      this.collection.status.file?.name ?? (this.current ? titleOf(this.current.record) : 'No game')
    );
  }

  get hint(): string | undefined {
    const game = this.current?.game;
    return this.collection.status.file?.path ?? (game && `${game.name}: ${this.title}`);
  }

  get isChanged(): boolean {
    return this.collection.isChanged && !this.parts.some((part) => part.isSavedElsewhere);
  }

  get isDatabase(): boolean {
    return this.collection.isDatabase;
  }

  get hasList(): boolean {
    const { file, games } = this.collection.status;
    return file !== undefined || games !== 1;
  }

  /** A tab that can give way to another without anyone missing it. */
  get isBlank(): boolean {
    const isUsed = this.current?.hasHistory || this.parts.some((part) => part.isBusy);
    return !this.hasList && !this.isChanged && !isUsed;
  }

  /** Work on the list goes one step at a time, since each step starts from the last one's result. */
  inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Puts a game on the board, and leaves the selection alone. */
  async show(id: GameId | undefined): Promise<void> {
    this.wanted = id;
    const opened = id === undefined ? { refusal: [] } : await this.games.get(id);
    if (this.wanted !== id) return;
    const open = 'open' in opened ? opened.open : undefined;
    const before = this.current;
    if (open !== before) for (const part of this.parts) part.leaveGame?.();
    [this.currentId, this.current] = [id, open];
    if (id !== undefined && open !== before)
      for (const part of this.parts) part.enterGame?.(id, !before);
    this.refusal = 'refusal' in opened ? opened.refusal : [];
  }

  select(id: GameId | undefined): Promise<void> {
    this.list.select(id === undefined ? [] : [id]);
    return this.show(id);
  }

  /** Goes through the list as it is shown. From a game that it hides, to its first. */
  step(by: number, extendsSelection = false): Promise<void> {
    return this.inTurn(async () => {
      const { list, wanted } = this;
      const row = wanted === undefined ? -1 : await list.rowOf(wanted);
      const { total } = await this.collection.call('list', list.query, 0, 0);
      const target = row < 0 && Number.isFinite(by) ? 0 : row + by;
      const id = await list.idAt(Math.min(total - 1, Math.max(0, target)));
      if (id === undefined) return;
      await (extendsSelection ? Promise.all([list.extendTo(id), this.show(id)]) : this.select(id));
    });
  }

  /** Shows the wanted game as the collection has it now, or if it has gone, the first that is listed. */
  async catchUp(): Promise<void> {
    const { wanted, collection, list } = this;
    const isThere =
      wanted !== undefined &&
      (collection.status.file?.indexing || (await collection.call('locate', {}, wanted)) >= 0);
    const id = isThere
      ? wanted
      : ((await list.idAt(0)) ?? (await collection.call('ids', {}, 0, 1)).at(0));
    if (this.wanted === wanted) await (isThere ? this.show(id) : this.select(id));
  }

  stored(): StoredGameTab {
    const { list, flipped, tool, currentId: current } = this;
    return Object.assign(
      {
        kind: 'games' as const,
        collection: this.collection.id,
        current,
        places: this.games.places,
        flipped,
        tool,
        query: list.query,
        selection: list.selectionRuns,
        isTable: list.isTable,
      },
      ...this.parts.map((part) => part.stored?.()),
    );
  }

  close(): Promise<void> {
    for (const part of this.parts) part.close();
    return this.collection.close();
  }
}

type MakePart<T = TabPart> = (tab: GameTab, stored: Partial<StoredGameTab>) => T;

const partMakers: MakePart[] = [];

/**
 * Gives every tab a part, and returns a function that gets a tab's part. Parts are made with their
 * tab, since Svelte does not track state that was made during the very effect that reads it.
 */
export function definePart<T extends TabPart>(make: MakePart<T>): (tab: GameTab) => T {
  const index = partMakers.push(make) - 1;
  return (tab) => tab.parts[index] as T;
}
