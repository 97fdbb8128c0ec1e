// lichess, and lidraughts, which grew from its code but can only send the newest games first.
import { formatById } from '../records/formats';
import type { Bookmark } from './bookmarks';
import type { Client } from './client';
import { DownloadError } from './errors';
import { unknownUser, type Batch } from './feed';
import { gamesIn } from './game-stream';
import type { OnlineGame } from './online-game';

/** The servers take no earlier time. */
const EARLIEST = 1356998400070;
/** Tags give the time to the second, and the servers compare milliseconds. */
const SECOND = 1000;

export const MEDIA_TYPES = { pgn: 'application/x-chess-pgn', pdn: 'application/x-draughts-pdn' };

const finished = (games: readonly OnlineGame[]): OnlineGame[] =>
  games.filter(({ isOngoing }) => !isOngoing);

/** A 404 for the games may also be a refusal. The profile tells which. */
async function explainMissing(client: Client, user: string): Promise<DownloadError> {
  const profile = await client.get(`/api/user/${user}`, 'application/json');
  if (!profile) return unknownUser(client, user);
  return /"(disabled|closed)"\s*:\s*true/.test(await profile.text())
    ? new DownloadError('unknown', `the account "${user}" on ${client.site} is closed`)
    : client.refusal(`the games of "${user}", although the account exists`);
}

/** Games in progress are asked for too: the bookmark must wait for them, as it goes by their start. */
async function* ask(
  client: Client,
  user: string,
  since: number,
  more: Record<string, string> = {},
): AsyncGenerator<OnlineGame[]> {
  const { format } = client.service;
  const query = new URLSearchParams({ clocks: 'true', opening: 'true', ongoing: 'true', ...more });
  if (since - 1 >= EARLIEST) query.set('since', String(since - 1));
  const reply = await client.get(
    `/api/games/user/${user}?${query.toString()}`,
    MEDIA_TYPES[format],
  );
  if (!reply) throw await explainMissing(client, user);
  yield* gamesIn(reply, formatById(format));
}

export async function* lichessFeed(
  client: Client,
  user: string,
  from: Bookmark,
): AsyncGenerator<Batch> {
  let [first, newest, ongoing] = [Infinity, 0, Infinity];
  let isInOrder = true;
  const reached = (): Bookmark => ({ since: Math.min(ongoing, Math.max(newest, from.since)) });
  for await (const games of ask(client, user, from.since, { sort: 'dateAsc', evals: 'true' })) {
    for (const { startedAt, isOngoing } of games) {
      if (startedAt === undefined) continue;
      if (isOngoing) ongoing = Math.min(ongoing, startedAt);
      else {
        isInOrder &&= startedAt >= newest;
        [first, newest] = [Math.min(first, startedAt), Math.max(newest, startedAt)];
      }
    }
    const fraction = newest > first ? Math.min(1, (newest - first) / (Date.now() - first)) : 0;
    // Out of order, only the end of the stream shows that nothing older is to come.
    yield { games: finished(games), bookmark: isInOrder ? reached() : from, fraction };
  }
  yield { games: [], bookmark: reached(), fraction: 1 };
}

/** Goes back to `since`, from the part that was fetched or else from now. Returns the next `since`. */
async function* backwards(
  client: Client,
  user: string,
  { since, part }: Bookmark,
): AsyncGenerator<Batch, number> {
  const until = part && { until: String(part.from + SECOND) };
  for await (const games of ask(client, user, since, until)) {
    for (const { startedAt, isOngoing } of games) {
      if (startedAt === undefined) continue;
      const { from, to } = part ?? { from: startedAt, to: startedAt };
      part = { from: Math.min(from, startedAt), to: isOngoing ? Math.min(to, startedAt) : to };
    }
    yield { games: finished(games), bookmark: { since, part } };
  }
  const next = Math.max(since, part?.to ?? 0);
  yield { games: [], bookmark: { since: next } };
  return next;
}

export async function* lidraughtsFeed(
  client: Client,
  user: string,
  from: Bookmark,
): AsyncGenerator<Batch> {
  const since = from.part ? yield* backwards(client, user, from) : from.since;
  yield* backwards(client, user, { since });
}
