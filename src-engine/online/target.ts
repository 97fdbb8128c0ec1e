// Where downloaded games go: a file or a database, which is made once there is something to add.
import type { OnlineGame } from './online-game';

export interface Holdings {
  /** The ids of the games that are there. Those of other players may be left out. */
  readonly ids: readonly string[];
  /** When the user's latest game there began. */
  readonly newest?: number;
  /** How long to gather games before adding them. */
  readonly gatherMs: number;
}

export interface Target {
  survey(user: string): Promise<Holdings>;
  /** Returns the number that were added. They are on the disk by then. */
  add(texts: readonly string[]): Promise<number>;
  close(): Promise<void>;
}

export async function holdingsOf(
  games: AsyncIterable<OnlineGame>,
  user: string,
  gatherMs: number,
): Promise<Holdings> {
  const [ids, name]: [string[], string] = [[], user.toLowerCase()];
  let newest: number | undefined;
  for await (const { id, players, startedAt, isOngoing } of games) {
    if (isOngoing) continue;
    // A slice of a string keeps the whole game's text in memory.
    ids.push(Buffer.from(id).toString());
    if (startedAt && players.includes(name)) newest = Math.max(newest ?? 0, startedAt);
  }
  return { ids, newest, gatherMs };
}
