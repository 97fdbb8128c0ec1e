// How far each account has been fetched. It is kept beside the games, so that it moves with them.
import { z } from 'zod';
import { readStore, writeStore, type StoreFormat } from '../storage/json-store';

const time = z.int().nonnegative();
const bookmarkSchema = z.object({
  /** Every game that began before this has been fetched. */
  since: time,
  /**
   * The games in this range have been fetched too, by a download that went newest first and was
   * interrupted.
   */
  part: z.object({ from: time, to: time }).optional(),
});

export type Bookmark = z.infer<typeof bookmarkSchema>;

interface Bookmarks {
  readonly accounts: Readonly<Record<string, Bookmark | undefined>>;
}

const FORMAT: StoreFormat<Bookmarks> = {
  version: 1,
  schema: z.object({ accounts: z.record(z.string(), bookmarkSchema) }),
  empty: { accounts: {} },
};

export const START: Bookmark = { since: 0 };

/** The games win over the bookmark: they may have been deleted, or put back from a backup. */
export function limitTo(bookmark: Bookmark, newestGame: number | undefined): Bookmark {
  if (newestGame === undefined) return START;
  const { since, part } = bookmark;
  return part && part.to <= newestGame ? bookmark : { since: Math.min(since, newestGame) };
}

export class BookmarkFile {
  private readonly path: string;

  constructor(
    gamesPath: string,
    private readonly account: string,
  ) {
    this.path = `${gamesPath}.download.json`;
  }

  /** A file that cannot be read costs only time, since known games are skipped anyway. */
  read(): Bookmark {
    const stored = readStore(this.path, FORMAT);
    return (stored.ok && stored.value.accounts[this.account]) || START;
  }

  write(bookmark: Bookmark): Promise<void> {
    const stored = readStore(this.path, FORMAT);
    const accounts = { ...(stored.ok && stored.value.accounts), [this.account]: bookmark };
    return writeStore(this.path, FORMAT, { accounts });
  }
}
