// All that reads endgame tables for the window. It blocks, so it runs in a process of its own.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { unwrap } from '../../src-engine/common/result';
import { prepareSearch } from '../../src-engine/engines/request';
import { listFolders } from '../../src-engine/engines/tables/folders';
import type { TableProblem } from '../../src-engine/engines/tables/problem';
import type { Game } from '../../src-engine/games/game';
import { findGame, games } from '../../src-engine/games/registry';
import {
  buildablePieces,
  buildTables,
  planTables,
} from '../../src-engine/knowledge/endgames/building';
import { EndgameTables } from '../../src-engine/knowledge/endgames/endgame-tables';
import type { ExactAnswer, GameLine } from '../../src-engine/play/exact-lines';
import type { FolderContents, SizedPlan } from '../contract/endgames';
import { piecesWithoutFiles } from './first-need';

export interface ReaderListener {
  damage(problem: TableProblem): void;
  /** From 0 to 1. */
  progress(fraction: number, secondsLeft?: number): void;
}

const EXTENSIONS = ['.rtbw', '.rtbz', '.kdt'];

function tableFilesIn(folder: string): { path: string; size: number; mtimeMs: number }[] {
  return listFolders([folder])
    .filter((path) => EXTENSIONS.includes(extname(path)))
    .map((path) => {
      const { size = 0, mtimeMs = 0 } = statSync(path, { throwIfNoEntry: false }) ?? {};
      return { path, size, mtimeMs };
    });
}

export class TableReader {
  /** By their folders. A match keeps those that it began with. */
  private readonly opened = new Map<string, EndgameTables>();
  private readonly building = new AbortController();

  constructor(private readonly listener: ReaderListener) {}

  async lookUp(
    folders: readonly string[],
    line: GameLine,
    leftOut: readonly string[],
  ): Promise<ExactAnswer | undefined> {
    const { game, position } = prepareSearch(line);
    const known = await this.open(folders, leftOut).lookUp(game, position);
    const moves = known?.moves.map(({ move, exact }) => ({ move, exact })) ?? [];
    return known?.exact && { exact: known.exact, moves };
  }

  piecesFor(folders: readonly string[], game: string): number {
    return new EndgameTables(folders).piecesFor(unwrap(findGame(game)));
  }

  /** The files have changed. */
  forget(): void {
    this.opened.clear();
  }

  /** Finds only the damage that shows in a file's name and size. */
  survey(folder: string): { contents: FolderContents; problems: TableProblem[] } {
    const tables = new EndgameTables([folder]);
    const files = tableFilesIn(folder);
    const served = games.filter((game) => tables.piecesFor(game) > piecesWithoutFiles(game));
    const isUnfinished = (game: Game): boolean => {
      const pieces = Math.min(tables.piecesFor(game), buildablePieces(game));
      return pieces > 0 && planTables(game, pieces, { folder }).builtPieces < pieces;
    };
    const contents = {
      pieces: Object.fromEntries(served.map((game) => [game.id, tables.piecesFor(game)])),
      unfinished: served.filter(isUnfinished).map(({ id }) => id),
      files: files.length,
      bytes: files.reduce((sum, { size }) => sum + size, 0),
      stamp: createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 16),
    };
    return { contents, problems: tables.problems };
  }

  /** Reads every table to its end. */
  check(folder: string): { stamp: string; problems: TableProblem[] } {
    const { bytes, stamp } = this.survey(folder).contents;
    const sizes = new Map(tableFilesIn(folder).map(({ path, size }) => [path, size]));
    const tables = new EndgameTables([folder]);
    let read = 0;
    tables.verify((path) => {
      this.listener.progress(read / (bytes || 1));
      read += sizes.get(path) ?? 0;
    });
    return { stamp, problems: tables.problems };
  }

  plan(folder: string, id: string): SizedPlan[] {
    const game = unwrap(findGame(id));
    const [least, most] = [piecesWithoutFiles(game) + 1, buildablePieces(game)];
    return Array.from({ length: Math.max(0, most - least + 1) }, (_, index) => ({
      pieces: least + index,
      ...planTables(game, least + index, { folder }),
    }));
  }

  async build(folder: string, game: string, pieces: number): Promise<void> {
    await buildTables(unwrap(findGame(game)), pieces, {
      folder,
      signal: this.building.signal,
      onProgress: ({ share, secondsLeft }) => this.listener.progress(share, secondsLeft),
    });
  }

  /** Cancelling is permanent, since each build has its own reader. */
  stopBuilding(): void {
    this.building.abort();
  }

  private open(folders: readonly string[], leftOut: readonly string[]): EndgameTables {
    const key = JSON.stringify([folders, leftOut]);
    const tables =
      this.opened.get(key) ??
      new EndgameTables(folders, (problem) => this.listener.damage(problem), leftOut);
    this.opened.set(key, tables);
    return tables;
  }
}
