import { makeSource, readSource } from '../collections/game-source';
import { Database } from '../database/database';
import type {
  CheckResult,
  DatabaseInfo,
  DuplicateGroup,
  Explored,
  ExportResult,
  GameFilter,
  ImportProblem,
  ImportProgress,
  ImportResult,
  ListedGame,
  PastImport,
  PlayerName,
  Search,
} from '../database/queries';
import type { Work } from '../database/task';
import type { Game, Position } from '../games/game';
import type { Knowledge } from '../knowledge/knowledge';
import type { Reading } from '../records/format';
import type { GameRecord } from '../records/record';

export interface ImportSettings {
  readonly keepDuplicates?: boolean;
  /** The game to assume where the file names none. */
  readonly game?: Game;
  /** In place of a guess. */
  readonly encoding?: string;
  /** Stopping keeps what has been committed, and gives a result that is not finished. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ImportProgress) => void;
}

export interface DatabaseEdits {
  readonly add?: readonly GameRecord[];
  readonly replace?: Iterable<readonly [id: number, record: GameRecord]>;
  readonly remove?: Iterable<number>;
}

/** A game's id outlives edits, compacting and rebuilding. Use a database on the main thread only. */
export interface GameDatabase extends Knowledge {
  info(): DatabaseInfo;
  /** Takes any file of games, or another database. It goes on where an unfinished import of the file stopped. */
  importFile(path: string, settings?: ImportSettings): Promise<ImportResult>;
  imports(): PastImport[];
  problems(importId: number, start?: number, count?: number): ImportProblem[];
  /** Returns the number of games removed. Those that have been edited since stay. */
  undoImport(importId: number): Promise<number>;

  explore(game: Game, position: Position, filter?: GameFilter, topGames?: number): Explored;
  /** Gives ids, in the database's order. With no search, all of them. */
  search(search?: Search, work?: Work): Promise<number[]>;
  /** The plies of a found game's main line before it matches. */
  matchPly(id: number, search: Search): number | undefined;
  completePlayer(prefix: string, limit?: number): PlayerName[];
  duplicates(work?: Work): Promise<DuplicateGroup[]>;
  /** A game that has been deleted gives `undefined`. */
  summaries(ids: Iterable<number>): (ListedGame | undefined)[];
  read(id: number): Reading;
  /** Saves all of the edits or none, and gives the ids of the games that were added. */
  commit(edits: DatabaseEdits): Promise<number[]>;

  /** In the format that the name says. It refuses to drop anything unless it `acceptsLoss`. */
  export(
    path: string,
    options?: Work & { readonly ids?: Iterable<number>; readonly acceptsLoss?: boolean },
  ): Promise<ExportResult>;
  backUp(path: string, work?: Work): Promise<void>;
  check(work?: Work): Promise<CheckResult>;
  compact(work?: Work): Promise<void>;
  rebuild(work?: Work): Promise<void>;
  close(): Promise<void>;
}

/** It throws if the file is damaged, newer than this release, or no database. */
export async function openDatabase(
  path: string,
  options?: Work & { readonly create?: boolean },
): Promise<GameDatabase> {
  const database = await Database.open(path, options);
  return {
    info: () => database.info(),
    importFile: (...args) => database.importFile(...args),
    imports: () => database.imports(),
    problems: (...args) => database.problems(...args),
    undoImport: (id) => database.undoImport(id),
    lookUp: (...args) => database.lookUp(...args),
    explore: (...args) => database.explore(...args),
    search: async (search, work) => [...(await database.ids({}, search, work))],
    matchPly: (...args) => database.matchPly(...args),
    completePlayer: (...args) => database.completePlayer(...args),
    duplicates: (work) => database.duplicates(work),
    summaries: (ids) => database.summaries(ids),
    read: (id) => readSource(database.read(id)),
    async commit({ add = [], replace = [], remove }) {
      const sources = Array.from(replace, ([id, record]) => [id, makeSource(record)] as const);
      return [...(await database.commit({ add: add.map(makeSource), replace: sources, remove }))];
    },
    export: (...args) => database.export(...args),
    backUp: (...args) => database.backUp(...args),
    check: (work) => database.check(work),
    compact: (work) => database.compact(work),
    rebuild: (work) => database.rebuild(work),
    close: () => database.close(),
  };
}
