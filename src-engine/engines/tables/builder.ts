// What a family supplies if its endgame tables can be built. `knowledge/endgames/building.ts` uses it.
import type { Game } from '../../games/game';
import type { TableProblem } from './problem';

export interface BuildProgress {
  /** From 0 to 1, counting the tables that were there already. */
  readonly share: number;
  /** The ending in hand, such as `KKMvKM`. */
  readonly table: string;
  /** An estimate. */
  readonly secondsLeft: number;
}

export interface BuildOptions {
  /** It is created if need be. By default it is `tables` in Kibitzer's home folder. */
  readonly folder?: string;
  /** One for each core by default. */
  readonly threads?: number;
  /** Cancels the build. Finished tables are kept, and the next build goes on from them. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: BuildProgress) => void;
  /** Called with each damaged table in the folder, which is built again. */
  readonly onProblem?: (problem: TableProblem) => void;
}

/** What a build would take. Sizes and times are estimates. */
export interface TablePlan {
  /** As in `BuiltTables`. */
  readonly positions: number;
  /** The folder has every table of up to this many pieces. 0 if it has none. */
  readonly builtPieces: number;
  /** From 0 to 1: how much of the build is in the folder already. */
  readonly builtShare: number;
  /** On disk, when all is built. */
  readonly bytes: number;
  /** For what is left. */
  readonly seconds: number;
  readonly memoryBytes: number;
}

export interface BuiltTables {
  readonly folder: string;
  /** From two pieces up, for one side to move, counting those where one side has every piece. */
  readonly positions: number;
  readonly byPieces: Readonly<Record<number, number>>;
  readonly files: number;
  /** How many of the files this build wrote. */
  readonly built: number;
  readonly bytes: number;
}

export type BuildSettings = BuildOptions & { readonly folder: string; readonly threads: number };

export interface TableBuilder {
  mostPieces(game: Game): number;
  plan(game: Game, pieces: number, settings: BuildSettings): TablePlan;
  build(game: Game, pieces: number, settings: BuildSettings): Promise<BuiltTables>;
}
