// A database of games of any kinds, in one file. Ids start at 1, are never used twice, and outlive
// edits, compacting and rebuilding. Every call sees the latest commit of any process.
//
//   const database = await Database.open('games.kdb', { create: true });
//   await database.importFile('twic.zip');
//   const { moves } = database.explore(game, game.start());
import { realpath } from 'node:fs/promises';
import type { ListQuery } from '../collections/collection';
import type { GameSource } from '../collections/game-source';
import { unwrap } from '../common/result';
import type { Game, Move, Position } from '../games/game';
import { defaultGame, findGame } from '../games/registry';
import type { Knowledge } from '../knowledge/knowledge';
import { isSameFile } from '../storage/atomic-write';
import { completePlayer, countGames } from './asking/counts';
import { findDuplicates } from './asking/duplicates';
import { explore } from './asking/explorer';
import { SlotFilter } from './asking/filter';
import { listIds } from './asking/listing';
import { mainLines, type ResultLine } from './asking/main-lines';
import { leavesAt } from './asking/positions';
import { Searcher } from './asking/search';
import { commitEdits, type Edits } from './edits';
import { exportGames, sourceOf, storedGames, type ExportOptions } from './export';
import { isDatabase } from './file';
import { listImports, listProblems, undoImport } from './import/history';
import { Importer, type ImportOptions } from './import/importer';
import { fileSource, gamesSource, type Games, type ImportSource } from './import/sources';
import type {
  CheckResult,
  DatabaseInfo,
  DuplicateGroup,
  Explored,
  ExportResult,
  GameFilter,
  ImportProblem,
  ImportResult,
  ListedGame,
  PastImport,
  PlayerName,
  Search,
} from './queries';
import { Connection } from './storage/connection';
import { explained } from './storage/errors';
import { listedAt, type Slot, type Snapshot } from './storage/snapshot';
import { Store } from './storage/store';
import { Task, type Work } from './task';
import { backUp } from './upkeep/backup';
import { check, refuseDamaged, sizeOf } from './upkeep/check';
import { compact } from './upkeep/compact';
import { rebuild } from './upkeep/rebuild';

export interface OpenOptions extends Work {
  /** Makes the file if there is none. */
  readonly create?: boolean;
}

export class Database implements Knowledge {
  private readonly store: Store;
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<unknown>>();
  private isChecked = false;

  /** `path` is empty for a temporary database. */
  private constructor(
    readonly path: string,
    connection: Connection,
  ) {
    this.store = new Store(connection, path || 'the temporary database');
  }

  /** Indexes that another release made are rebuilt first, and `onProgress` reports on that. */
  static async open(path: string, options: OpenOptions = {}): Promise<Database> {
    const database = new Database(
      path,
      await Connection.open(path, options.create ? 'create' : 'write'),
    );
    const { store } = database;
    try {
      if (!store.hasCurrentIndexes) {
        if (database.isReadOnly)
          throw new Error(
            `cannot open ${path}: its indexes must be rebuilt for this release, and it is read-only`,
          );
        await database.change(options, (task) => rebuild(store, task, true));
      }
      return database;
    } catch (error) {
      await database.close();
      throw explained(error, path, 'open');
    }
  }

  /** It leaves nothing behind, even if the process is killed. */
  static async temporary(): Promise<Database> {
    return new Database('', await Connection.temporary());
  }

  /** Cancels any work that is running. A commit that has been asked for is finished first. */
  async close(): Promise<void> {
    this.closing.abort(new Error(`${this.store.name} is closed`));
    await Promise.allSettled(this.running);
    this.store.connection.close();
  }

  get isReadOnly(): boolean {
    return this.store.connection.isReadOnly;
  }

  /** It changes whenever the games do. */
  get revision(): number {
    return this.store.read(({ revision }) => revision);
  }

  get count(): number {
    return this.store.read(({ count }) => count);
  }

