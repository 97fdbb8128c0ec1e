// The kernel that builds draughts tables by retrograde analysis. Men never go back, so a table falls
// into cells, one for each placing of the men. Cells whose men have advanced equally far do not depend
// on each other, and threads share them out. `engines/tables/draughts/solver.ts` is the host.
import { FAMILY_STATE, Thread } from '../../search/memory';
import { BLACK, Rules, WHITE } from '../rules';
import { closeCell, workBackwards } from './backwards';
import { Cell, Pending } from './cell';
import { firstPass } from './first-pass';
import { Sets } from './sets';
import { Overflow, EndgameTable } from './table';

export { fillSets } from './sets';

/** A thread's area starts with its two cells, where the search has its position. */
const CELL_BYTES: usize = 32;

export function attach(variant: i32, area: usize): void {
  Rules.select(variant);
  Thread.base = area - FAMILY_STATE;
}

export function tableOf(ourMen: i32, ourKings: i32, theirMen: i32, theirKings: i32): EndgameTable {
  return EndgameTable.of(ourMen, ourKings, theirMen, theirKings);
}

export function hasOverflowed(): bool {
  return Overflow.hasHappened;
}

function openCell(
  place: usize,
  table: EndgameTable,
  ourMen: i32,
  theirMen: i32,
  marks: usize,
): Cell {
  const cell = changetype<Cell>(Thread.base + FAMILY_STATE + place * CELL_BYTES);
  cell.table = table;
  cell.whiteMen = Sets.at(table.ourMen, ourMen, WHITE);
  cell.blackMen = Sets.at(table.theirMen, theirMen, BLACK);
  cell.values = table.cell(ourMen, theirMen);
  cell.marks = marks + place * usize(table.cellSize);
  return cell;
}

/** Returns the positions solved, with either side to move. */
function solveCell(table: EndgameTable, ourMen: i32, theirMen: i32, marks: usize): i32 {
  const isSymmetric = table.other == table;
  if (isSymmetric && theirMen < ourMen) return 0;
  const cell = openCell(0, table, ourMen, theirMen, marks);
  const isOwnOther = isSymmetric && theirMen == ourMen;
  const other = isOwnOther ? cell : openCell(1, table.other, theirMen, ourMen, marks);
  cell.other = other;
  other.other = cell;
  Pending.highest = 0;
  Pending.hasSpoiled = false;
  const positions = firstPass(cell) + (isOwnOther ? 0 : firstPass(other));
  workBackwards(cell);
  closeCell(cell);
  if (!isOwnOther) closeCell(other);
  return positions;
}

/**
 * Solves the cells from `first` up to `end` whose men have made `advance`, in a table and in that
 * for the other side to move. Those that have come further must be solved. `marks` has room for two
 * cells and 16 bytes.
 */
export function solveCells(
  table: EndgameTable,
  advance: i32,
  first: i32,
  end: i32,
  marks: usize,
): i32 {
  let positions = 0;
  for (let ourMen = first / table.theirMenSets; ourMen * table.theirMenSets < end; ourMen++) {
    const start = ourMen * table.theirMenSets;
    const white = Sets.at(table.ourMen, ourMen, WHITE);
    const theirAdvance = advance - Sets.advance(table.ourMen, ourMen);
    if (theirAdvance < 0 || theirAdvance > table.theirMen * Rules.size) continue;
    const last = min(table.theirMenSets, end - start);
    for (let theirMen = max(0, first - start); theirMen < last; theirMen++) {
      if (Sets.advance(table.theirMen, theirMen) != theirAdvance) continue;
      if ((white & Sets.at(table.theirMen, theirMen, BLACK)) == 0)
        positions += solveCell(table, ourMen, theirMen, marks);
    }
  }
  return positions;
}
