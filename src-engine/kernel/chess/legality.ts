import { Bitboard, Bits } from '../search/bits';
import { Move, MoveList } from '../search/move-list';
import { Attacks } from './attacks';
import { Board } from './board';
import { canCapture, Limits } from './generate';
import { canCastle, enPassantCapturers, givesCheck, survivesInAtomic } from './special-moves';
import { BACK_RANKS, Kind, Moves, NO_SQUARE, Role, Rules, Shifts, Square, Variant } from './types';

/** The test that the generator leaves out in atomic and racing kings. */
function passesFilter(board: Board, move: Move): bool {
  const from = Moves.from(move);
  const to = Moves.to(move);
  if (Rules.are(Variant.RacingKings)) return !givesCheck(board, from, to);
  const kind = Moves.kind(move);
  if (!Rules.are(Variant.Atomic) || kind == Kind.Castling || kind == Kind.EnPassant) return true;
  return survivesInAtomic(board, from, to, board.occupied & Bits.of(to));
}

export class Filter {
  @inline static get isNeeded(): bool {
    return Rules.are(Variant.Atomic) || Rules.are(Variant.RacingKings);
  }

  static apply(board: Board, list: MoveList, first: i32): void {
    let kept = first;
    for (let index = first; index < list.length; index++) {
      if (passesFilter(board, list.at(index))) list.set(kept++, list.at(index));
    }
    list.length = kept;
  }
}

function pawnTargets(board: Board, from: Square): Bitboard {
  const us = board.turn;
  const empty = ~board.occupied;
  const step = Shifts.advance(Bits.of(from), us) & empty;
  const doubleStep = Shifts.advance(step & Limits.secondStepRanks(board), us) & empty;
  return step | doubleStep | (Attacks.pawn(from, us) & board.side(us ^ 1));
}

/** Checks a move that was legal in some other position, without generating the others. */
export function isLegalMove(board: Board, move: Move): bool {
  const us = board.turn;
  const ours = board.side(us);
  const from = Moves.from(move);
  const to = Moves.to(move);
  const kind = Moves.kind(move);
  const king = Limits.guardedKing(board);
  if (kind == Kind.Drop) {
    const isOpen = Bits.has(Limits.answers(board, king) & ~board.occupied, to);
    return Rules.are(Variant.Crazyhouse) && isOpen && board.pocket(from, us) > 0;
  }
  if (!Bits.has(ours, from)) return false;
  if (kind == Kind.EnPassant)
    return to == board.enPassant && Bits.has(enPassantCapturers(board, to), from);
  const role = board.roleAt(from);
  if (kind == Kind.Castling) {
    return (
      role == Role.King &&
      board.checkers == 0 &&
      Bits.has(board.castling & ours, to) &&
      canCastle(board, from, to)
    );
  }

  const isPawn = role == Role.Pawn;
  if ((isPawn && Bits.has(BACK_RANKS, to)) != kind > Kind.Promotion) return false;
  const targets = isPawn
    ? pawnTargets(board, from)
    : Attacks.of(role, us, from, board.occupied) & ~ours;
  if (!Bits.has(targets, to)) return false;
  if (Rules.are(Variant.Antichess)) return Bits.has(board.occupied, to) || !canCapture(board);
  if (Filter.isNeeded && !passesFilter(board, move)) return false;
  if (king == NO_SQUARE) return true;
  if (from == king) return board.attackers(to, us ^ 1, board.occupied ^ Bits.of(king)) == 0;
  if (!Bits.has(Limits.answers(board, king), to)) return false;
  return !Bits.has(board.pinned(king), from) || Bits.has(Attacks.line(king, from), to);
}
