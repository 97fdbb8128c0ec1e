// A database as a tab sees it. Edits wait in a draft, and Save commits them in one transaction.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type {
  Change,
  Collection,
  CollectionStatus,
  DatabaseStatus,
  GameId,
  GameIds,
  ListPage,
  SaveFailure,
  SaveOptions,
  Target,
} from '../../collections/collection';
import { isFiltered } from '../../collections/collection';
import { Draft } from '../../collections/draft';
import { makeSource, readSource, type GameSource } from '../../collections/game-source';
import { flagsOf, withFlag } from '../../collections/id-lists';
import { causeOf } from '../../storage/file-errors';
import { fingerprintOf, viewOf } from '../../storage/fingerprint';
import type { Database } from '../database';
import { exportGames } from './export';
import { Jobs } from './jobs';
import { select, summariesOf } from './listing';
import { isReordered, rebased, type Changes } from './rebase';
import type { SearchedQuery } from './types';

/** Deleted games are kept past a save, so that undo still works, while they are no more than this. */
const UNDOABLE_GAMES = 20_000;

export interface DatabaseSettings {
  onChange?(): void;
  onProblem?(message: string): void;
}

const fingerprintOfGame = ({ text }: GameSource): number =>
  fingerprintOf(viewOf(Buffer.from(text)));

