// Passes values back along king moves, the shortest distance first.
import { Bitboard, Bits } from '../../search/bits';
import { MAX_KING_RUN } from '../board';
import { DIAGONAL_PLIES } from '../draws';
import { kingTargets } from '../quiet-moves';
import { BLACK, Rules, WHITE } from '../rules';
import { Cell, DONE, FINAL, Pending, UNUSED } from './cell';
import { Sets } from './sets';
import { Runs } from './table';
import { DRAWN, SPOILED, Values } from './values';

class Earlier {
  /** Tells a position that one of its king moves has `value`. */
  @inline static learn(cell: Cell, index: i32, value: i32): void {
    const mark = i32(load<u8>(cell.marks + usize(index)));
    if (mark == FINAL || mark >= UNUSED) return;
    const known = i32(load<u8>(cell.values + usize(index)));
    if (Values.isLoss(value)) {
      // With a better capture or man move, it no longer matters how many king moves lose.
      if (!Values.isLoss(known)) return;
      store<u8>(cell.marks + usize(index), mark - 1);
      if (value > known) store<u8>(cell.values + usize(index), value);
    } else {
      store<u8>(cell.marks + usize(index), FINAL);
      if (!Values.isWin(known) || value < known) store<u8>(cell.values + usize(index), value);
    }
  }
}

/** The Frisian king that stood on `from` has now made `moves` in a row. `state` is White's run. */
function learnWithRuns(
  cell: Cell,
  state: i32,
  whiteKings: i32,
  kings: Bitboard,
  from: i32,
  moves: i32,
  value: i32,
): void {
  const table = cell.table;
  const index = table.row(state, whiteKings) + Sets.numberOfBlack(kings);
  const step = table.row(table.theirRuns, 0);
  const own = Runs.ofBlack(kings, from | (1 << 6));
  if (moves > 1) return Earlier.learn(cell, index + (own + moves - 2) * step, value);
  // A first move ends the run of any other king.
  for (let run = 0; run < table.ourRuns; run++)
    if (table.ourRuns == 1 || run < own || run >= own + MAX_KING_RUN)
      Earlier.learn(cell, index + run * step, value);
}

/** `plies` have been spent on the long diagonal after the move, if it ends `isOn` that. */
function learnWithDiagonal(
  cell: Cell,
  index: i32,
  wasOn: bool,
  isOn: bool,
  plies: i32,
  value: i32,
): void {
  const table = cell.table;
  for (let state = 0; state <= (wasOn ? DIAGONAL_PLIES : 0); state++) {
    if (plies != (wasOn && isOn ? min(state + 1, DIAGONAL_PLIES) : 0)) continue;
    const distance = max(Values.distance(value), table.leastDistance(wasOn, state));
    const own = Values.isLoss(value) ? Values.loss(distance) : Values.win(distance);
    Pending.add(own);
    Earlier.learn(cell, index + table.row(state, 0), own);
  }
}

/** Takes back each move of a black king that leads to a position. `value` is that move's. */
function takeBack(cell: Cell, index: i32, value: i32): void {
  const table = cell.table;
  const earlier = cell.other;
  const whiteKings = index % table.ourKingSets;
  const row = index / table.ourKingSets;
  const state = row / table.theirKingSets;
  const kings = Sets.at(table.theirKings, row % table.theirKingSets, BLACK);
  const white = cell.whiteMen | Sets.at(table.ourKings, whiteKings, WHITE);
  const empty = Rules.squares & ~(white | cell.blackMen | kings);
  const start = earlier.table.row(0, whiteKings);

  let movers = kings;
  let run = 0;
  if (table.theirRuns > 1) {
    run = Runs.forBlack(kings, state % table.theirRuns);
    movers = run == 0 ? 0 : Bits.of(run & 63);
  }
  for (; movers; movers &= movers - 1) {
    const king = movers & (0 - movers);
    for (let origins = kingTargets(king, empty); origins; origins &= origins - 1) {
      const before = kings ^ king ^ (origins & (0 - origins));
      if (table.states == 1) Earlier.learn(earlier, start + Sets.numberOfBlack(before), value);
      else if (table.countsDiagonal) {
        const wasOn = table.isOnDiagonal(white, cell.blackMen | before);
        const isOn = table.isOnDiagonal(white, cell.blackMen | kings);
        learnWithDiagonal(earlier, start + Sets.numberOfBlack(before), wasOn, isOn, state, value);
      } else {
        const whiteRun = state / table.theirRuns;
        learnWithRuns(earlier, whiteRun, whiteKings, before, Bits.first(origins), run >> 6, value);
      }
    }
  }
}

/** Propagates every position whose final value is `value`. Returns whether there was one. */
function passOn(cell: Cell, value: i32): bool {
  const table = cell.table;
  if (table.theirKings == 0) return false;
  const isLoss = Values.isLoss(value);
  const wanted = i8x16.splat(i8(value));
  // A win cannot be bettered by now, while a loss may have king moves left.
  const highestMark = i8x16.splat(i8(isLoss ? FINAL : UNUSED - 1));
  let moveValue = DRAWN;
  for (let start = 0; start < table.cellSize; start += 16) {
    const isWanted = i8x16.eq(v128.load(cell.values + usize(start)), wanted);
    const isReady = i8x16.le_u(v128.load(cell.marks + usize(start)), highestMark);
    for (let found = i8x16.bitmask(v128.and(isWanted, isReady)); found; found &= found - 1) {
      const index = start + ctz(found);
      if (index >= table.cellSize) break;
      if (moveValue == DRAWN) {
        const distance = table.further(Values.distance(value), 1);
        moveValue = isLoss ? Values.win(distance) : Values.loss(distance);
        Pending.add(moveValue);
      }
      store<u8>(cell.marks + usize(index), DONE);
      takeBack(cell, index, moveValue);
    }
  }
  return moveValue != DRAWN;
}

function passOnBoth(cell: Cell, value: i32): bool {
  const hasPassed = passOn(cell, value);
  return (cell.other != cell && passOn(cell.other, value)) || hasPassed;
}

/** Solves a cell and its counterpart with the other side to move, after their first pass. */
export function workBackwards(cell: Cell): void {
  for (let value = Values.loss(0); value <= Pending.highest; value++) passOnBoth(cell, value);
  // Spoiled wins have no distance, so they need no order.
  for (let goesOn = Pending.hasSpoiled; goesOn;) {
    goesOn = passOnBoth(cell, Values.loss(SPOILED));
    goesOn = passOnBoth(cell, Values.win(SPOILED)) || goesOn;
  }
}

/** What is still open is a draw. An unused byte repeats the last, which compresses best. */
export function closeCell(cell: Cell): void {
  let value = DRAWN;
  for (let index: usize = 0, end = usize(cell.table.cellSize); index < end; index++) {
    const mark = i32(load<u8>(cell.marks + index));
    if (mark != UNUSED) value = i32(load<u8>(cell.values + index));
    if (mark != FINAL && mark < UNUSED && Values.isLoss(value)) value = DRAWN;
    store<u8>(cell.values + index, value);
  }
}
