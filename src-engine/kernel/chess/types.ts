import { Bitboard } from '../search/bits';
import { Move } from '../search/move-list';

/** 0 is a1, 7 is h1 and 63 is h8. */
export type Square = i32;
export type Colour = i32;

export const WHITE: Colour = 0;
export const BLACK: Colour = 1;
export const NO_SQUARE: Square = -1;

export enum Role {
  Pawn,
  Knight,
  Bishop,
  Rook,
  Queen,
  King,
  None,
}

export const FILE_A: Bitboard = 0x0101010101010101;
const FILE_H: Bitboard = FILE_A << 7;
export const RANK_1: Bitboard = 0xff;
export const RANK_8: Bitboard = RANK_1 << 56;
export const BACK_RANKS: Bitboard = RANK_1 | RANK_8;
export const CENTRE: Bitboard = 0x0000001818000000;
export const LIGHT_SQUARES: Bitboard = 0x55aa55aa55aa55aa;
export const EVERYWHERE: Bitboard = 0xffffffffffffffff;

/** In the order of `engines/builtin/chess/codec.ts`. */
export enum Variant {
  Standard,
  Crazyhouse,
  Atomic,
  Antichess,
  KingOfTheHill,
  ThreeCheck,
  Horde,
  RacingKings,
}

export class Rules {
  static variant: Variant = Variant.Standard;

  @inline static are(variant: Variant): bool {
    return WITH_VARIANTS ? Rules.variant == variant : variant == Variant.Standard;
  }
}

export class Shifts {
  /** One rank ahead for `colour`. A rotation serves both, as nothing steps off the last rank. */
  @inline static advance(bits: Bitboard, colour: Colour): Bitboard {
    return rotl<u64>(bits, u64(8 + 48 * colour));
  }

  @inline static west(bits: Bitboard): Bitboard {
    return (bits & ~FILE_A) >> 1;
  }

  @inline static east(bits: Bitboard): Bitboard {
    return (bits & ~FILE_H) << 1;
  }

  @inline static beside(bits: Bitboard): Bitboard {
    return Shifts.west(bits) | Shifts.east(bits);
  }

  /** A rank counted from `colour`'s own side. */
  @inline static rank(rank: i32, colour: Colour): Bitboard {
    return RANK_1 << u64((rank << 3) ^ (56 * colour));
  }
}

export class Squares {
  /** The square as `colour` sees it, with its own first rank at the bottom. */
  @inline static relative(square: Square, colour: Colour): Square {
    return square ^ (56 * colour);
  }

  @inline static forward(colour: Colour): i32 {
    return 8 - 16 * colour;
  }

  @inline static distance(a: Square, b: Square): i32 {
    return max(abs((a & 7) - (b & 7)), abs((a >> 3) - (b >> 3)));
  }

  /** King steps to the four central squares. */
  @inline static fromCentre(square: Square): i32 {
    return max(abs(2 * (square & 7) - 7), abs(2 * (square >> 3) - 7)) >> 1;
  }
}

export enum Kind {
  Normal,
  /** The target is the rook's square. */
  Castling,
  EnPassant,
  /** The origin is the role. */
  Drop,
  /** The role is added to this. */
  Promotion = 8,
}

/** A move is its origin (6 bits), its target (6 bits) and its kind. */
export class Moves {
  @inline static of(from: Square, to: Square, kind: i32): Move {
    return from | (to << 6) | (kind << 12);
  }

  @inline static from(move: Move): Square {
    return move & 63;
  }

  @inline static to(move: Move): Square {
    return (move >> 6) & 63;
  }

  @inline static kind(move: Move): i32 {
    return move >> 12;
  }
}
