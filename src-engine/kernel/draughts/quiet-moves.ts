import { Bitboard, Bits } from '../search/bits';
import { Move, MoveList } from '../search/move-list';
import { Board, MAX_KING_RUN } from './board';
import { BLACK, LEFT_STEP, RIGHT_STEP, Rules, Steps, WHITE } from './rules';

export class QuietMoves {
  @inline static men(board: Board): Bitboard {
    return board.side(board.turn) & ~board.kings;
  }

  /** The mover's kings, but for one that the Frisian limit holds still. */
  @inline static kings(board: Board): Bitboard {
    const run = board.run(board.turn);
    return (
      board.side(board.turn) & board.kings & ~(run >> 6 >= MAX_KING_RUN ? Bits.of(run & 63) : 0)
    );
  }

  @inline static exist(board: Board): bool {
    const kings = QuietMoves.kings(board);
    const steps =
      Steps.ahead(QuietMoves.men(board) | kings, board.turn) | Steps.ahead(kings, board.turn ^ 1);
    return (steps & board.empty) != 0;
  }
}

export function kingTargets(king: Bitboard, empty: Bitboard): Bitboard {
  if (Rules.isAmerican) return (Steps.ahead(king, 0) | Steps.ahead(king, 1)) & empty;
  return (
    Steps.slide(king, LEFT_STEP, empty) |
    Steps.slide(king, -LEFT_STEP, empty) |
    Steps.slide(king, RIGHT_STEP, empty) |
    Steps.slide(king, -RIGHT_STEP, empty)
  );
}

function addSteps(list: MoveList, men: Bitboard, step: i32, empty: Bitboard): void {
  for (let targets = Steps.shift(men, step) & empty; targets; targets &= targets - 1) {
    list.add((Bits.first(targets) - step) | (Bits.first(targets) << 6));
  }
}

export function addQuietMoves(board: Board, list: MoveList): void {
  const empty = board.empty;
  const way = board.turn == WHITE ? -1 : 1;
  addSteps(list, QuietMoves.men(board), way * LEFT_STEP, empty);
  addSteps(list, QuietMoves.men(board), way * RIGHT_STEP, empty);
  for (let kings = QuietMoves.kings(board); kings; kings &= kings - 1) {
    const from = Bits.first(kings);
    for (let targets = kingTargets(Bits.of(from), empty); targets; targets &= targets - 1)
      list.add(from | (Bits.first(targets) << 6));
  }
}

class Offers {
  /** Steps to where an enemy man can take, with a friend at hand that might take back. */
  @inline static add(board: Board, list: MoveList, step: i32, across: i32): void {
    const ours = board.side(board.turn);
    const theirs = board.side(board.turn ^ 1);
    const backed = Steps.ahead(ours, WHITE) | Steps.ahead(ours, BLACK);
    const landings = board.empty & backed;
    const flanked =
      (Steps.shift(theirs, across) & Steps.shift(landings, -across)) |
      (Steps.shift(theirs, -across) & Steps.shift(landings, across));
    const movers = (backed & Steps.shift(theirs, -2 * step)) | Steps.shift(flanked, -step);
    addSteps(list, QuietMoves.men(board) & movers, step, board.empty);
  }
}

export function addOffers(board: Board, list: MoveList): void {
  const way = board.turn == WHITE ? -1 : 1;
  Offers.add(board, list, way * LEFT_STEP, RIGHT_STEP);
  Offers.add(board, list, way * RIGHT_STEP, LEFT_STEP);
}

export function isQuietMove(board: Board, move: Move): bool {
  const from = Bits.of(move & 63);
  const empty = board.empty;
  const targets =
    from & QuietMoves.kings(board)
      ? kingTargets(from, empty)
      : Steps.ahead(from & QuietMoves.men(board), board.turn) & empty;
  return Bits.has(targets, move >> 6);
}
