import type { Filter, GameId, GameIds } from '../../src-engine/collections/collection';
import { makeRuns, parseRuns, type IdRuns } from '../../src-engine/collections/id-runs';
import type { SearchedQuery } from '../../src-engine/database/tab/types';
import type { StoredGameTab } from '../../src-main/contract/session';
import type { RemoteCollection } from './remote-collection.svelte';

function setOf(ids: Iterable<GameId>): ReadonlySet<GameId> {
  return new Set(ids);
}

/** How a tab lists its games, and which of them are selected. */
export class GameList {
  query: SearchedQuery = $state.raw({});
  selection: ReadonlySet<GameId> = $state.raw(setOf([]));
  isTable = $state(false);
  /** The end of a range that stays put. */
  private anchor?: GameId;
  private stored?: { selection: ReadonlySet<GameId>; runs: IdRuns };

  constructor(
    private readonly collection: RemoteCollection,
    { query = {}, selection = [], isTable = false }: Partial<StoredGameTab> = {},
  ) {
    [this.query, this.isTable] = [query, isTable];
    this.select(parseRuns(selection));
  }

  get selectionRuns(): IdRuns {
    const { selection } = this;
    if (this.stored?.selection !== selection)
      this.stored = { selection, runs: makeRuns(Uint32Array.from(selection).sort()) };
    return this.stored.runs;
  }

  /** Games that the filter hides leave the selection. */
  async setFilter(filter: Filter, text: string): Promise<void> {
    const query = (this.query = {
      ...this.query,
      filter: { ...this.query.filter, [filter]: text },
    });
    const { selection } = this;
    if (selection.size < 2) return;
    const listed = await this.selected();
    if (this.query.filter === query.filter && this.selection === selection) this.select(listed);
  }

  select(ids: GameIds): void {
    this.selection = setOf(ids);
    this.anchor = ids[0];
  }

  toggle(id: GameId): void {
    const { selection } = this;
    this.selection = setOf(
      selection.has(id) ? [...selection].filter((other) => other !== id) : [...selection, id],
    );
    this.anchor = id;
  }

  async extendTo(id: GameId): Promise<void> {
    const [from, to] = await Promise.all([this.rowOf(this.anchor ?? id), this.rowOf(id)]);
    if (from < 0 || to < 0) return this.select([id]);
    this.selection = setOf(await this.idsAt(Math.min(from, to), Math.max(from, to) + 1));
  }

  async selectAll(): Promise<void> {
    this.select(await this.idsAt());
  }

  /** In the list's order. A game that the filter hides is never acted on. */
  selected(): Promise<Uint32Array> {
    return this.collection.call('among', this.query, Uint32Array.from(this.selection));
  }

  /** -1 if there is none. */
  rowOf(id: GameId): Promise<number> {
    return this.collection.call('locate', this.query, id);
  }

  idsAt(start?: number, end?: number): Promise<Uint32Array> {
    return this.collection.call('ids', this.query, start, end);
  }

  async idAt(row: number): Promise<GameId | undefined> {
    return row < 0 ? undefined : (await this.idsAt(row, row + 1)).at(0);
  }
}
