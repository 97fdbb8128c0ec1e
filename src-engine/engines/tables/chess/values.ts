// The compressed values of one part of a Syzygy table. A symbol is a value or a pair of symbols,
// and blocks of fixed size hold symbols in a Huffman code. A list gives the number of values in
// each block, and a sparse index says in which block the values at regular intervals lie.
import { LONGEST_RUN, type PagedFile } from '../paged-file';
import { Damage } from '../steady-file';

const IS_CONSTANT = 0x80;
const NO_SYMBOL = 0xfff;
const LONGEST_CODE = 32;
/** Most codes are no longer than this, and their length is found in one step. */
const PREFIX_BITS = 13;
const MOST_VALUES_IN_BLOCK = 65536;
const INDEX_ENTRY_BYTES = 6;
const COUNT_BYTES = 2;

/** The Huffman code and its symbols. Longer codes are the lower numbers. */
class Code {
  /** By length: the lowest code, filled up with zeros to 32 bits. */
  readonly lowestCodes = new Float64Array(LONGEST_CODE + 1);
  /** By length: what to add to a code to get its symbol. */
  readonly symbolOffsets = new Int32Array(LONGEST_CODE + 1);
  /** By a code's first bits: the least length that it can have. */
  readonly leastLengths = new Uint8Array(2 ** PREFIX_BITS);
  /** A symbol that is no pair has its value on the left. */
  readonly lefts: Uint16Array;
  readonly rights: Uint16Array;
  /** How many values each symbol stands for. */
  readonly spans: Int32Array;
  readonly end: number;

  constructor(file: PagedFile, start: number) {
    const [longest, shortest] = [file.uint8(start), file.uint8(start + 1)];
    if (shortest < 1 || shortest > longest || longest > LONGEST_CODE)
      throw new Damage('its code has impossible lengths');
    const lowestSymbol = (length: number): number =>
      file.uint16(start + 2 + 2 * (length - shortest));
    for (let length = longest, code = 0; length >= shortest; length--) {
      if (length < longest)
        code = Math.floor((code + lowestSymbol(length) - lowestSymbol(length + 1)) / 2);
      this.symbolOffsets[length] = lowestSymbol(length) - code;
      this.lowestCodes[length] = code * 2 ** (LONGEST_CODE - length);
    }
    const step = 2 ** (LONGEST_CODE - PREFIX_BITS);
    for (let bits = this.leastLengths.length - 1, length = shortest; bits >= 0; bits--) {
      while ((bits + 1) * step <= this.lowestCodes[length]) length++;
      this.leastLengths[bits] = length;
    }

    const pairs = start + 4 + 2 * (longest - shortest + 1);
    const count = file.uint16(pairs - 2);
    if (count > NO_SYMBOL) throw new Damage('it has too many symbols');
    this.lefts = new Uint16Array(count);
    this.rights = new Uint16Array(count);
    this.spans = new Int32Array(count);
    for (let symbol = 0; symbol < count; symbol++) {
      this.lefts[symbol] = file.uint16(pairs + 3 * symbol) & 0xfff;
      this.rights[symbol] = file.uint16(pairs + 3 * symbol + 1) >> 4;
    }
    for (let symbol = 0; symbol < count; symbol++) this.measure(symbol);
    this.end = pairs + 3 * count + (count & 1);
  }

  private measure(symbol: number): number {
    const { lefts, rights, spans } = this;
    if (symbol >= spans.length || spans[symbol] < 0) throw new Damage('its symbols do not add up');
    if (spans[symbol] > 0) return spans[symbol];
    // Meeting this mark again means that the symbol contains itself.
    spans[symbol] = -1;
    const span =
      rights[symbol] === NO_SYMBOL ? 1 : this.measure(lefts[symbol]) + this.measure(rights[symbol]);
    if (span > MOST_VALUES_IN_BLOCK) throw new Damage('its symbols do not add up');
    return (spans[symbol] = span);
  }
}

