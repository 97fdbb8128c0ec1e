declare module 'unbzip2-stream/lib/bzip2.js' {
  /** Returns the next `count` bits. With `null`, it moves on to the start of a byte. */
  type Bits = (count: number | null) => number;

  const bzip2: {
    /** Returns the size of the stream's blocks, in units of 100,000 bytes. */
    header(bits: Bits): number;
    /** Unpacks a block, and gives the stream's checksum so far, or `null` at its end. */
    decompress(
      bits: Bits,
      put: (byte: number) => void,
      work: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}
