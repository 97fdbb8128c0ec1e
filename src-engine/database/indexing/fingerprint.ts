const SPACE = 32;
const PIECE_BYTES = 4096;

const packed = new Uint8Array(PIECE_BYTES + 4);
const words = new Int32Array(packed.buffer);

/** Stores 64 bits that stand for a game's text, whatever its spaces and line ends, and its rules. */
export function fingerprint(bytes: Uint8Array, rules: string, into: Uint32Array, at: number): void {
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (let place = 0; place < rules.length; place++)
    high = (Math.imul(high, 31) + rules.charCodeAt(place)) | 0;
  for (let place = 0; place < bytes.length;) {
    let length = 0;
    // A branch for the spaces would be mispredicted, and would cost more than all the rest.
    while (place < bytes.length && length < PIECE_BYTES) {
      const byte = bytes[place++];
      packed[length] = byte;
      length += (SPACE - byte) >>> 31;
    }
    packed[length] = packed[length + 1] = packed[length + 2] = 0;
    for (let word = 0; 4 * word < length; word++) {
      low = Math.imul(low ^ words[word], 0x9e3779b1);
      low ^= low >>> 15;
      high = (Math.imul(high ^ (high >>> 13), 0x85ebca77) + low) | 0;
    }
  }
  into[at] = low;
  into[at + 1] = high;
}
