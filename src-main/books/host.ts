// The entry of the utility process that makes one book. It ends with the job, and frees its memory.
import { unwrap } from '../../src-engine/common/result';
import { readLines } from '../../src-engine/database/book-lines';
import { connect, type Rpc } from '../../src-engine/engines/rpc';
import { findGame } from '../../src-engine/games/registry';
import { makeBookFrom } from '../../src-engine/knowledge/make-book';
import type { BookCounts, BookJob } from '../contract/books';
import { joinParent } from '../parent-port';

export interface BookListener {
  progress(fraction: number): void;
}

const stopper = new AbortController();

const maker = {
  /** Absent if it was cancelled. */
  async make(path: string, source: string, job: BookJob): Promise<BookCounts | undefined> {
    const { signal } = stopper;
    try {
      const { games, positions, problems } = await makeBookFrom(readLines, path, [source], {
        ...job,
        game: unwrap(findGame(job.game)),
        signal,
        onProgress: (_games, fraction) => void listener.progress(fraction),
      });
      return { games, positions, problems };
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  },
  cancel: (): void => stopper.abort(),
};

export type BookMaker = typeof maker;

const listener: Rpc<BookListener> = connect(joinParent(), maker, ['progress']);
