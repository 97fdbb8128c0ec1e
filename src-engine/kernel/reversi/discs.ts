import { Bitboard, Bits } from '../search/bits';
import { Hashing } from '../search/hashing';
import { AFTER_PATTERNS } from '../search/patterns';

// Bit 0 is a1 and bit 63 is h8. A vector holds a bitboard beside its mirror image, top to bottom,
// so one shift towards the higher bits covers a direction and its opposite at once.
const INNER_COLUMNS: Bitboard = 0x7e7e7e7e7e7e7e7e;
export const CORNERS: Bitboard = 0x8100000000000081;
const COLUMN_A: Bitboard = 0x0101010101010101;

/** For each square: three pairs of rays, then its neighbours and its quadrant. */
const SQUARES: usize = AFTER_PATTERNS;
const DIAGONALS: usize = SQUARES + 64 * 64;
/** By column and a row's own discs, where all the others are the opponent's. */
const LAST_FLIPS: usize = DIAGONALS + 64 * 16;
/** By column and a row's opposing discs: the nearest squares on each side that are not theirs. */
const ROW_ENDS: usize = LAST_FLIPS + 8 * 256;
/** By column and those of the ends that are the mover's: the squares between. */
const ROW_FLIPS: usize = ROW_ENDS + 8 * 256;

export class Discs {
  @inline static paired(bits: Bitboard): v128 {
    const both = i64x2.splat(bits);
    return i8x16.shuffle(both, both, 0, 1, 2, 3, 4, 5, 6, 7, 7, 6, 5, 4, 3, 2, 1, 0);
  }

  @inline private static merged(pair: v128): Bitboard {
    const mirrored = i8x16.shuffle(
      pair,
      pair,
      15,
      14,
      13,
      12,
      11,
      10,
      9,
      8,
      7,
      6,
      5,
      4,
      3,
      2,
      1,
      0,
    );
    return i64x2.extract_lane(v128.or(pair, mirrored), 0);
  }

  /** The squares just past a run of `theirs` that starts beside one of `mine`. */
  @inline private static past(mine: v128, theirs: v128, step: i32): v128 {
    let run = v128.and(theirs, i64x2.shl(mine, step));
    run = v128.or(run, v128.and(theirs, i64x2.shl(run, step)));
    const pairs = v128.and(theirs, i64x2.shl(theirs, step));
    run = v128.or(run, v128.and(pairs, i64x2.shl(run, 2 * step)));
    run = v128.or(run, v128.and(pairs, i64x2.shl(run, 2 * step)));
    return i64x2.shl(run, step);
  }

  @inline static moves(mine: Bitboard, theirs: Bitboard): Bitboard {
    const inner = theirs & INNER_COLUMNS;
    const minePair = Discs.paired(mine);
    const innerPair = Discs.paired(inner);
    const slanted = v128.or(Discs.past(minePair, innerPair, 7), Discs.past(minePair, innerPair, 9));
    const vertical = Discs.past(minePair, Discs.paired(theirs), 8);
    // Along a row, an addition carries through a run in one direction.
    const rightwards = inner + (inner & (mine << 1));
    let run = inner & (mine >> 1);
    run |= inner & (run >> 1);
    const pairs = inner & (inner >> 1);
    run |= pairs & (run >> 2);
    run |= pairs & (run >> 2);
    return (Discs.merged(v128.or(slanted, vertical)) | rightwards | (run >> 1)) & ~(mine | theirs);
  }

  @inline private static flipsAlong(ray: v128, mine: v128, theirs: v128): v128 {
    const open = v128.andnot(ray, theirs);
    const end = v128.and(v128.and(open, i64x2.neg(open)), mine);
    const before = i64x2.add(end, i64x2.splat(-1));
    return v128.and(ray, i64x2.add(before, i64x2.shr_u(v128.andnot(before, end), 63)));
  }

  /** `minePair` and `theirsPair` are `paired`, once for all of a position's moves. */
  @inline static flips(
    square: i32,
    mine: Bitboard,
    theirs: Bitboard,
    minePair: v128,
    theirsPair: v128,
  ): Bitboard {
    const rays = square << 6;
    const slanted = v128.or(
      Discs.flipsAlong(v128.load(rays, SQUARES), minePair, theirsPair),
      Discs.flipsAlong(v128.load(rays, SQUARES + 32), minePair, theirsPair),
    );
    const vertical = Discs.flipsAlong(v128.load(rays, SQUARES + 16), minePair, theirsPair);
    const row = u64(square & 56);
    const column = (square & 7) << 8;
    const ends = i32(load<u8>(column | (i32(theirs >> row) & 0xff), ROW_ENDS)) & i32(mine >> row);
    return (
      Discs.merged(v128.or(slanted, vertical)) | (u64(load<u8>(column | ends, ROW_FLIPS)) << row)
    );
  }