function inodeAt(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

export class DatabaseCollection implements Collection {
  readonly draft = new Draft();
  /** For each edited game, the saved text from which the edit began. */
  readonly originals = new Map<GameId, number>();
  readonly jobs: Jobs;
  private revision = 0;
  /** Unlike `revision`, it stands still while a job only reports its progress. */
  private listRevision = 0;
  private generation = 0;
  private savedRevision = -1;
  private contents: Omit<DatabaseStatus, 'work'> = { hasUnfinishedImport: false, holds: [] };
  /** Writes to a file that was deleted or replaced would succeed, and be lost. */
  private readonly inode?: bigint;
  private isGone = false;
  private last?: { key: string; ids: Promise<Uint32Array> };
  /** Changes take turns, since adding and saving wait for the database. */
  private work: Promise<unknown> = Promise.resolve();
  private readonly closing = new AbortController();

  constructor(
    readonly database: Database,
    private readonly settings: DatabaseSettings = {},
  ) {
    this.jobs = new Jobs(database, () => {
      if (!this.jobs.current) this.takeStock();
      this.revision++;
      settings.onChange?.();
    });
    this.inode = inodeAt(database.path);
    this.follow();
  }

  get status(): CollectionStatus {
    const { revision, generation, draft } = this;
    const { path, isReadOnly } = this.database;
    return {
      revision,
      generation,
      games: draft.order.length,
      deleted: draft.deletedCount,
      isChanged: draft.isChanged,
      format: 'pgn',
      choices: {},
      file: {
        path,
        name: basename(path),
        encoding: 'utf-8',
        isImported: false,
        isReadOnly,
        progress: 1,
        indexing: false,
        conflict: this.isGone ? 'removed' : undefined,
      },
      database: { work: this.jobs.current, ...this.contents },
    };
  }

  async list(query: SearchedQuery, start: number, count: number): Promise<ListPage> {
    const { database, draft } = this;
    const all = await this.select(query);
    const ids = all.subarray(start, start + count);
    const rows = summariesOf(database, draft, ids).map((summary, at) => ({
      ...summary,
      id: ids[at],
      number: draft.placeOf(ids[at]) + 1,
      isChanged: draft.unsaved.has(ids[at]),
    }));
    return { total: all.length, rows };
  }

  async ids(query: SearchedQuery, start?: number, end?: number): Promise<Uint32Array> {
    return (await this.select(query)).slice(start, end);
  }

  async among(query: SearchedQuery, ids: GameIds): Promise<Uint32Array> {
    return withFlag(await this.select(query), flagsOf(ids, this.draft.nextId), 1).slice();
  }

  async locate(query: SearchedQuery, id: GameId): Promise<number> {
    return (await this.select(query)).indexOf(id);
  }

  read(id: GameId): Promise<GameSource> {
    return this.inTurn(() => this.draft.unsaved.get(id) ?? this.database.read(id));
  }

  readMany(ids: GameIds): Promise<(GameSource | undefined)[]> {
    return this.inTurn(() =>
      this.database.readMany(ids).map((saved, at) => this.draft.unsaved.get(ids[at]) ?? saved),
    );
  }

  add(games: readonly GameSource[], before?: GameId): Promise<Change> {
    return this.inTurn(async () => this.changed(await this.addNow(games, before)));
  }

  replace(id: GameId, game: GameSource): Promise<void> {
    return this.inTurn(() => {
      const saved = this.database.has(id) ? this.database.read(id) : undefined;
      if (saved && !this.draft.unsaved.has(id)) this.originals.set(id, fingerprintOfGame(saved));
      this.draft.replace(id, game);
      const record = saved && readSource(saved).record;
      if (record && makeSource(record).text === game.text) this.draft.unsaved.delete(id);
      this.changed();
    });
  }

  remove(ids: GameIds): Promise<Change> {
    return this.inTurn(() => this.changed(this.draft.remove(ids)));
  }

  move(ids: GameIds, before?: GameId): Promise<Change> {
    return this.inTurn(() => this.changed(this.draft.move(ids, before)));
  }

  revert(undo: number): Promise<Change> {
    return this.inTurn(() => this.changed(this.draft.revert(undo)));
  }

  restoreDeleted(): Promise<Change> {
    return this.inTurn(() => this.changed(this.draft.restoreDeleted()));
  }

  discard(): Promise<void> {
    return this.inTurn(() => {
      this.draft.discard();
      this.generation++;
      this.changed();
    });
  }

  /** Takes in what an import or another process has committed. */
  reload(): Promise<void> {
    return this.inTurn(() => {
      this.checkPlace();
      this.follow();
    });
  }

  /** Takes up the changes of an earlier run. A kill may have come just after they were saved. */
  resume(changes: Changes, originals: Iterable<readonly [GameId, number]>): void {
    const { database } = this;
    const unsaved = [...changes.unsaved].filter(
      ([id, { text }]) => !database.has(id) || database.read(id).text !== text,
    );
    for (const [id, fingerprint] of originals) this.originals.set(id, fingerprint);
    this.draft.reset(rebased(changes, database.order(), new Map(unsaved)));
    this.changed();
  }

  /** With a target, the games are written to that file, and the database stays as it is. */
  async save(options: SaveOptions, target?: Target): Promise<SaveFailure | undefined> {
    if (target) return this.export(await this.ids({}), options, target);
    return this.inTurn(() => this.commit()).then(
      () => undefined,
      (error: unknown) => ({ kind: 'system', message: causeOf(error) }),
    );
  }

  async export(
    ids: GameIds,
    options: SaveOptions,
    target: Target,
  ): Promise<SaveFailure | undefined> {
    const { unsaved } = await this.inTurn(() => this.draft.state);
    const listed = withFlag(Uint32Array.from(ids), flagsOf(this.draft.order, this.draft.nextId), 1);
    return exportGames(this.jobs, { ids: listed, unsaved, ...options, ...target });
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.jobs.cancel();
    await this.work;
    await this.database.close();
  }

  private async select(query: SearchedQuery): Promise<Uint32Array> {
    const { database, draft } = this;
    await this.inTurn(() => this.follow());
    if (!query.sort && !isFiltered(query)) return draft.order;
    const key = JSON.stringify([this.listRevision, query]);
    if (this.last?.key !== key)
      this.last = { key, ids: select(database, draft, query, this.closing.signal) };
    return this.last.ids;
  }

  private inTurn<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.work.then(task);
    this.work = result.catch(() => undefined);
    return result;
  }

  private changed<T = void>(result?: T): T {
    this.revision++;
    this.listRevision++;
    this.settings.onChange?.();
    return result as T;
  }

  private takeStock(): void {
    const { unfinishedImports, byGame } = this.database.info();
    this.contents = { hasUnfinishedImport: unfinishedImports > 0, holds: Object.keys(byGame) };
  }

  private checkPlace(): void {
    if (this.isGone === (inodeAt(this.database.path) !== this.inode)) return;
    this.isGone = !this.isGone;
    this.changed();
  }

  private follow(unsaved?: ReadonlyMap<GameId, GameSource>): void {
    const { database, draft } = this;
    if (this.closing.signal.aborted || (database.revision === this.savedRevision && !unsaved))
      return;
    this.savedRevision = database.revision;
    this.takeStock();
    draft.reset(rebased(draft, database.order(), unsaved));
    this.generation++;
    this.changed();
  }

  private async addNow(games: readonly GameSource[], before?: GameId): Promise<Change> {
    // The ids are the database's from the start, so that saving twice adds nothing twice.
    this.draft.nextId = Math.max(this.draft.nextId, await this.database.reserveIds(games.length));
    return this.draft.add(games, before);
  }

  /** Another program's edit of a game that was also edited here becomes a game of its own. */
  private async keepTheirEdits(): Promise<void> {
    const { database, draft } = this;
    for (const [id, ours] of draft.state.unsaved) {
      const theirs = this.originals.has(id) && database.has(id) ? database.read(id) : ours;
      if (theirs.text === ours.text || fingerprintOfGame(theirs) === this.originals.get(id))
        continue;
      await this.addNow([theirs], draft.order[draft.placeOf(id) + 1]);
      this.originals.delete(id);
      this.settings.onProblem?.(
        `another program also edited game ${draft.placeOf(id) + 1} of ${basename(database.path)}, so its version was kept after yours`,
      );
    }
  }

  private async commit(): Promise<void> {
    const { database, draft } = this;
    this.checkPlace();
    if (this.isGone) throw new Error('the database has been moved, removed or replaced');
    this.follow();
    await this.keepTheirEdits();
    const { state } = draft;
    if (draft.removed.length > UNDOABLE_GAMES) draft.forgetUndos();
    const removed = new Map([...draft.unsaved].filter(([id]) => !state.unsaved.has(id)));
    for (const id of draft.removed)
      if (!removed.has(id) && database.has(id)) removed.set(id, database.read(id));
    await database.commit({
      replace: state.unsaved,
      remove: withFlag(state.fileIds, flagsOf(state.order, state.nextId), 0),
      order: isReordered(state) ? state.order : undefined,
    });
    this.originals.clear();
    draft.reset({ ...state, fileIds: state.order, unsaved: new Map() });
    this.follow(removed);
  }
}
