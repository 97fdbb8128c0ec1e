import { Bitboard, Bits } from '../search/bits';
import { CORNERS, Discs } from './discs';
import { anchoredDiscs } from './stability';

export const DISC = 100;
const X_SQUARES: Bitboard = 0x0042000000004200;
const C_SQUARES: Bitboard = 0x4281000000008142;
const EDGES: Bitboard = 0x3c0081818181003c;
const MOST = 63 * DISC;

/** By the number of moves. The first few matter most. */
// prettier-ignore
const MOBILITY = memory.data<i16>([
  0, 420, 740, 1000, 1220, 1400, 1560, 1700, 1820, 1930, 2030, 2120, 2200, 2270, 2330, 2380,
]);

class Terms {
  @inline static of(mine: Bitboard, moves: Bitboard, empty: Bitboard, empties: i32): i32 {
    const exposed = mine & Discs.around(empty & CORNERS);
    const anchored = mine & CORNERS ? anchoredDiscs(mine) : 0;
    return (
      i32(load<i16>(MOBILITY + (min(Bits.count(moves), 15) << 1))) +
      Bits.count(moves & CORNERS) * 250 +
      Bits.count(mine & CORNERS) * (250 + 16 * empties) +
      Bits.count(anchored) * 130 +
      Bits.count(mine & EDGES) * 35 -
      Bits.count(exposed & X_SQUARES) * (150 + 17 * empties) -
      Bits.count(exposed & C_SQUARES) * (60 + 4 * empties) -
      Bits.count(mine & Discs.around(empty)) * 45 -
      Bits.count(empty & Discs.around(mine)) * 35 +
      Bits.count(mine) * max(0, 70 - 5 * empties)
    );
  }
}

/** In hundredths of a disc, for the side to move. */
export function evaluate(mine: Bitboard, theirs: Bitboard): i32 {
  const myMoves = Discs.moves(mine, theirs);
  const theirMoves = Discs.moves(theirs, mine);
  if ((myMoves | theirMoves) == 0) return Discs.result(mine, theirs) * DISC;
  const empty = ~(mine | theirs);
  const empties = Bits.count(empty);
  // With an odd number of empty squares, the mover expects the last move.
  const tempo = 150 + (empties & 1) * (260 - 4 * empties);
  const score =
    Terms.of(mine, myMoves, empty, empties) - Terms.of(theirs, theirMoves, empty, empties) + tempo;
  return max(-MOST, min(score, MOST));
}

/** A small alpha-beta search, with which the solver puts its moves in order. */
export function lookAhead(
  mine: Bitboard,
  theirs: Bitboard,
  depth: i32,
  alpha: i32,
  beta: i32,
): i32 {
  const moves = depth > 0 ? Discs.moves(mine, theirs) : 0;
  if (moves == 0) return evaluate(mine, theirs);
  const minePair = Discs.paired(mine);
  const theirsPair = Discs.paired(theirs);
  for (let pass = 0; pass < 2; pass++) {
    for (
      let rest = moves & (pass == 0 ? ~(X_SQUARES | C_SQUARES) : X_SQUARES | C_SQUARES);
      rest;
      rest &= rest - 1
    ) {
      const square = Bits.first(rest);
      const flips = Discs.flips(square, mine, theirs, minePair, theirsPair);
      alpha = max(
        alpha,
        -lookAhead(theirs ^ flips, mine | flips | Bits.of(square), depth - 1, -beta, -alpha),
      );
      if (alpha >= beta) return alpha;
    }
  }
  return alpha;
}
