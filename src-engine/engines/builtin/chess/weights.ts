// The two layouts of a chess network, as `kernel/chess/inputs.ts` and `network.ts` have them. The
// variants use version 1 and standard chess version 2. Both start with the pieces and end alike.
const ROW_BYTES = 2 * 256;
const PIECES_BYTES = 12 * 64 * ROW_BYTES;
/** The biases, and for each of eight outputs two rows and a bias. */
const END_BYTES = ROW_BYTES + 8 * (2 * ROW_BYTES + 2);

const FIRST = { kingZones: 1, bytes: 864 * ROW_BYTES + END_BYTES };
const SECOND = { kingZones: 4, bytes: 11_904 * ROW_BYTES + END_BYTES };

/**
 * Into the other layout, with zeros for the inputs that only it has. A network of version 1 then
 * scores standard chess just as it did. One of version 2 loses much, but a variant can start from it.
 */
export function convertWeights(weights: Uint8Array, version: number): Uint8Array | undefined {
  const [from, to] = version === 1 ? [FIRST, SECOND] : [SECOND, FIRST];
  if (version > 2 || weights.length !== from.bytes) return undefined;
  const converted = new Uint8Array(to.bytes);
  for (let zone = 0; zone < to.kingZones; zone++)
    converted.set(weights.subarray(0, PIECES_BYTES), zone * PIECES_BYTES);
  converted.set(weights.subarray(-END_BYTES), to.bytes - END_BYTES);
  return converted;
}