  /** Chess, unless there are only other games: then the commonest. */
  get usualGame(): Game {
    const ids = Object.keys(this.store.read(countGames));
    return ids.length === 0 || ids.includes(defaultGame.id)
      ? defaultGame
      : unwrap(findGame(ids[0]));
  }

  info(): DatabaseInfo {
    const { connection } = this.store;
    return this.store.read((snapshot) => {
      const imports = listImports(connection);
      return {
        games: snapshot.count,
        byGame: countGames(snapshot),
        bytes: sizeOf(connection),
        formatVersion: connection.formatVersion,
        imports: imports.length,
        unfinishedImports: imports.filter(({ isFinished }) => !isFinished).length,
      };
    });
  }

  /** Every id, in order. The array is shared, and must not be changed. */
  order(): Uint32Array {
    return this.store.read(({ order }) => order);
  }

  has(id: number): boolean {
    return this.store.read((snapshot) => snapshot.find(id) !== undefined);
  }

  /** The games that pass both the list's filters and the search, in the list's order. */
  ids(query: ListQuery = {}, search?: Search, work: Work = {}): Promise<Uint32Array> {
    return this.run(work, (task) =>
      listIds(this.store, query, search && this.searcher(search), task),
    );
  }

  /** A game that has been deleted gives `undefined`. */
  summaries(ids: Iterable<number>): (ListedGame | undefined)[] {
    return this.store.read((snapshot) =>
      Array.from(ids, (id) => snapshot.find(id)).map((found) => found && listedAt(found)),
    );
  }

  read(id: number): GameSource {
    return this.store.read((snapshot) => sourceOf(this.store.gameAt(this.slotOf(snapshot, id))));
  }

  /** A game that has been deleted gives `undefined`. */
  readMany(ids: Iterable<number>): (GameSource | undefined)[] {
    return this.store.read((snapshot) =>
      Array.from(ids, (id) => snapshot.find(id)).map(
        (found) => found && sourceOf(this.store.gameAt(found)),
      ),
    );
  }

  /** Far quicker than `read` for many games. Those that have gone are left out. */
  async *sources(ids: Iterable<number> = this.order()): AsyncGenerator<GameSource> {
    const games = storedGames(this.store, Uint32Array.from(ids), this.task());
    for await (const { before: _before, after: _after, ...source } of games) yield source;
  }

  /** Of every game of one kind, or of those that a search finds. */
  async *mainLines(game: Game, search: Search = {}): AsyncGenerator<ResultLine> {
    yield* mainLines(this.store, await this.ids({}, { ...search, game: game.id }), this.task());
  }

  /** A game counts once for a position, with the move that it played at its first visit. */
  explore(game: Game, position: Position, filter?: GameFilter, topGames = 15): Explored {
    return this.store.read((snapshot) =>
      explore(snapshot, game, position, new SlotFilter(filter), topGames),
    );
  }

  async lookUp(game: Game, position: Position): Promise<Explored | undefined> {
    const explored = this.explore(game, position, {}, 0);
    return explored.results.games > 0 ? explored : undefined;
  }

  /** The least number of `moves` after which the position is in no game. `except` is a game's id. */
  leavesAt(
    game: Game,
    start: Position,
    moves: readonly Move[],
    { except, filter }: { except?: number; filter?: GameFilter } = {},
  ): number | undefined {
    return this.store.read((snapshot) =>
      leavesAt(snapshot, { game, start, moves }, new SlotFilter(filter), except),
    );
  }

  /** The plies of a game's main line before the search's pattern or material, or else its position. */
  matchPly(id: number, search: Search): number | undefined {
    return this.store.read((snapshot) => this.searcher(search).plyOf(this.slotOf(snapshot, id)));
  }

  /** Those with the most games first. */
  completePlayer(prefix: string, limit = 10): PlayerName[] {
    return this.store.read((snapshot) => completePlayer(snapshot, prefix, limit));
  }

  duplicates(work: Work = {}): Promise<DuplicateGroup[]> {
    return this.run(work, (task) => findDuplicates(this.store, task));
  }

