import { Bitboard } from '../search/bits';

const SIDE_COLUMNS: Bitboard = 0x8181818181818181;
const END_ROWS: Bitboard = 0xff000000000000ff;
const NOT_A: Bitboard = 0xfefefefefefefefe;
const NOT_AB: Bitboard = 0xfcfcfcfcfcfcfcfc;
const NOT_ABCD: Bitboard = 0xf0f0f0f0f0f0f0f0;

class Lines {
  /** The squares on any line that holds one of `bits`. The lines run `rows` down for each step right. */
  @inline static through(bits: Bitboard, rows: i32): Bitboard {
    const step = u64(8 * rows + 1);
    let right = bits | (Lines.shifted(bits, step, rows) & NOT_A);
    right |= Lines.shifted(right, 2 * step, rows) & NOT_AB;
    right |= Lines.shifted(right, 4 * step, rows) & NOT_ABCD;
    let left = bits | Lines.shifted(bits & NOT_A, 0 - step, -1 - rows);
    left |= Lines.shifted(left & NOT_AB, 0 - 2 * step, -1 - rows);
    return right | left | Lines.shifted(left & NOT_ABCD, 0 - 4 * step, -1 - rows);
  }

  /** `by` is negative when `way` is. */
  @inline private static shifted(bits: Bitboard, by: u64, way: i32): Bitboard {
    return way >= 0 ? bits << by : bits >> (0 - by);
  }
}

/** Some of the discs that can never be flipped: those that are safe along each of their four lines. */
export function stableDiscs(discs: Bitboard, empty: Bitboard): Bitboard {
  let openColumns = empty | rotl<u64>(empty, 32);
  openColumns |= rotl<u64>(openColumns, 16);
  openColumns |= rotl<u64>(openColumns, 8);
  const inRow = ~Lines.through(empty, 0) | SIDE_COLUMNS;
  const inColumn = ~openColumns | END_ROWS;
  const falling = ~Lines.through(empty, 1) | SIDE_COLUMNS | END_ROWS;
  const rising = ~Lines.through(empty, -1) | SIDE_COLUMNS | END_ROWS;
  let stable = discs & inRow & inColumn & falling & rising;
  for (let known: Bitboard = 0; stable != known;) {
    known = stable;
    stable |=
      discs &
      (inRow | (known << 1) | (known >> 1)) &
      (inColumn | (known << 8) | (known >> 8)) &
      (falling | (known << 9) | (known >> 9)) &
      (rising | (known << 7) | (known >> 7));
  }
  return stable;
}
