import { Bits } from '../search/bits';
import { Move } from '../search/move-list';
import { Board } from './board';
import { Castling } from './special-moves';
import { Kind, Moves, Role, Square, Squares } from './types';

/** Moves the pieces in place and works nothing else out, which is several times as fast as `makeMove`. */
export class Skimming {
  @inline private static lift(board: Board, square: Square, colour: i32): void {
    board.flip(board.roleAt(square), colour, Bits.of(square));
    board.setRoleAt(square, Role.None);
  }

  @inline private static drop(board: Board, square: Square, role: Role): void {
    board.flip(role, board.turn, Bits.of(square));
    board.setRoleAt(square, role);
  }

  private static special(board: Board, from: Square, to: Square, kind: i32): void {
    const us = board.turn;
    const other = kind == Kind.EnPassant ? to - Squares.forward(us) : to;
    Skimming.lift(board, from, us);
    if (board.roleAt(other) != Role.None) Skimming.lift(board, other, board.colourAt(other));
    if (kind == Kind.Castling) {
      Skimming.drop(board, Castling.kingTarget(from, to), Role.King);
      Skimming.drop(board, Castling.rookTarget(from, to), Role.Rook);
    } else Skimming.drop(board, to, kind == Kind.EnPassant ? Role.Pawn : kind - Kind.Promotion);
  }

  /** The first move goes to a copy, so that the start is kept. */
  @inline static move(before: Board, move: Move): Board {
    let board = before;
    if (before.isRoot) {
      board = before.copyToNext();
      board.isRoot = false;
    }
    const us = board.turn;
    const from = Moves.from(move);
    const to = Moves.to(move);
    if (Moves.kind(move) != Kind.Normal) Skimming.special(board, from, to, Moves.kind(move));
    else {
      const role = board.roleAt(from);
      const victim = board.roleAt(to);
      // With no victim this flips nothing, which costs less than an unpredictable branch.
      board.flip(victim, us ^ 1, u64(victim != Role.None) << u64(to));
      board.flip(role, us, Bits.of(from) | Bits.of(to));
      board.setRoleAt(from, Role.None);
      board.setRoleAt(to, role);
    }
    board.turn = us ^ 1;
    return board;
  }
}
