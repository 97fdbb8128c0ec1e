/** One state of a file. */
export interface FileVersion {
  readonly fingerprints: Float64Array;
  /** The players, event and so on, by which a game is still recognised after an edit. */
  headingOf?(index: number): string;
}

/** Pairs what is still unpaired by equal keys, in order. */
function pairByKey<K>(
  pairs: Int32Array,
  isTaken: Uint8Array,
  oldKey: (index: number) => K,
  newKey: (index: number) => K,
): void {
  if (!pairs.includes(-1) || !isTaken.includes(0)) return;
  const firstWith = new Map<K, number>();
  const nextAlike = new Int32Array(isTaken.length);
  for (let old = isTaken.length - 1; old >= 0; old--) {
    if (isTaken[old]) continue;
    const key = oldKey(old);
    nextAlike[old] = firstWith.get(key) ?? -1;
    firstWith.set(key, old);
  }
  for (let index = 0; index < pairs.length; index++) {
    if (pairs[index] >= 0) continue;
    const key = newKey(index);
    const old = firstWith.get(key) ?? -1;
    if (old < 0) continue;
    firstWith.set(key, nextAlike[old]);
    [pairs[index], isTaken[old]] = [old, 1];
  }
}

/** Pairs a stretch of unknown games with one as long that stood between the same neighbours. */
function pairByPlace(pairs: Int32Array, isTaken: Uint8Array): void {
  for (let start = pairs.indexOf(-1), end; start >= 0; start = pairs.indexOf(-1, end)) {
    for (end = start; pairs[end] < 0;) end++;
    const oldStart = start > 0 ? pairs[start - 1] + 1 : 0;
    const oldEnd = end < pairs.length ? pairs[end] : isTaken.length;
    if (oldEnd - oldStart !== end - start || isTaken.subarray(oldStart, oldEnd).includes(1))
      continue;
    isTaken.fill(1, oldStart, oldEnd);
    for (let index = start; index < end; index++) pairs[index] = oldStart + index - start;
  }
}

/** For each game of a file that has changed, its index in the old version, or -1 for a new game. */
export function matchGames(before: FileVersion, after: FileVersion): Int32Array {
  const [old, now] = [before.fingerprints, after.fingerprints];
  const pairs = new Int32Array(now.length).fill(-1);
  const isTaken = new Uint8Array(old.length);
  // Most changes leave both ends alone, which avoids building a map of the whole file.
  let start = 0;
  for (; start < now.length && old[start] === now[start]; start++) {
    pairs[start] = start;
    isTaken[start] = 1;
  }
  for (let a = old.length - 1, b = now.length - 1; Math.min(a, b) >= start; a--, b--) {
    if (old[a] !== now[b]) break;
    pairs[b] = a;
    isTaken[a] = 1;
  }
  pairByKey(
    pairs,
    isTaken,
    (index) => old[index],
    (index) => now[index],
  );
  if (before.headingOf && after.headingOf)
    pairByKey(pairs, isTaken, before.headingOf, after.headingOf);
  pairByPlace(pairs, isTaken);
  return pairs;
}
