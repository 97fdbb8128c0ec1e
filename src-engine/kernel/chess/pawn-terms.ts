import { Bitboard, Bits } from '../search/bits';
import { Attacks } from './attacks';
import { Board } from './board';
import { Colour, NO_SQUARE, Shifts, Squares, WHITE } from './types';
import { Term, Weights } from './weights';

export class Fills {
  /** Every square in front of these, from `colour`'s side. */
  @inline static ahead(bits: Bitboard, colour: Colour): Bitboard {
    let filled = (colour == WHITE ? bits : bswap<u64>(bits)) << 8;
    filled |= filled << 8;
    filled |= filled << 16;
    filled |= filled << 32;
    return colour == WHITE ? filled : bswap<u64>(filled);
  }

  @inline static files(bits: Bitboard): Bitboard {
    let folded = bits | rotl<u64>(bits, 32);
    folded |= rotl<u64>(folded, 16);
    return folded | rotl<u64>(folded, 8);
  }
}

function passedPawns(board: Board, us: Colour, passed: Bitboard): i32 {
  const ourKing = board.royal(us);
  const theirKing = board.royal(us ^ 1);
  let score = 0;
  for (; passed; passed &= passed - 1) {
    const square = Bits.first(passed);
    const rank = Squares.relative(square, us) >> 3;
    const stop = square + Squares.forward(us);
    score += Weights.of(Term.Passed + rank);
    if (!Bits.has(board.occupied, stop)) score += Weights.of(Term.PassedFree + rank);
    if (WITH_VARIANTS && (ourKing == NO_SQUARE || theirKing == NO_SQUARE)) continue;
    const lead =
      2 * min(Squares.distance(theirKing, stop), 5) - min(Squares.distance(ourKing, stop), 5) - 3;
    score += lead * Weights.of(Term.PassedKingDistance + rank);
  }
  return score;
}

export class PawnTerms {
  /** Inlined, so that the colour is a constant. */
  @inline static of(board: Board, us: Colour): i32 {
    const ours = board.pawns & board.side(us);
    const blocked = Fills.ahead(board.pawns ^ ours, us ^ 1);
    const behindOwn = Fills.ahead(ours, us ^ 1);
    let score =
      Bits.count(ours & behindOwn) * Weights.of(Term.Doubled) +
      Bits.count(ours & ~Shifts.beside(Fills.files(ours))) * Weights.of(Term.Isolated);
    for (
      let connected = ours & (Attacks.pawns(ours, us) | Shifts.beside(ours));
      connected;
      connected &= connected - 1
    ) {
      score += Weights.of(Term.Connected + (Squares.relative(Bits.first(connected), us) >> 3));
    }
    const passed = ours & ~(blocked | Shifts.beside(blocked) | behindOwn);
    return passed ? score + passedPawns(board, us, passed) : score;
  }
}
