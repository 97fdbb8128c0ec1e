import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Reach } from './activity';
import { Board } from './board';
import { Colour, RANK_8, Role, Rules, Shifts, Square, Squares, Variant, WHITE } from './types';
import { Pair, Term, Weights } from './weights';

function pocketScore(board: Board, us: Colour): i32 {
  let score = 0;
  for (let role = Role.Pawn; role < Role.King; role++)
    score += board.pocket(role, us) * Weights.of(Term.Pocket + role);
  return score;
}

function blastScore(board: Board, us: Colour, ours: Reach): i32 {
  const ring = Attacks.king(board.royal(us));
  // Kings that touch cannot be exploded.
  if (ring & board.kings) return 0;
  const targets = Attacks.king(board.royal(us ^ 1)) & board.side(us ^ 1) & ours.all;
  return (
    Bits.count(ring & board.side(us)) * Weights.of(Term.BlastRisk) +
    Bits.count(targets) * Weights.of(Term.BlastThreat)
  );
}

function hillScore(board: Board, us: Colour, theirs: Reach): i32 {
  const king = board.royal(us);
  const distance = Squares.fromCentre(king);
  for (let steps = Attacks.king(king) & ~board.side(us) & ~theirs.all; steps; steps &= steps - 1) {
    if (Squares.fromCentre(Bits.first(steps)) < distance)
      return (distance == 1 ? 6 : 3 - distance) * Weights.of(Term.OpenPath);
  }
  return 0;
}

/** How many ranks a king could climb if nothing else moved. */
function openRanks(king: Square, free: Bitboard): i32 {
  let ranks = 0;
  for (let front = Bits.of(king); (front & RANK_8) == 0; ranks++) {
    front = ((front | Shifts.beside(front)) << 8) & free;
    if (front == 0) break;
  }
  return ranks;
}

/** What a variant's own goal adds to the score of `us`. */
export function goalTerms(board: Board, us: Colour, ours: Reach, theirs: Reach): i32 {
  switch (Rules.variant) {
    case Variant.Crazyhouse:
      return pocketScore(board, us);
    case Variant.Atomic:
      return blastScore(board, us, ours);
    case Variant.KingOfTheHill:
      return hillScore(board, us, theirs);
    case Variant.ThreeCheck:
      return Weights.of(Term.ChecksLeft + board.checksLeft(us));
    case Variant.RacingKings:
      return openRanks(board.royal(us), ~board.side(us) & ~theirs.all) * Weights.of(Term.OpenPath);
    default:
      return 0;
  }
}

const CHOICE = 9;

/** In antichess, the side with more safe moves can wait until the other must give way. */
export function antichessTerms(board: Board, us: Colour): i32 {
  const ours = board.side(us);
  let reach = Shifts.advance(board.pawns & ours, us);
  for (let pieces = ours & ~board.pawns; pieces; pieces &= pieces - 1) {
    const square = Bits.first(pieces);
    reach |= Attacks.of(board.roleAt(square), us, square, board.occupied);
  }
  const choices = min(Bits.count(reach & ~board.occupied), 24) * CHOICE;
  return Pair.of(choices, choices) * (us == WHITE ? 1 : -1);
}
