import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Board } from './board';
import { Sink } from './sinks';
import { canCastle, enPassantCapturers } from './special-moves';
import {
  BACK_RANKS,
  EVERYWHERE,
  Kind,
  Moves,
  NO_SQUARE,
  Role,
  Rules,
  Shifts,
  Square,
  Squares,
  Variant,
} from './types';

export enum Wanted {
  /** Captures and promotions. */
  Noisy = 1,
  Quiet = 2,
  All = 3,
}

export class Limits {
  /** Checks and pins limit moves only if the mover has a king, and captures do not explode. */
  @inline static guardedKing(board: Board): Square {
    return Rules.are(Variant.Atomic) ? NO_SQUARE : board.royal(board.turn);
  }

  /** Where a piece other than the king may go, given the checks. */
  @inline static answers(board: Board, king: Square): Bitboard {
    const checkers = board.checkers;
    if (checkers == 0 || king == NO_SQUARE) return EVERYWHERE;
    return Bits.several(checkers) ? 0 : checkers | Attacks.between(king, Bits.first(checkers));
  }

  /** The squares from which a pawn that has made one step may make a second. */
  @inline static secondStepRanks(board: Board): Bitboard {
    const usual = Shifts.rank(2, board.turn);
    return Rules.are(Variant.Horde) ? usual | Shifts.rank(1, board.turn) : usual;
  }
}

/** Whether the mover has any capture. In antichess it must then make one. */
export function canCapture(board: Board): bool {
  if (board.enPassant != NO_SQUARE) return true;
  const us = board.turn;
  const theirs = board.side(us ^ 1);
  if (Attacks.pawns(board.pawns & board.side(us), us) & theirs) return true;
  for (let pieces = board.side(us) & ~board.pawns; pieces; pieces &= pieces - 1) {
    const from = Bits.first(pieces);
    if (Attacks.of(board.roleAt(from), us, from, board.occupied) & theirs) return true;
  }
  return false;
}

function addPawnMoves<S extends Sink>(
  board: Board,
  sink: S,
  wanted: Wanted,
  pawns: Bitboard,
  allowed: Bitboard,
): void {
  const forward = Squares.forward(board.turn);
  const ahead = Shifts.advance(pawns, board.turn);
  const empty = ~board.occupied;
  const steps = ahead & empty;
  if (wanted & Wanted.Noisy) {
    const victims = board.side(board.turn ^ 1) & allowed;
    const west = Shifts.west(ahead) & victims;
    const east = Shifts.east(ahead) & victims;
    sink.addPawns(west & ~BACK_RANKS, forward - 1);
    sink.addPawns(east & ~BACK_RANKS, forward + 1);
    if (ahead & BACK_RANKS) {
      sink.addPromotions(west & BACK_RANKS, forward - 1);
      sink.addPromotions(east & BACK_RANKS, forward + 1);
      sink.addPromotions(steps & allowed & BACK_RANKS, forward);
    }
  }
  if (wanted & Wanted.Quiet) {
    const doubleSteps = Shifts.advance(steps & Limits.secondStepRanks(board), board.turn) & empty;
    sink.addPawns(steps & allowed & ~BACK_RANKS, forward);
    sink.addPawns(doubleSteps & allowed, 2 * forward);
  }
}

function addKingMoves<S extends Sink>(
  board: Board,
  sink: S,
  king: Square,
  targets: Bitboard,
): void {
  const occupied = board.occupied ^ Bits.of(king);
  let safe = Attacks.king(king) & targets;
  for (let squares = safe; squares; squares &= squares - 1) {
    const to = Bits.first(squares);
    if (board.attackers(to, board.turn ^ 1, occupied)) safe ^= Bits.of(to);
  }
  sink.addTargets(king, safe, Kind.Normal);
}

function addPieceMoves<S extends Sink>(
  board: Board,
  sink: S,
  king: Square,
  pinned: Bitboard,
  targets: Bitboard,
): void {
  const ours = board.side(board.turn);
  const occupied = board.occupied;
  for (let knights = board.knights & ours & ~pinned; knights; knights &= knights - 1) {
    const from = Bits.first(knights);
    sink.addTargets(from, Attacks.knight(from) & targets, Kind.Normal);
  }
  for (let sliders = (board.bishops | board.queens) & ours; sliders; sliders &= sliders - 1) {
    const from = Bits.first(sliders);
    const allowed = Bits.has(pinned, from) ? targets & Attacks.line(king, from) : targets;
    sink.addTargets(from, Attacks.bishop(from, occupied) & allowed, Kind.Normal);
  }
  for (let sliders = (board.rooks | board.queens) & ours; sliders; sliders &= sliders - 1) {
    const from = Bits.first(sliders);
    const allowed = Bits.has(pinned, from) ? targets & Attacks.line(king, from) : targets;
    sink.addTargets(from, Attacks.rook(from, occupied) & allowed, Kind.Normal);
  }
}

function addDrops<S extends Sink>(board: Board, sink: S, targets: Bitboard): void {
  for (let role = Role.Pawn; role < Role.King; role++) {
    if (board.pocket(role, board.turn) == 0) continue;
    sink.addTargets(role, role == Role.Pawn ? targets & ~BACK_RANKS : targets, Kind.Drop);
  }
}

/** The moves are legal, except that atomic and racing kings must filter them further. */
export function generateMoves<S extends Sink>(board: Board, sink: S, wanted: Wanted): void {
  const us = board.turn;
  const ours = board.side(us);
  const king = Limits.guardedKing(board);
  const isGuarded = !WITH_VARIANTS || king != NO_SQUARE;
  const pinned = isGuarded ? board.pinned(king) : 0;
  const mustCapture = Rules.are(Variant.Antichess) && canCapture(board);
  const allowed = mustCapture ? board.side(us ^ 1) : Limits.answers(board, king);
  const targets =
    (wanted & Wanted.Noisy ? board.side(us ^ 1) : 0) |
    (wanted & Wanted.Quiet ? ~board.occupied : 0);

  addPawnMoves<S>(board, sink, wanted, board.pawns & ours & ~pinned, allowed);
  for (let pawns = board.pawns & pinned; pawns; pawns &= pawns - 1) {
    const from = Bits.first(pawns);
    addPawnMoves<S>(board, sink, wanted, Bits.of(from), allowed & Attacks.line(king, from));
  }
  if (wanted & Wanted.Noisy && board.enPassant != NO_SQUARE) {
    for (let pawns = enPassantCapturers(board, board.enPassant); pawns; pawns &= pawns - 1) {
      sink.add(Moves.of(Bits.first(pawns), board.enPassant, Kind.EnPassant));
    }
  }
  addPieceMoves<S>(board, sink, king, pinned, targets & allowed);
  if (isGuarded) addKingMoves<S>(board, sink, king, targets);
  else {
    for (let kings = board.kings & ours; kings; kings &= kings - 1) {
      sink.addTargets(
        Bits.first(kings),
        Attacks.king(Bits.first(kings)) & targets & allowed,
        Kind.Normal,
      );
    }
  }

  if (!(wanted & Wanted.Quiet)) return;
  if (Rules.are(Variant.Crazyhouse)) addDrops<S>(board, sink, ~board.occupied & allowed);
  for (let rooks = board.checkers ? 0 : board.castling & ours; rooks; rooks &= rooks - 1) {
    const from = board.royal(us);
    if (canCastle(board, from, Bits.first(rooks)))
      sink.add(Moves.of(from, Bits.first(rooks), Kind.Castling));
  }
}
