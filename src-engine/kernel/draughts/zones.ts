import { Bitboard, Bits } from '../search/bits';
import { AFTER_PATTERNS } from '../search/patterns';
import { bitAt, BLACK, Rules, Steps, WHITE } from './rules';

const ADVANCES: usize = AFTER_PATTERNS;
const CONES: usize = ADVANCES + 128;
const ZONES: usize = CONES + 128 * 8;

export enum Zone {
  /** Four sets: the squares whose column number has each binary digit. */
  ColumnBits,
  /** By colour: within three steps of crowning. */
  NearCrowning = ColumnBits + 4,
}

export class Zones {
  @inline static of(zone: i32): Bitboard {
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
  if (belongs) store<u64>(zone << 3, Zones.of(zone) | Bits.of(square), ZONES);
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
      for (let digit = 0; digit < 4; digit++)
        addTo(Zone.ColumnBits + digit, square, ((column >> digit) & 1) != 0);
      fillCone(square, WHITE, row);
      fillCone(square, BLACK, last - row);
    }
  }
}
