import { Bitboard, Bits } from '../search/bits';

// Each pair of rows takes 13 bits: five squares, a gap, five squares and two gaps. So the diagonal
// steps are 6 and 7 on every row, and a step off the board lands in a gap. The small board is the
// top left corner of the large one.
export const LEFT_STEP = 6;
export const RIGHT_STEP = 7;
export const RANK_STEP = 1;
export const FILE_STEP = 13;

export const WHITE = 0;
export const BLACK = 1;

/** In the order of `games/draughts/variants.ts`. */
export enum Variant {
  International,
  American,
  Russian,
  Brazilian,
  Frisian,
  Frysk,
  Antidraughts,
  Breakthrough,
}

export function bitAt(row: i32, column: i32): i32 {
  return FILE_STEP * (row >> 1) + LEFT_STEP * (row & 1) + (column >> 1);
}

export class Rules {
  static variant: Variant = Variant.International;
  static size: i32 = 10;
  /** Rotating the board moves bit n to this number minus n. */
  static lastBit: i32 = 0;
  static squares: Bitboard = 0;
  static topRow: Bitboard = 0;
  static bottomRow: Bitboard = 0;
  static longDiagonal: Bitboard = 0;
  static isFrisian: bool = false;

  static select(variant: Variant): void {
    const size = variant >= Variant.American && variant <= Variant.Brazilian ? 8 : 10;
    Rules.variant = variant;
    Rules.size = size;
    Rules.lastBit = bitAt(size - 1, size - 2);
    Rules.isFrisian = variant == Variant.Frisian || variant == Variant.Frysk;
    Rules.squares = Rules.topRow = Rules.bottomRow = Rules.longDiagonal = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 1 - (row & 1); column < size; column += 2) {
        const bit = Bits.of(bitAt(row, column));
        Rules.squares |= bit;
        if (row == 0) Rules.topRow |= bit;
        if (row == size - 1) Rules.bottomRow |= bit;
        if (row + column == size - 1) Rules.longDiagonal |= bit;
      }
    }
  }

  @inline static crowningRow(colour: i32): Bitboard {
    return colour == WHITE ? Rules.topRow : Rules.bottomRow;
  }

  /** Elsewhere kings fly, and men capture backwards too. */
  @inline static get isAmerican(): bool {
    return Rules.variant == Variant.American;
  }

  @inline static get hasFreeChoice(): bool {
    return Rules.variant == Variant.American || Rules.variant == Variant.Russian;
  }
}

export class Steps {
  /** A negative step goes up the board, which is White's way. */
  @inline static shift(bits: Bitboard, step: i32): Bitboard {
    return step > 0 ? bits << u64(step) : bits >> u64(-step);
  }

  /** Both diagonal steps forward for `colour`, gaps included. */
  @inline static ahead(bits: Bitboard, colour: i32): Bitboard {
    return colour == WHITE
      ? (bits >> LEFT_STEP) | (bits >> RIGHT_STEP)
      : (bits << LEFT_STEP) | (bits << RIGHT_STEP);
  }

  /** The free squares that flying kings pass over in one direction. */
  @inline static slide(kings: Bitboard, step: i32, free: Bitboard): Bitboard {
    let reached: Bitboard = 0;
    for (
      let front = Steps.shift(kings, step) & free;
      front;
      front = Steps.shift(front, step) & free
    )
      reached |= front;
    return reached;
  }

  /** The diagonals first, upwards before downwards; then Frisian's four. */
  @inline static of(direction: i32): i32 {
    return i32(load<i8>(DIRECTIONS + direction));
  }
}

const DIRECTIONS = memory.data<i8>([-7, -6, 6, 7, -13, -1, 1, 13]);