export class Values {
  readonly flags: number;
  /** Where the description of this part ends. */
  readonly end: number;
  // The three areas of each part lie apart, so the table places them once it knows all sizes.
  readonly indexBytes: number = 0;
  readonly countsBytes: number = 0;
  readonly blocksBytes: number = 0;
  indexStart = 0;
  countsStart = 0;
  blocksStart = 0;

  private readonly code?: Code;
  private readonly constant: number = 0;
  private readonly blockBytes: number = 0;
  private readonly stride: number = 1;

  constructor(
    private readonly file: PagedFile,
    start: number,
    private readonly size: number,
  ) {
    this.flags = file.uint8(start);
    if (this.flags & IS_CONSTANT) {
      this.constant = file.uint8(start + 1);
      this.end = start + 2;
      return;
    }
    this.blockBytes = 2 ** file.uint8(start + 1);
    this.stride = 2 ** file.uint8(start + 2);
    if (this.blockBytes > LONGEST_RUN || this.stride < 2 || this.stride > 2 ** 32)
      throw new Damage('its blocks have an impossible size');
    const blocks = file.uint32(start + 4);
    this.indexBytes = INDEX_ENTRY_BYTES * Math.ceil(size / this.stride);
    // The last entry of the index may point past the last block, so the counts have some to spare.
    this.countsBytes = COUNT_BYTES * (blocks + file.uint8(start + 3));
    this.blocksBytes = this.blockBytes * blocks;
    this.code = new Code(file, start + 8);
    this.end = this.code.end;
  }

  get isConstant(): boolean {
    return !this.code;
  }

  at(number: number): number {
    const { file, code, stride } = this;
    if (!code) return this.constant;
    if (!(number >= 0 && number < this.size)) throw new Damage('it lacks a position');
    // An entry tells where the value in the middle of its stride lies.
    const entry = Math.floor(number / stride);
    const entryStart = this.indexStart + INDEX_ENTRY_BYTES * entry;
    let block = file.uint32(entryStart);
    let place = file.uint16(entryStart + 4) + number - entry * stride - stride / 2;
    while (place < 0) place += this.countIn(--block);
    for (let count = this.countIn(block); place >= count; count = this.countIn(++block))
      place -= count;
    if (block * this.blockBytes >= this.blocksBytes) throw new Damage('its index is wrong');
    return this.decode(code, block, place | 0);
  }

  private countIn(block: number): number {
    const offset = COUNT_BYTES * block;
    if (offset < 0 || offset >= this.countsBytes) throw new Damage('its index is wrong');
    return this.file.uint16(this.countsStart + offset) + 1;
  }

  private decode(code: Code, block: number, place: number): number {
    const { lowestCodes, symbolOffsets, leastLengths, lefts, rights, spans } = code;
    const { file, blockBytes } = this;
    const { bytes, view } = file.cache;
    let bit = (8 * file.locate(this.blocksStart + block * blockBytes, blockBytes)) | 0;
    const endBit = (bit + 8 * blockBytes) | 0;
    let symbol: number;
    for (;;) {
      const byte = bit >> 3;
      const shift = bit & 7;
      let window = view.getInt32(byte) << shift;
      let length = leastLengths[window >>> (LONGEST_CODE - PREFIX_BITS)];
      if (length > PREFIX_BITS) {
        window |= bytes[byte + 4] >> (8 - shift);
        while (window >>> 0 < lowestCodes[length]) length++;
      }
      symbol = ((window >>> (LONGEST_CODE - length)) + symbolOffsets[length]) & 0xffff;
      bit += length;
      if (bit > endBit || symbol >= spans.length) throw new Damage('a block cannot be decoded');
      if (place < spans[symbol]) break;
      place -= spans[symbol];
    }
    while (spans[symbol] > 1) {
      // All ones if the place is in the right half. A branch here could not be predicted.
      const left = lefts[symbol];
      const isRight = (spans[left] - 1 - place) >> 31;
      symbol = left ^ ((left ^ rights[symbol]) & isRight);
      place -= spans[left] & isRight;
    }
    return lefts[symbol];
  }
}
