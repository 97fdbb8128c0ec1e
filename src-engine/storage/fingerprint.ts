const PRIMES = [0x9e3779b1, 0x85ebca77] as const;

function mixed(state: number, word: number, prime: number): number {
  const product = Math.imul(state ^ word, prime);
  return (product << 13) | (product >>> 19);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * A 53-bit hash, by which a game is recognised after its file has changed. A call to a library's
 * hash costs more than the rest of indexing a game. Journals store these, so it must not change.
 */
export function fingerprintOf(view: DataView, start = 0, end = view.byteLength): number {
  let [high, low, at] = [end - start, 0, start];
  for (; at + 8 <= end; at += 8) {
    high = mixed(high, view.getInt32(at, true), PRIMES[0]);
    low = (mixed(low, view.getInt32(at + 4, true), PRIMES[1]) + high) | 0;
  }
  for (; at < end; at++) {
    high = mixed(high, view.getUint8(at), PRIMES[0]);
    low = (mixed(low, 0, PRIMES[1]) + high) | 0;
  }
  return (mixed(high, low, PRIMES[1]) >>> 11) * 2 ** 32 + (low >>> 0);
}
