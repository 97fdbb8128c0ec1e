import type { ReportedGames } from '../../src-engine/reviews/player-report';
import { stayAwake } from '../awake';
import type { Handlers } from '../contract/api';
import type { REVIEW_REQUESTS } from '../contract/reviews';
import type { FileService } from '../files/service';

/** Makes reports on open collections, and keeps the machine awake while the window reviews them. */
export class ReviewService {
  private readonly reviewing = new Map<string, () => void>();

  constructor(private readonly files: FileService) {}

  readonly handlers: Handlers<keyof typeof REVIEW_REQUESTS> = {
    reportOnPlayer: async ({ collection, query }) => {
      // Loaded late, so that a launch does not wait for it.
      const { reportOn } = await import('../../src-engine/reviews/player-report');
      return reportOn(this.gamesOf(collection), query);
    },
    setReviewing: ({ collection, isOn }) => {
      this.reviewing.get(collection)?.();
      if (isOn) this.reviewing.set(collection, stayAwake());
      else this.reviewing.delete(collection);
    },
  };

  /** Reviews end with the page that ran them. */
  release(): void {
    for (const allowSleep of this.reviewing.values()) allowSleep();
    this.reviewing.clear();
  }

  private gamesOf(id: string): ReportedGames {
    const call = async <T>(method: string, args: readonly unknown[]): Promise<T> =>
      (await this.files.hosts.of(id).call(id, method, args)).value as T;
    return { list: (...args) => call('list', args), readMany: (ids) => call('readMany', [ids]) };
  }
}
