import type { GameId } from '../../src-engine/collections/collection';
import { makeSource, readSource } from '../../src-engine/collections/game-source';
import { messageOf } from '../../src-engine/common/result';
import type { Problem, Reading } from '../../src-engine/records/format';
import { nodesAlong } from '../../src-engine/records/navigate';
import type { Path } from '../../src-engine/records/record';
import { OpenGame } from './open-game.svelte';
import type { RemoteCollection } from './remote-collection.svelte';

/**
 * This many games keep their undo history and their engines' scores. Older ones keep only the
 * current move.
 */
const KEPT_GAMES = 100;
const KEPT_PLACES = 500;

export type Opened = { readonly open: OpenGame } | { readonly refusal: readonly Problem[] };

/** The games of a collection that have been on the board, the latest last. */
export class OpenGames {
  private readonly games = new Map<GameId, { open: OpenGame; generation: number }>();
  private readonly earlierPlaces: Map<GameId, Path>;

  constructor(
    private readonly collection: RemoteCollection,
    private readonly isInUse: (open: OpenGame) => boolean,
    places: Iterable<readonly [GameId, Path]> = [],
  ) {
    this.earlierPlaces = new Map(places);
  }

  get places(): [GameId, Path][] {
    const places = new Map(this.earlierPlaces);
    for (const [id, { open }] of this.games) places.set(id, open.path);
    return [...places].filter(([, path]) => path.length > 0).slice(-KEPT_PLACES);
  }

  has(id: GameId): boolean {
    return this.games.has(id);
  }

  idOf(wanted: OpenGame): GameId | undefined {
    return [...this.games].find(([, { open }]) => open === wanted)?.[0];
  }

  /** From now on, its edits go to the collection. */
  put(id: GameId, open: OpenGame, generation = this.collection.status.generation): OpenGame {
    open.onEdit = (record) => this.collection.edit(id, record);
    this.earlierPlaces.delete(id);
    this.games.delete(id);
    this.games.set(id, { open, generation });
    for (const [oldest, { open: other }] of this.games) {
      if (this.games.size <= KEPT_GAMES || oldest === id) break;
      if (other.hasHistory || this.isInUse(other)) continue;
      this.games.delete(oldest);
      this.earlierPlaces.set(oldest, other.path);
    }
    return open;
  }

  /** The game as the collection has it now. */
  async get(id: GameId): Promise<Opened> {
    const { generation } = this.collection.status;
    const before = this.games.get(id);
    if (before?.generation === generation) return { open: this.put(id, before.open) };
    const asked = before?.open.record;
    const { record, problems, ...guesses } = await this.read(id);
    const known = this.games.get(id)?.open;
    // An edit that was made during the reading is newer than it.
    if (known && (known.record !== asked || known.referee))
      return { open: this.put(id, known, generation) };
    if (!record) return { refusal: problems };
    if (known?.game === record.game) {
      if (makeSource(known.record).text !== makeSource(record).text) known.reload(record);
      [known.problems, known.guesses] = [problems, guesses];
      return { open: this.put(id, known, generation) };
    }
    const open = new OpenGame(record, problems, guesses);
    const path = known?.path ?? this.earlierPlaces.get(id) ?? [];
    open.goTo(path.slice(0, nodesAlong(record.root, path).length));
    return { open: this.put(id, open, generation) };
  }

  private async read(id: GameId): Promise<Reading> {
    try {
      return readSource(await this.collection.call('read', id));
    } catch (error) {
      return { problems: [{ line: 0, message: messageOf(error) }] };
    }
  }
}
