export type Bitboard = u64;

export class Bits {
  @inline static of(index: i32): Bitboard {
    return u64(1) << u64(index);
  }

  @inline static has(bits: Bitboard, index: i32): bool {
    return ((bits >> u64(index)) & 1) != 0;
  }

  @inline static first(bits: Bitboard): i32 {
    return i32(ctz(bits));
  }

  @inline static count(bits: Bitboard): i32 {
    return i32(popcnt(bits));
  }

  @inline static several(bits: Bitboard): bool {
    return (bits & (bits - 1)) != 0;
  }
}
