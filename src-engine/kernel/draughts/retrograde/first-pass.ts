// Gives each position of a cell the value of its captures and man moves, which all lead to cells that
// are solved, and counts its king moves.
import { Bitboard, Bits } from '../../search/bits';
import { Thread } from '../../search/memory';
import { Move } from '../../search/move-list';
import { Board, UNKNOWN } from '../board';
import { Captures, SEEN, SEEN_BYTES } from '../captures';
import { drawRuleOf } from '../draws';
import { makeMove } from '../make';
import { kingTargets, QuietMoves } from '../quiet-moves';
import { BLACK, Rules, Steps, Variant, WHITE } from '../rules';
import { Cell, FINAL, Pending, UNUSED } from './cell';
import { Sets } from './sets';
import { Runs, EndgameTable } from './table';
import { DRAWN, SPOILED, Values } from './values';

function valueWithoutMoves(): i32 {
  return Rules.variant == Variant.Antidraughts ? Values.win(0) : Values.loss(0);
}

/** For White, who makes a capture or a man move. */
function valueOfMove(table: EndgameTable, board: Board, move: Move, least: i32): i32 {
  const after = makeMove(board, move);
  const isBreakthrough = Rules.variant == Variant.Breakthrough;
  const next = EndgameTable.withBlackToMove(after);
  const isOver = after.black == 0 || (isBreakthrough && after.kings != 0);
  const theirs = isOver ? valueWithoutMoves() : next.valueWithBlackToMove(after);
  if (theirs == DRAWN) return DRAWN;
  let distance = Values.distance(theirs);
  // Every move of breakthrough is progress, so there the distance is to the end.
  if (distance == 0 || (after.drawPlies == 0 && !isBreakthrough))
    distance = distance == SPOILED ? SPOILED : 1;
  else distance = table.further(distance, 1 + table.limit - next.limit);
  distance = max(distance, least);
  return Values.isLoss(theirs) ? Values.win(distance) : Values.loss(distance);
}

/** Returns the value so far, and above eight bits the mark. */
function examine(table: EndgameTable, board: Board, least: i32): i32 {
  const quickest = Values.win(least);
  let best = Values.loss(least);
  const captures = Captures.count(board);
  for (let index = 0; index < captures && best != quickest; index++) {
    const value = valueOfMove(table, board, board.capture(index).move, least);
    if (Values.merit(value) > Values.merit(best)) best = value;
  }
  if (captures > 0) return best;
  if (!QuietMoves.exist(board)) return valueWithoutMoves();

  const empty = board.empty;
  for (let men = QuietMoves.men(board); men; men &= men - 1) {
    const from = Bits.first(men);
    for (let ends = Steps.ahead(Bits.of(from), WHITE) & empty; ends; ends &= ends - 1) {
      const value = valueOfMove(table, board, from | (Bits.first(ends) << 6), least);
      if (value == quickest) return value;
      if (Values.merit(value) > Values.merit(best)) best = value;
    }
  }
  let kingMoves = FINAL;
  for (let kings = QuietMoves.kings(board); kings; kings &= kings - 1)
    kingMoves += Bits.count(kingTargets(kings & (0 - kings), empty));
  return best | (kingMoves << 8);
}

/** Returns how many positions the row has. */
function passRow(cell: Cell, state: i32, blackKings: Bitboard, start: i32): i32 {
  const table = cell.table;
  const board = changetype<Board>(Thread.base + SEEN + SEEN_BYTES);
  const taken = cell.whiteMen | cell.blackMen | blackKings;
  const hasRuns = table.states > 1 && !table.countsDiagonal;
  board.turn = WHITE;
  board.black = cell.blackMen | blackKings;
  board.blackRun = hasRuns ? Runs.forBlack(blackKings, state % table.theirRuns) : 0;
  board.diagonalPlies = table.countsDiagonal ? state : 0;
  let positions = 0;
  for (let number = 0; number < table.ourKingSets; number++) {
    const kings = Sets.at(table.ourKings, number, WHITE);
    if (kings & taken) continue;
    board.white = cell.whiteMen | kings;
    const isOnDiagonal = table.isOnDiagonal(board.white, board.black);
    if (board.diagonalPlies > 0 && !isOnDiagonal) continue;
    board.kings = kings | blackKings;
    board.whiteRun = hasRuns ? Runs.forWhite(kings, state / table.theirRuns) : 0;
    board.drawRule = drawRuleOf(board);
    board.captureCount = board.knownForced = UNKNOWN;
    const found = examine(table, board, table.leastDistance(isOnDiagonal, state));
    store<u8>(cell.values + usize(start + number), found);
    store<u8>(cell.marks + usize(start + number), found >> 8);
    Pending.add(found & 0xff);
    positions++;
  }
  return positions;
}

/** Returns the number of positions, each counted once whatever its states. */
export function firstPass(cell: Cell): i32 {
  const table = cell.table;
  memory.fill(cell.marks, u8(UNUSED), usize(table.cellSize));
  let positions = 0;
  for (let state = 0; state < table.states; state++) {
    for (let number = 0; number < table.theirKingSets; number++) {
      const kings = Sets.at(table.theirKings, number, BLACK);
      if (kings & (cell.whiteMen | cell.blackMen)) continue;
      const count = passRow(cell, state, kings, table.row(state, number));
      if (state == 0) positions += count;
    }
  }
  return positions;
}
