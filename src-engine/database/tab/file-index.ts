// A temporary database of an open file's games, so that the explorer needs no import.
import { setTimeout as wait } from 'node:timers/promises';
import type { GameId } from '../../collections/collection';
import type { GameSource } from '../../collections/game-source';
import { Database } from '../database';

const BATCH = 500;
const WAIT_MS = 200;

export interface GameBatch {
  readonly ids: Uint32Array;
  readonly games: readonly GameSource[];
  /** How many games the file is thought to have. */
  readonly expected: number;
  /** Whether the file is still being read, so that more may follow. */
  readonly isGrowing: boolean;
}

export class FileIndex {
  /** Absent once every game is in. */
  progress?: number = 0;
  readonly filled: Promise<void>;
  private failure?: Error;
  /** The collection's id for each of the database's, which count from 1. */
  private readonly ids: GameId[] = [-1];
  private readonly opened = Database.temporary();
  private readonly stop = new AbortController();

  constructor(
    /** Of the collection, as it was when this was made. */
    readonly version: string,
    private readonly readBatch: (start: number, count: number) => Promise<GameBatch>,
  ) {
    const settings = { keepDuplicates: true, signal: this.stop.signal };
    this.filled = this.opened
      .then((database) => database.importGames(this.games(), settings))
      .then(
        () => (this.progress = undefined),
        (error: Error) => void (this.failure = error),
      );
  }

  async database(): Promise<Database> {
    if (this.failure) throw this.failure;
    return this.opened;
  }

  outerId(id: GameId): GameId {
    return this.ids[id];
  }

  /** -1 if there is none. */
  innerId(id: GameId): GameId {
    return this.ids.indexOf(id);
  }

  async close(): Promise<void> {
    this.stop.abort();
    await this.filled;
    await this.opened.then(
      (database) => database.close(),
      () => undefined,
    );
  }

  private async *games(): AsyncGenerator<GameSource> {
    while (!this.stop.signal.aborted) {
      const { ids, games, expected, isGrowing } = await this.readBatch(this.ids.length - 1, BATCH);
      if (ids.length === 0 && !isGrowing) return;
      if (ids.length === 0) await wait(WAIT_MS);
      this.ids.push(...ids);
      this.progress = Math.min(1, this.ids.length / (expected || 1));
      yield* games;
    }
  }
}