  /** Returns the first of `count` ids that no other game will get. */
  reserveIds(count: number): Promise<number> {
    return this.change({}, () =>
      this.store.write((transaction) => () => transaction.takeIds(count)),
    );
  }

  /** All of the edits are saved, or none. Returns the ids of the games that were added. */
  commit(edits: Edits): Promise<Uint32Array> {
    return this.change({}, () => commitEdits(this.store, edits, new Task()));
  }

  /** Takes any file of games, or another database. It goes on where an unfinished import of the file stopped. */
  importFile(path: string, options: ImportOptions = {}): Promise<ImportResult> {
    return this.change({ signal: options.signal }, async (task) => {
      const run = (source: ImportSource): Promise<ImportResult> =>
        new Importer(this.store, source, options, task).run();
      if (!isDatabase(path)) return run(await fileSource(path, options));
      if (await isSameFile(path, this.path)) throw new Error(`${path} is the database itself`);
      const other = await Database.open(path);
      try {
        const file = { path: await realpath(path), stamp: String(other.revision) };
        const order = other.order();
        return await run(
          gamesSource(path, storedGames(other.store, order, task), order.length, file),
        );
      } finally {
        await other.close();
      }
    });
  }

  /** `name` labels these games in the list of imports. */
  importGames(
    games: Games,
    options: ImportOptions & { readonly name?: string } = {},
  ): Promise<ImportResult> {
    const source = gamesSource(
      options.name ?? 'games',
      games,
      Array.isArray(games) ? games.length : Infinity,
    );
    return this.change({ signal: options.signal }, (task) =>
      new Importer(this.store, source, options, task).run(),
    );
  }

  imports(): PastImport[] {
    return this.store.read(() => listImports(this.store.connection));
  }

  problems(importId: number, start = 0, count = 1000): ImportProblem[] {
    return this.store.read(() => listProblems(this.store.connection, importId, start, count));
  }

  /** Removes the games that an import added, but not those edited since. Returns their number. */
  undoImport(importId: number): Promise<number> {
    return this.change({}, (task) => undoImport(this.store, importId, task));
  }

  /** Replaces a file all at once. */
  export(path: string, options: ExportOptions = {}): Promise<ExportResult> {
    return this.run(options, (task) => exportGames(this.store, path, options, task));
  }

  backUp(path: string, work: Work = {}): Promise<void> {
    return this.run(work, (task) => {
      if (!this.path) throw new Error('a temporary database cannot be backed up');
      return backUp(this.path, path, task, work);
    });
  }

  check(work: Work = {}): Promise<CheckResult> {
    return this.run(work, (task) => check(this.store, task));
  }

  compact(work: Work = {}): Promise<void> {
    return this.change(work, (task) => compact(this.store, task));
  }

  rebuild(work: Work = {}): Promise<void> {
    return this.change(work, (task) => rebuild(this.store, task));
  }

  private searcher(search: Search): Searcher {
    return new Searcher(search, () => this.usualGame);
  }

  private slotOf(snapshot: Snapshot, id: number): Slot {
    const found = snapshot.find(id);
    if (!found) throw new Error(`${this.store.name} has no game ${id}`);
    return found;
  }

  private task(work?: Work): Task {
    return new Task(work, this.closing.signal);
  }

  /** Runs work that `close` must wait for. */
  private async run<T>(work: Work, job: (task: Task) => Promise<T>): Promise<T> {
    this.closing.signal.throwIfAborted();
    const done = job(this.task(work));
    this.running.add(done);
    return done.finally(() => this.running.delete(done));
  }

  private change<T>(work: Work, job: (task: Task) => Promise<T>): Promise<T> {
    return this.run(work, (task) => {
      try {
        if (!this.isChecked) refuseDamaged(this.store.connection);
      } catch (error) {
        throw explained(error, this.store.name, 'write to');
      }
      this.isChecked = true;
      return job(task);
    });
  }
}