  /** How many discs a move on the last empty square flips. */
  @inline static lastFlips(square: i32, mine: Bitboard): i32 {
    const column = (square & 7) << 8;
    const inColumn = i32((((mine >> u64(square & 7)) & COLUMN_A) * 0x0102040810204080) >> 56);
    return (
      i32(load<u8>(column | (i32(mine >> u64(square & 56)) & 0xff), LAST_FLIPS)) +
      i32(load<u8>(((square >> 3) << 8) | inColumn, LAST_FLIPS)) +
      i32(
        load<u8>(
          column | i32(((mine & load<u64>(square << 4, DIAGONALS)) * COLUMN_A) >> 56),
          LAST_FLIPS,
        ),
      ) +
      i32(
        load<u8>(
          column | i32(((mine & load<u64>(square << 4, DIAGONALS + 8)) * COLUMN_A) >> 56),
          LAST_FLIPS,
        ),
      )
    );
  }

  @inline static neighbours(square: i32): Bitboard {
    return load<u64>(square << 6, SQUARES + 48);
  }

  @inline static quadrant(square: i32): Bitboard {
    return load<u64>(square << 6, SQUARES + 56);
  }

  /** These squares and all beside them. */
  @inline static around(bits: Bitboard): Bitboard {
    const row = bits | ((bits << 1) & ~COLUMN_A) | ((bits & ~COLUMN_A) >> 1);
    return row | (row << 8) | (row >> 8);
  }

  /** The mover's lead if the game ends here, with the empty squares going to the winner. */
  @inline static result(mine: Bitboard, theirs: Bitboard): i32 {
    const lead = Bits.count(mine) - Bits.count(theirs);
    const empties = 64 - Bits.count(mine | theirs);
    return lead > 0 ? lead + empties : lead < 0 ? lead - empties : 0;
  }

  @inline static key(mine: Bitboard, theirs: Bitboard): u64 {
    return Hashing.mix(mine ^ Hashing.mix(theirs));
  }
}

function ray(square: i32, right: i32, down: i32): Bitboard {
  const column = (square & 7) + right;
  const row = (square >> 3) + down;
  return (column | row) & ~7 ? 0 : Bits.of(row * 8 + column) | ray(row * 8 + column, right, down);
}

function fillSquare(square: i32): void {
  for (let right = -1; right <= 1; right++) {
    store<u64>((square << 6) + (right + 1) * 16, ray(square, right, 1), SQUARES);
    store<u64>((square << 6) + (right + 1) * 16, ray(square ^ 56, right, 1), SQUARES + 8);
  }
  store<u64>(square << 6, Discs.around(Bits.of(square)), SQUARES + 48);
  store<u64>(square << 6, u64(0x0f0f0f0f) << u64(square & 36), SQUARES + 56);
  store<u64>(square << 4, ray(square, 1, 1) | ray(square, -1, -1), DIAGONALS);
  store<u64>(square << 4, ray(square, -1, 1) | ray(square, 1, -1), DIAGONALS + 8);
}

function fillRow(column: i32, discs: i32): void {
  let ends = 0;
  let between = 0;
  for (let step = -1; step <= 1; step += 2) {
    let gap = column + step;
    while (u32(gap) < 8 && (discs >> gap) & 1) gap += step;
    if (u32(gap) < 8) ends |= 1 << gap;
    let passed = 0;
    let disc = column + step;
    for (; u32(disc) < 8 && !((discs >> disc) & 1); disc += step) passed |= 1 << disc;
    if (u32(disc) < 8) between |= passed;
  }
  store<u8>((column << 8) | discs, u8(ends), ROW_ENDS);
  store<u8>((column << 8) | discs, u8(between), ROW_FLIPS);
  store<u8>((column << 8) | discs, u8(popcnt(between)), LAST_FLIPS);
}

export function fillDiscTables(): void {
  for (let square = 0; square < 64; square++) fillSquare(square);
  for (let entry = 0; entry < 8 * 256; entry++) fillRow(entry >> 8, entry & 0xff);
}
