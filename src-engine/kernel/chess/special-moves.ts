import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Board } from './board';
import { NO_SQUARE, Rules, Square, Squares, Variant } from './types';

export class Castling {
  @inline static kingTarget(king: Square, rook: Square): Square {
    return (king & 56) | (rook > king ? 6 : 2);
  }

  @inline static rookTarget(king: Square, rook: Square): Square {
    return (king & 56) | (rook > king ? 5 : 3);
  }
}

/** Follows Chess960's rules, of which the usual ones are a case. The mover is not in check. */
export function canCastle(board: Board, king: Square, rook: Square): bool {
  const kingTo = Castling.kingTarget(king, rook);
  const rookTo = Castling.rookTarget(king, rook);
  const others = board.occupied ^ Bits.of(king) ^ Bits.of(rook);
  const crossed = Attacks.between(king, kingTo);
  if (others & (crossed | Bits.of(kingTo) | Attacks.between(rook, rookTo) | Bits.of(rookTo)))
    return false;
  const them = board.turn ^ 1;
  for (let squares = crossed; squares; squares &= squares - 1) {
    if (board.checkersOf(Bits.first(squares), them, others | Bits.of(rook))) return false;
  }
  return board.checkersOf(kingTo, them, others | Bits.of(rookTo)) == 0;
}

/** Whether the mover's king outlives a capture or step, and stands out of check or has won. */
export function survivesInAtomic(board: Board, from: Square, to: Square, captures: Bitboard): bool {
  const them = board.turn ^ 1;
  const ourKing = board.kings & board.side(board.turn);
  let occupied = board.occupied ^ Bits.of(from);
  if (captures) {
    const blast = (Attacks.king(to) & ~board.pawns) | captures | Bits.of(from);
    if (blast & ourKing) return false;
    if (blast & board.kings) return true;
    occupied &= ~blast;
  } else occupied |= Bits.of(to);
  const king = Bits.has(ourKing, from) ? to : Bits.first(ourKing);
  return (board.checkersOf(king, them, occupied) & occupied) == 0;
}

/** The mover's pawns that can legally capture en passant on `target`. */
export function enPassantCapturers(board: Board, target: Square): Bitboard {
  const us = board.turn;
  const victim = Bits.of(target - Squares.forward(us));
  const king = board.royal(us);
  let capturers = Attacks.pawn(target, us ^ 1) & board.pawns & board.side(us);
  if (king == NO_SQUARE) return capturers;
  for (let pawns = capturers; pawns; pawns &= pawns - 1) {
    const from = Bits.first(pawns);
    const occupied = (board.occupied ^ Bits.of(from) ^ victim) | Bits.of(target);
    const isSafe = Rules.are(Variant.Atomic)
      ? survivesInAtomic(board, from, target, victim)
      : (board.checkersOf(king, us ^ 1, occupied) & ~victim) == 0;
    if (!isSafe) capturers ^= Bits.of(from);
  }
  return capturers;
}

/** Whether a piece move gives check, directly or by discovery. Racing kings forbids both. */
export function givesCheck(board: Board, from: Square, to: Square): bool {
  const us = board.turn;
  const king = board.royal(us ^ 1);
  const occupied = (board.occupied ^ Bits.of(from)) | Bits.of(to);
  if (Bits.has(Attacks.of(board.roleAt(from), us, to, occupied), king)) return true;
  return (board.attackers(king, us, occupied) & ~Bits.of(from)) != 0;
}
