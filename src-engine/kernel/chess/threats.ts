import { Bitboard, Bits } from '../search/bits';
import { Move } from '../search/move-list';
import { Attacks } from './attacks';
import { Board } from './board';
import { Colour, EVERYWHERE, Moves, NO_SQUARE, Role } from './types';

function findAttacks(board: Board, side: Colour): void {
  const pieces = board.side(side);
  const occupied = board.occupied;
  const byPawns = Attacks.pawns(board.pawns & pieces, side);
  let byKnights: Bitboard = 0;
  let byBishops: Bitboard = 0;
  let byRooks: Bitboard = 0;
  let byQueens: Bitboard = 0;
  for (let knights = board.knights & pieces; knights; knights &= knights - 1)
    byKnights |= Attacks.knight(Bits.first(knights));
  for (let bishops = board.bishops & pieces; bishops; bishops &= bishops - 1)
    byBishops |= Attacks.bishop(Bits.first(bishops), occupied);
  for (let rooks = board.rooks & pieces; rooks; rooks &= rooks - 1)
    byRooks |= Attacks.rook(Bits.first(rooks), occupied);
  for (let queens = board.queens & pieces; queens; queens &= queens - 1) {
    const square = Bits.first(queens);
    byQueens |= Attacks.bishop(square, occupied) | Attacks.rook(square, occupied);
  }
  const king = board.kings & pieces;
  const byKing = WITH_VARIANTS && king == 0 ? 0 : Attacks.king(Bits.first(king));

  if (!WITH_VARIANTS) {
    const wanted = (occupied | Attacks.king(board.royal(side ^ 1))) & ~pieces;
    board.setTargets(Role.Pawn, side, byPawns & wanted);
    board.setTargets(Role.Knight, side, byKnights & wanted);
    board.setTargets(Role.Bishop, side, byBishops & wanted);
    board.setTargets(Role.Rook, side, byRooks & wanted);
    board.setTargets(Role.Queen, side, byQueens & wanted);
    board.setTargets(Role.King, side, byKing & wanted);
  }
  if (side == board.turn) return;
  const belowRooks = byPawns | byKnights | byBishops;
  const belowQueens = belowRooks | byRooks;
  const minors = board.knights | board.bishops;
  board.knownAttacked = belowQueens | byQueens | byKing;
  board.chased =
    ((byPawns & minors) | (belowRooks & board.rooks) | (belowQueens & board.queens)) & ~pieces;
}

/** What the side that has just moved attacks. It is worked out when first asked for. */
export class Threats {
  @inline static attacked(board: Board): Bitboard {
    if (board.knownAttacked == EVERYWHERE) findAttacks(board, board.turn ^ 1);
    return board.knownAttacked;
  }

  /** Fills in `Board.targets` for both sides. */
  @inline static findTargets(board: Board): void {
    if (WITH_VARIANTS) return;
    Threats.attacked(board);
    findAttacks(board, board.turn);
  }

  /** Whether more of the squares around the mover's king are attacked than are free to go to. */
  static isKingCornered(board: Board): bool {
    const king = board.royal(board.turn);
    if (WITH_VARIANTS && king == NO_SQUARE) return false;
    const around = Attacks.king(king);
    const attacked = Threats.attacked(board) & around;
    const flights = around & ~attacked & ~board.side(board.turn);
    return i32(popcnt(attacked)) > i32(popcnt(flights));
  }

  /** Whether a piece that a lesser one attacks goes to a square that is not attacked. */
  @inline static isEscape(board: Board, move: Move): bool {
    const isSafe = !Bits.has(Threats.attacked(board), Moves.to(move));
    return isSafe && Bits.has(board.chased, Moves.from(move));
  }
}
