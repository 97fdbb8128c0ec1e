import { Bitboard } from './bits';
import { FAMILY_TABLES } from './memory';

// A pattern is up to ten squares, read as a number in base 3. Each byte of a bitboard adds a fixed
// amount to each pattern's number, so sixteen table rows give a whole block of numbers at once.
export const BLOCK_LANES = 24;
const ROW_BYTES: usize = 64;
/** For each lane, the feature that its number 0 stands for. */
const STARTS: usize = 8 * 256 * ROW_BYTES;
const BLOCK_BYTES: usize = STARTS + 128;
const MOST_BLOCKS: usize = 2;
/** Where a family that has patterns may put its own tables. */
export const AFTER_PATTERNS: usize = FAMILY_TABLES + MOST_BLOCKS * BLOCK_BYTES;

export class Patterns {
  static clear(): void {
    memory.fill(FAMILY_TABLES, 0, MOST_BLOCKS * BLOCK_BYTES);
  }

  /** A lane's number runs from minus to plus half its count, so `middle` is its empty pattern. */
  static setMiddle(lane: i32, middle: i32): void {
    const block = usize(lane / BLOCK_LANES) * BLOCK_BYTES;
    store<i32>(block + (lane % BLOCK_LANES) * 4, middle, FAMILY_TABLES + STARTS);
  }

  /** `value` counts for a piece of the first side on `bit`, and against one of the second. */
  static addSquare(lane: i32, bit: i32, value: i32): void {
    const column = usize(lane / BLOCK_LANES) * BLOCK_BYTES + (lane % BLOCK_LANES) * 2;
    for (let pieces = 0; pieces < 256; pieces++) {
      if (((pieces >> (bit & 7)) & 1) == 0) continue;
      const address = FAMILY_TABLES + column + usize(((bit >> 3) << 8) | pieces) * ROW_BYTES;
      store<i16>(address, load<i16>(address) + i16(value));
    }
  }

  @inline private static put(to: usize, numbers: v128, starts: usize): void {
    v128.store(to, i32x4.add(numbers, v128.load(starts, FAMILY_TABLES + STARTS)));
  }

  /** Writes the features of a block's first twelve lanes at `low`, and the others at `high`. */
  @inline static list(
    block: usize,
    first: Bitboard,
    second: Bitboard,
    low: usize,
    high: usize,
  ): void {
    const start = block * BLOCK_BYTES;
    let a = i16x8.splat(0);
    let b = a;
    let c = a;
    for (let rows = start; rows < start + STARTS; rows += 256 * ROW_BYTES) {
      const plus = rows + usize(first & 0xff) * ROW_BYTES;
      const minus = rows + usize(second & 0xff) * ROW_BYTES;
      a = i16x8.add(a, Patterns.difference(plus, minus, 0));
      b = i16x8.add(b, Patterns.difference(plus, minus, 16));
      c = i16x8.add(c, Patterns.difference(plus, minus, 32));
      first >>= 8;
      second >>= 8;
    }
    Patterns.put(low, i32x4.extend_low_i16x8_s(a), start);
    Patterns.put(low + 16, i32x4.extend_high_i16x8_s(a), start + 16);
    Patterns.put(low + 32, i32x4.extend_low_i16x8_s(b), start + 32);
    Patterns.put(high, i32x4.extend_high_i16x8_s(b), start + 48);
    Patterns.put(high + 16, i32x4.extend_low_i16x8_s(c), start + 64);
    Patterns.put(high + 32, i32x4.extend_high_i16x8_s(c), start + 80);
  }

  @inline private static difference(plus: usize, minus: usize, part: usize): v128 {
    return i16x8.sub(v128.load(plus + part, FAMILY_TABLES), v128.load(minus + part, FAMILY_TABLES));
  }
}
