import type { Store } from '../storage/store';
import type { Task } from '../task';

const NONE = -1;

/**
 * Clears the flag of each new game that is an exact copy of an earlier one, new or stored. The
 * stored fingerprints are read a segment at a time, so the memory does not grow with the database.
 */
export async function dropCopies(
  store: Store,
  fingerprints: Uint32Array,
  isLive: Uint8Array,
  task: Task,
): Promise<void> {
  const mask = -1 >>> Math.clz32(4 * isLive.length);
  const table = new Int32Array(mask + 1).fill(NONE);
  /** The place in the table that has this fingerprint's game, or would have. */
  const placeOf = (low: number, high: number): number => {
    for (let place = low & mask; ; place = (place + 1) & mask) {
      const game = table[place];
      if (game === NONE || (fingerprints[2 * game] === low && fingerprints[2 * game + 1] === high))
        return place;
    }
  };
  for (let game = 0; game < isLive.length; game++) {
    if (!isLive[game]) continue;
    const place = placeOf(fingerprints[2 * game], fingerprints[2 * game + 1]);
    if (table[place] === NONE) table[place] = game;
    else isLive[game] = 0;
  }
  // A game that is stored anew meanwhile moves to a later segment, so none is missed.
  for (let last = 0; last < Infinity; await task.pause()) {
    last = store.read(({ segments }) => {
      const segment = segments.find(({ row }) => row.id > last);
      if (!segment) return Infinity;
      const stored = segment.words('fingerprints');
      let ids: Uint32Array | undefined;
      for (let slot = 0; slot < segment.slots; slot++) {
        const game = table[placeOf(stored[2 * slot], stored[2 * slot + 1])];
        if (game !== NONE && (ids ??= segment.words('ids'))[slot]) isLive[game] = 0;
      }
      return segment.row.id;
    });
  }
}
