import { Bitboard } from '../../search/bits';
import { EndgameTable } from './table';
import { SPOILED, Values } from './values';

// What the byte beside each value says while a cell is solved. A number between `FINAL` and `UNUSED`
// counts the king moves that are not yet known to lose.
export const FINAL = 0;
export const UNUSED = 254;
/** Final, and passed on to the positions before it. */
export const DONE = 255;

/** The part of a table where the men stand still. The mover is White on the board. */
@unmanaged
@final
export class Cell {
  whiteMen: Bitboard = 0;
  blackMen: Bitboard = 0;
  table: EndgameTable = changetype<EndgameTable>(0);
  values: usize = 0;
  marks: usize = 0;
  /** Where its king moves lead, which may be the same cell. */
  other: Cell = changetype<Cell>(0);
}

/** Which distances the cells in hand have values for. */
export class Pending {
  /** The highest, as a value, and not counting spoiled ones. */
  static highest: i32 = 0;
  static hasSpoiled: bool = false;

  @inline static add(value: i32): void {
    if (value >= Values.loss(SPOILED)) Pending.hasSpoiled = true;
    else Pending.highest = max(Pending.highest, value);
  }
}
