import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Board } from './board';
import { Fills } from './pawn-terms';
import { Colour, NO_SQUARE, Role, Rules, Shifts, Variant } from './types';
import { Term, Weights } from './weights';

/** The danger of one attacked square beside the king, by the attacker's role. */
const DANGER = memory.data<u8>([0, 9, 7, 7, 9]);
/** The danger of a piece in hand. */
const POCKET_DANGER = memory.data<u8>([5, 12, 7, 11, 20]);
const MAX_DANGER = 230;
const DANGER_DIVISOR = 160;

/** What one side's pieces attack. It is filled for both sides before either is judged. */
@unmanaged
@final
export class Reach {
  byPawns: Bitboard = 0;
  byMinors: Bitboard = 0;
  byRooks: Bitboard = 0;
  all: Bitboard = 0;
  /** The enemy king's surroundings, and how hard they are pressed. */
  zone: Bitboard = 0;
  danger: i32 = 0;
  attackers: i32 = 0;

  @inline private visit(role: Role, attacks: Bitboard, safe: Bitboard): i32 {
    const pressed = Bits.count(attacks & this.zone);
    this.danger += pressed * <i32>load<u8>(DANGER + role);
    this.attackers += i32(pressed != 0);
    return Weights.of(Term.Mobility + role * 32 + Bits.count(attacks & safe));
  }

  /** Fills this in, and returns the score for the pieces' mobility and posts. */
  @inline survey(board: Board, us: Colour): i32 {
    const ours = board.side(us);
    const ourPawns = board.pawns & ours;
    const theirPawnAttacks = Attacks.pawns(board.pawns ^ ourPawns, us ^ 1);
    const theirKing = board.royal(us ^ 1);
    const ourKing = board.royal(us);
    const safe = ~(ourPawns | (board.kings & ours) | theirPawnAttacks);
    const ring = WITH_VARIANTS && theirKing == NO_SQUARE ? 0 : Attacks.king(theirKing);
    this.zone = ring | Shifts.advance(ring & ~Shifts.rank(0, us), us ^ 1);
    this.danger = this.attackers = 0;
    this.byPawns = Attacks.pawns(ourPawns, us);

    let score = 0;
    let byMinors: Bitboard = 0;
    let byRooks: Bitboard = 0;
    let byQueens: Bitboard = 0;
    const occupied = board.occupied;
    for (let pieces = board.knights & ours; pieces; pieces &= pieces - 1) {
      const attacks = Attacks.knight(Bits.first(pieces));
      byMinors |= attacks;
      score += this.visit(Role.Knight, attacks, safe);
    }
    for (let pieces = board.bishops & ours; pieces; pieces &= pieces - 1) {
      const attacks = Attacks.bishop(Bits.first(pieces), occupied ^ (board.queens & ours));
      byMinors |= attacks;
      score += this.visit(Role.Bishop, attacks, safe);
    }
    for (let pieces = board.rooks & ours; pieces; pieces &= pieces - 1) {
      const attacks = Attacks.rook(
        Bits.first(pieces),
        occupied ^ ((board.rooks | board.queens) & ours),
      );
      byRooks |= attacks;
      score += this.visit(Role.Rook, attacks, safe);
    }
    for (let pieces = board.queens & ours; pieces; pieces &= pieces - 1) {
      const attacks =
        Attacks.bishop(Bits.first(pieces), occupied) | Attacks.rook(Bits.first(pieces), occupied);
      byQueens |= attacks;
      score += this.visit(Role.Queen, attacks, safe);
    }
    this.byMinors = byMinors;
    this.byRooks = byRooks;
    // An atomic king cannot capture, so it guards nothing.
    const byKing =
      (WITH_VARIANTS && ourKing == NO_SQUARE) || Rules.are(Variant.Atomic)
        ? 0
        : Attacks.king(ourKing);
    this.all = this.byPawns | byMinors | byRooks | byQueens | byKing;

    const halfOpen = board.rooks & ours & ~Fills.files(ourPawns);
    const open = halfOpen & ~Fills.files(board.pawns);
    const advanced = Shifts.rank(3, us) | Shifts.rank(4, us) | Shifts.rank(5, us);
    const posts =
      advanced & this.byPawns & ~(theirPawnAttacks | Fills.ahead(theirPawnAttacks, us ^ 1));
    return (
      score +
      Bits.count(open) * Weights.of(Term.RookOpenFile) +
      Bits.count(halfOpen ^ open) * Weights.of(Term.RookHalfOpenFile) +
      Bits.count(board.knights & ours & posts) * Weights.of(Term.Outpost) +
      i32(Bits.several(board.bishops & ours)) * Weights.of(Term.BishopPair)
    );
  }

  @inline threats(board: Board, us: Colour, theirs: Reach): i32 {
    const targets = board.side(us ^ 1) & ~board.kings;
    return (
      Bits.count(targets & ~board.pawns & this.byPawns) * Weights.of(Term.ThreatByPawn) +
      Bits.count(targets & (board.rooks | board.queens) & this.byMinors) *
        Weights.of(Term.ThreatByMinor) +
      Bits.count(targets & board.queens & this.byRooks) * Weights.of(Term.ThreatByRook) +
      Bits.count(targets & this.all & ~theirs.all) * Weights.of(Term.Hanging)
    );
  }

  /** The score for `us` from the state of the enemy king: its shelter, and the attack on it. */
  @inline kingAttack(board: Board, us: Colour): i32 {
    const them = us ^ 1;
    const king = board.royal(them);
    if (WITH_VARIANTS && king == NO_SQUARE) return 0;
    const theirPawns = board.pawns & board.side(them);
    const row = Bits.of(king) | Shifts.beside(Bits.of(king));
    const shelter = min(Bits.count(this.zone & theirPawns), 3);
    const openFiles = Bits.count(row & ~Fills.files(theirPawns));
    const cover = Weights.of(Term.Shelter + shelter) + openFiles * Weights.of(Term.OpenFileByKing);

    let danger = this.danger + this.attackers * 6 + (3 - shelter) * 6;
    if (Rules.are(Variant.Crazyhouse)) {
      for (let role = Role.Pawn; role < Role.King; role++) {
        danger += min(board.pocket(role, us), 2) * <i32>load<u8>(POCKET_DANGER + role);
      }
    } else if (this.attackers < 2 && !Rules.are(Variant.ThreeCheck)) danger = 0;
    else if ((board.queens & board.side(us)) == 0) danger >>= 1;
    danger = min(danger, MAX_DANGER);
    return ((danger * danger) / DANGER_DIVISOR) * Weights.of(Term.KingDanger) - cover;
  }
}
