import type { Bookmark } from './bookmarks';
import type { Client } from './client';
import { DownloadError } from './errors';
import type { OnlineGame } from './online-game';

export interface Batch {
  readonly games: readonly OnlineGame[];
  /** The bookmark is valid once these games, and all before them, are stored. */
  readonly bookmark: Bookmark;
  readonly fraction?: number;
  readonly warning?: string;
}

/** A user's finished games from a bookmark on. It may give some that were fetched before. */
export type Feed = (client: Client, user: string, from: Bookmark) => AsyncGenerator<Batch>;

export function unknownUser({ site }: Client, user: string): DownloadError {
  return new DownloadError('unknown', `${site} has no user "${user}"; check the spelling`);
}
