import { Bitboard, Bits } from '../search/bits';
import { FAMILY_TABLES } from '../search/memory';
import { bitAt, BLACK, Rules, Steps, WHITE } from './rules';

export enum Term {
  Man,
  King,
  /** On top, for the first king: it is worth more than the second. */
  FirstKing,
  /** For each row that a man has advanced, with a full board and with an empty one. */
  EarlyAdvance,
  LateAdvance,
  Centre,
  Edge,
  /** A man on its own back row, which keeps enemy men from crowning. */
  Guard,
  /** A man with a friend behind it, and one with two in a line. */
  Supported,
  Column,
  Isolated,
  /** For each man by which one wing outnumbers the other. */
  Imbalance,
  Mobility,
  KingMobility,
  /** A man that no enemy man can stop from crowning. */
  Runaway,
  Count,
}

// In hundredths of a man. Each row is a variant, each column a term.
// prettier-ignore
const WEIGHTS = memory.data<i16>([
  100, 230, 70,  -1, 3,  3, -2, 6,  2, 2, -5, -2,  2, 1, 80,
  100, 130, 10,   0, 3,  5, -3, 12, 2, 1, -3, -1,  3, 3, 20,
  100, 210, 60,  -1, 4,  7, -4, 8,  2, 3, -5, -3,  3, 1, 70,
  100, 210, 60,  -1, 4,  7, -4, 8,  2, 3, -5, -3,  3, 1, 70,
  100, 220, 70,   0, 2, -3,  4, 6,  1, 1, -2, -1,  1, 1, 60,
  100, 220, 70,   2, 4, -3,  4, 2,  1, 1,  0,  0,  1, 1, 60,
   25,  10,  0,  -3, -4, 0, -3, 0,  0, 0,  0,  0, 14, 1,  0,
  100,   0,  0,   1, 6,  3, -2, 10, 2, 2, -4, -4,  2, 0, 500,
]);

const ADVANCES: usize = FAMILY_TABLES;
const CONES: usize = ADVANCES + 128;
const ZONES: usize = CONES + 128 * 8;

export enum Zone {
  Centre,
  Edge,
  LeftWing,
  RightWing,
  /** Four sets: the squares whose row number has each binary digit. */
  RowBits,
  /** By colour: within three steps of crowning. */
  NearCrowning = RowBits + 4,
}

export class Weights {
  @inline static of(term: Term): i32 {
    return i32(load<i16>(WEIGHTS + (Rules.variant * Term.Count + term) * 2));
  }

  @inline static zone(zone: i32): Bitboard {
    return load<u64>(zone << 3, ZONES);
  }

  /** The steps that a man has yet to make. */
  @inline static toCrown(square: i32, colour: i32): i32 {
    return i32(load<u8>((colour << 6) | square, ADVANCES));
  }

  /** The squares from which an enemy man could still get in a man's way. */
  @inline static cone(square: i32, colour: i32): Bitboard {
    return load<u64>(((colour << 6) | square) << 3, CONES);
  }
}

function addTo(zone: i32, square: i32, belongs: bool): void {
  if (belongs) store<u64>(zone << 3, Weights.zone(zone) | Bits.of(square), ZONES);
}

function fillCone(square: i32, colour: i32, steps: i32): void {
  let cone: Bitboard = 0;
  for (let front = Bits.of(square); front; cone |= front)
    front = Steps.ahead(front, colour) & Rules.squares;
  store<u64>(((colour << 6) | square) << 3, cone, CONES);
  store<u8>((colour << 6) | square, u8(steps), ADVANCES);
  addTo(Zone.NearCrowning + colour, square, steps <= 3);
}

export function fillZones(): void {
  const last = Rules.size - 1;
  memory.fill(ZONES, 0, (Zone.NearCrowning + 2) * 8);
  for (let row = 0; row <= last; row++) {
    for (let column = 1 - (row & 1); column <= last; column += 2) {
      const square = bitAt(row, column);
      addTo(Zone.Centre, square, abs(2 * column - last) <= 3 && abs(2 * row - last) <= 3);
      addTo(Zone.Edge, square, column == 0 || column == last);
      addTo(Zone.LeftWing, square, 2 * column < last - 2);
      addTo(Zone.RightWing, square, 2 * column > last + 2);
      for (let digit = 0; digit < 4; digit++)
        addTo(Zone.RowBits + digit, square, ((row >> digit) & 1) != 0);
      fillCone(square, WHITE, row);
      fillCone(square, BLACK, last - row);
    }
  }
}
