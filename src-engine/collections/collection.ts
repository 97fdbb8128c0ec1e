// A collection is games with stable ids: a file, a database, or games that have no file yet. Edits wait in it
// until they are saved. An id outlives saving, sorting, deleting other games and reloading.
import type { Column, Summary } from '../records/summary';
import type { Archive, Encoding } from '../storage/types';
import type { GameSource, ReadChoices } from './game-source';

export type GameId = number;
export type GameIds = ArrayLike<GameId> & Iterable<GameId>;

export const FILTERS = [
  'player',
  'rating',
  'result',
  'event',
  'date',
  'round',
  'opening',
  'length',
] as const;
export type Filter = (typeof FILTERS)[number];

export interface ListQuery {
  readonly filter?: Partial<Record<Filter, string>>;
  readonly sort?: { readonly column: Column; readonly descending: boolean };
  /** What only a database can be asked. */
  readonly search?: object;
}

export function isFiltered({ filter = {}, search }: ListQuery): boolean {
  return search !== undefined || Object.values(filter).some((wanted) => wanted?.trim());
}

export interface GameRow extends Summary {
  readonly id: GameId;
  /** Its place in the whole collection, from 1. */
  readonly number: number;
  readonly isChanged: boolean;
}

export interface ListPage {
  /** How many games pass the filter. */
  readonly total: number;
  readonly rows: readonly GameRow[];
}

/** Games were added, removed or moved. */
export interface Change {
  /** `revert` takes this. */
  readonly undo: number;
  readonly ids: Uint32Array;
}

export interface CollectionStatus {
  /** Grows with every change, so that the later of two statuses can be recognised. */
  readonly revision: number;
  /** Grows whenever a game that was read earlier may now read differently. */
  readonly generation: number;
  readonly games: number;
  /** How many of the file's games a save would take out of it. */
  readonly deleted: number;
  readonly isChanged: boolean;
  readonly format: string;
  readonly choices: ReadChoices;
  readonly file?: FileStatus;
  readonly database?: DatabaseStatus;
}

export interface DatabaseWork {
  /** Such as `Importing`. */
  readonly name: string;
  /** From 0 to 1. */
  readonly progress: number;
  readonly detail?: string;
}

export interface DatabaseStatus {
  readonly work?: DatabaseWork;
  readonly hasUnfinishedImport: boolean;
  /** The ids of the games, such as `chess`, of which it has some. */
  readonly holds: readonly string[];
}

export interface FileStatus {
  readonly path: string;
  readonly name: string;
  readonly encoding: Encoding;
  /** Set where the user has overridden the guess. */
  readonly chosenEncoding?: Encoding;
  /** Says what is unsure about the guess. */
  readonly encodingDoubt?: string;
  readonly archive?: Archive;
  /** Says why the games end early. */
  readonly damage?: string;
  /** Such a file is in a binary format, and is never written. */
  readonly isImported: boolean;
  /** Whether saving needs another file. */
  readonly isReadOnly: boolean;
  /** From 0 to 1. */
  readonly progress: number;
  readonly indexing: boolean;
  /** What another program has done to it, which the collection does not show yet. */
  readonly conflict?: 'changed' | 'removed';
}

export interface Target {
  readonly path: string;
  readonly format: string;
}

export interface SaveOptions {
  /** Rewrites the whole file as UTF-8. */
  readonly toUtf8?: boolean;
  /** Replaces the file even though another program has changed it. */
  readonly overwrite?: boolean;
  /** Writes a format even though it cannot hold everything. */
  readonly acceptsLoss?: boolean;
  /** Writes games even though some of the file could not be read. `acceptsLoss` covers this. */
  readonly acceptsProblems?: boolean;
}

export interface SaveFailure {
  /** `stale` is `changed` for a file too large to have been kept in memory, which cannot be overwritten. */
  readonly kind: 'encoding' | 'changed' | 'stale' | 'loss' | 'system';
  readonly message: string;
}

/** A file answers at once, and a database may take its time. */
type Soon<T> = T | Promise<T>;

export interface Collection {
  readonly status: CollectionStatus;

  list(query: ListQuery, start: number, count: number): Soon<ListPage>;
  /** Those of the rows from `start` up to `end`. */
  ids(query: ListQuery, start?: number, end?: number): Soon<Uint32Array>;
  /** Those of `ids` that the query lists, in its order. */
  among(query: ListQuery, ids: GameIds): Soon<Uint32Array>;
  /** The game's row, or -1. */
  locate(query: ListQuery, id: GameId): Soon<number>;
  read(id: GameId): Promise<GameSource>;
  /** For going through many. A game that has gone or cannot be read gives `undefined`. */
  readMany(ids: GameIds): Promise<(GameSource | undefined)[]>;

  /** With no `before`, at the end. */
  add(games: readonly GameSource[], before?: GameId): Soon<Change>;
  /** A game that is put back as it was counts as untouched. */
  replace(id: GameId, game: GameSource): Promise<void>;
  remove(ids: GameIds): Soon<Change>;
  move(ids: GameIds, before?: GameId): Soon<Change>;
  /** Undoes a change. Reverting the change that it returns is a redo. */
  revert(undo: number): Soon<Change>;

  /** With a target, that is the collection's file from then on. After a failure, all is as it was. */
  save(options: SaveOptions, target?: Target): Promise<SaveFailure | undefined>;
  /** Writes some games to another file. */
  export(ids: GameIds, options: SaveOptions, target: Target): Promise<SaveFailure | undefined>;
  /** Waits for any save that is under way. */
  close(): Promise<void>;
}
