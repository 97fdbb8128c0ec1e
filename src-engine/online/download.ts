// Adds an account's new games to a file or a database.
//
//   const { games } = await downloadGames('lichess', 'ann', 'ann.kdb');
import { unwrap } from '../common/result';
import { BookmarkFile, limitTo, START, type Bookmark } from './bookmarks';
import { chesscomFeed } from './chesscom';
import { Client, type ConnectionSettings } from './client';
import { DownloadError } from './errors';
import type { Batch, Feed } from './feed';
import { lichessFeed, lidraughtsFeed } from './lichess';
import { openTarget } from './open-target';
import { findService, parseUser, type ServiceId } from './services';
import type { Target } from './target';
import { newGames, type DownloadProgress } from './wording';

const FEEDS: Record<ServiceId, Feed> = {
  lichess: lichessFeed,
  chesscom: chesscomFeed,
  lidraughts: lidraughtsFeed,
};
const MAX_GATHERED = 10_000;

export interface DownloadSettings extends ConnectionSettings {
  /** Asks for every game again, and adds those that are missing. */
  readonly all?: boolean;
  readonly onProgress?: (progress: DownloadProgress) => void;
  /** @internal The app keeps files and databases out of its main process. */
  readonly openTarget?: typeof openTarget;
}

export interface DownloadResult {
  /** How many were added. */
  readonly games: number;
  /** False if it was cancelled. The same download goes on from there. */
  readonly isFinished: boolean;
  readonly warnings: readonly string[];
}

class Download {
  added = 0;
  readonly warnings = new Set<string>();
  private known = new Set<string>();
  private gathered: string[] = [];
  private gatherMs = 0;
  private storedAt = performance.now();
  private bookmark: Bookmark = START;
  private storedBookmark: Bookmark = START;
  private progress: DownloadProgress = { games: 0 };

  constructor(
    private readonly client: Client,
    private readonly user: string,
    private readonly target: Target,
    private readonly bookmarks: BookmarkFile,
    private readonly settings: DownloadSettings,
  ) {
    client.onWait = (waitsUntil) => this.tell({ waitsUntil });
  }

  async run(): Promise<void> {
    const { ids, newest, gatherMs } = await this.target.survey(this.user);
    [this.known, this.gatherMs] = [new Set(ids), gatherMs];
    const stored = this.bookmarks.read();
    this.bookmark = this.storedBookmark = this.settings.all ? START : limitTo(stored, newest);
    // Written before any game is added, since new games would make a stale bookmark look valid
    // again.
    if (JSON.stringify(stored) !== JSON.stringify(this.bookmark))
      await this.bookmarks.write(this.bookmark);
    try {
      while (!(await this.attempt()));
    } finally {
      await this.store();
    }
    // An account with no games still gets its file.
    await this.target.add([]);
  }

  /** A connection that is cut is worth another try for as long as each brings new games. */
  private async attempt(): Promise<boolean> {
    const { client, user, known } = this;
    const before = known.size;
    try {
      for await (const batch of FEEDS[client.service.id](client, user, this.bookmark))
        await this.take(batch);
      return true;
    } catch (error) {
      if (error instanceof DownloadError && error.kind === 'cut' && known.size > before)
        return false;
      throw error;
    }
  }

  private async take({ games, bookmark, fraction, warning }: Batch): Promise<void> {
    for (const { id, text } of games) {
      if (!this.known.has(id)) this.gathered.push(text);
      this.known.add(id);
    }
    this.bookmark = bookmark;
    if (warning) this.warnings.add(warning);
    const isDue = performance.now() - this.storedAt >= this.gatherMs;
    if (isDue || this.gathered.length >= MAX_GATHERED) await this.store();
    this.tell({
      games: this.added + this.gathered.length,
      fraction,
      reached: games.at(-1)?.startedAt ?? this.progress.reached,
    });
  }

  /** The games first: a bookmark that lags costs a repeat, and one that runs ahead loses games. */
  private async store(): Promise<void> {
    const { gathered, bookmark } = this;
    // Until they are stored, the bookmark does not cover them.
    [this.gathered, this.bookmark] = [[], this.storedBookmark];
    if (gathered.length > 0) this.added += await this.target.add(gathered);
    if (JSON.stringify(bookmark) !== JSON.stringify(this.storedBookmark))
      await this.bookmarks.write(bookmark);
    this.bookmark = this.storedBookmark = bookmark;
    this.storedAt = performance.now();
  }

  private tell(change: Partial<DownloadProgress>): void {
    this.progress = { ...this.progress, ...change };
    this.settings.onProgress?.(this.progress);
  }
}

/**
 * `path` is a PGN or PDN file or a database, and is made if needed. Games that it has are skipped.
 * Trouble with the service is a `DownloadError`, and the whole games that came before it are kept.
 */
export async function downloadGames(
  serviceId: ServiceId,
  userName: string,
  path: string,
  settings: DownloadSettings = {},
): Promise<DownloadResult> {
  const service = unwrap(findService(serviceId));
  const user = unwrap(parseUser(userName));
  const client = new Client(service, settings, user);
  const bookmarks = new BookmarkFile(path, `${service.id}/${user.toLowerCase()}`);
  const open = settings.openTarget ?? openTarget;
  const target = await open(path, service.id, `${user} on ${service.name}`);
  const download = new Download(client, user, target, bookmarks, settings);
  let isFinished = true;
  try {
    await download.run();
  } catch (error) {
    const isCancel = error === settings.signal?.reason || (error as Error).name === 'AbortError';
    if (error instanceof DownloadError && download.added > 0) {
      error.games = download.added;
      error.message += `. Kept ${newGames(download.added)}; the next download goes on from there`;
    }
    if (!isCancel) throw error;
    isFinished = false;
  } finally {
    await target.close();
  }
  return { games: download.added, isFinished, warnings: [...download.warnings] };
}
