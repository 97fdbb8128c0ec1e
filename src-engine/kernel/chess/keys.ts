import { Bitboard } from '../search/bits';
import { Hashing } from '../search/hashing';
import { KEY_COUNT, KEYS } from './tables';
import { Colour, Role, Square } from './types';

// The key table has rows of 64: sixteen for pieces, then these.
const POCKET_ROWS = 16;
const EN_PASSANT_ROW = 21;
const PROMOTED_ROW = 22;
const CHECKS_ROW = 23;

export const TURN_KEY: u64 = 0xd1b54a32d192ed03;

export class Keys {
  @inline private static at(row: i32, column: i32): u64 {
    return load<u64>(((row << 6) | column) << 3, KEYS);
  }

  @inline static piece(role: Role, colour: Colour, square: Square): u64 {
    return Keys.at((colour << 3) | role, square);
  }

  /** The key of the `nth` piece of a role in a pocket, counting from 0. */
  @inline static pocket(role: Role, colour: Colour, nth: i32): u64 {
    return Keys.at(POCKET_ROWS + (colour << 3) + role, nth);
  }

  @inline static enPassant(square: Square): u64 {
    return Keys.at(EN_PASSANT_ROW, square);
  }

  @inline static promoted(square: Square): u64 {
    return Keys.at(PROMOTED_ROW, square);
  }

  @inline static checksLeft(colour: Colour, checks: i32): u64 {
    return Keys.at(CHECKS_ROW, (colour << 3) | checks);
  }

  @inline static castling(rooks: Bitboard): u64 {
    return Hashing.mix(~rooks);
  }
}

export function fillKeys(): void {
  for (let index = 0; index < KEY_COUNT; index++) {
    store<u64>(index << 3, Hashing.mix(Hashing.mix(<u64>index)), KEYS);
  }
}
