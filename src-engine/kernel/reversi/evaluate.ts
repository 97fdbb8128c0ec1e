import { Bitboard, Bits } from '../search/bits';
import { Description, FeatureList, PHASE_STEPS } from '../search/features';
import { PatternNetwork, PHASE_WEIGHTS, ROW_WEIGHTS } from '../search/pattern-network';
import { BLOCK_LANES, Patterns } from '../search/patterns';
import { Discs } from './discs';
import { PLACES, SHAPE_PATTERNS } from './shapes';

/** Where each kind of feature starts, after the shapes' patterns. Each goes by a count. */
enum Term {
  MyMoves = SHAPE_PATTERNS,
  TheirMoves = MyMoves + 32,
  Empties = TheirMoves + 32,
  Count = Empties + 64,
}

export const FEATURES: i32 = Term.Count;
export const PHASES = 6;
export const WEIGHT_COUNT = FEATURES * PHASES;
export const NETWORK_PHASES = 15;
export const NETWORK_WEIGHT_COUNT = FEATURES * ROW_WEIGHTS + NETWORK_PHASES * PHASE_WEIGHTS;
export const DISC = 100;
const X_SQUARES: Bitboard = 0x0042000000004200;
const C_SQUARES: Bitboard = 0x4281000000008142;
const MOST = 63 * DISC;

class Features {
  /**
   * Returns whether either side can move. The corners' patterns go in the first list. So do the
   * others, except for a network, which takes them in the second.
   */
  @inline static list(mine: Bitboard, theirs: Bitboard): bool {
    const half = BLOCK_LANES / 2;
    const corners = FeatureList.ours;
    const rest = PatternNetwork.isUsed ? FeatureList.theirs : corners;
    corners.length = half;
    FeatureList.theirs.length = 0;
    const next = rest.length;
    Patterns.list(0, mine, theirs, corners.address(0), rest.address(next));
    Patterns.list(1, mine, theirs, rest.address(next + half), rest.address(next + 2 * half));
    const myMoves = Discs.moves(mine, theirs);
    const theirMoves = Discs.moves(theirs, mine);
    rest.length = next + PLACES - half;
    rest.add(Term.MyMoves + min(Bits.count(myMoves), 31));
    rest.add(Term.TheirMoves + min(Bits.count(theirMoves), 31));
    rest.add(Term.Empties + min(Bits.count(~(mine | theirs)), 63));
    return (myMoves | theirMoves) != 0;
  }

  @inline static phase(mine: Bitboard, theirs: Bitboard): i32 {
    const empties = Bits.count(~(mine | theirs));
    return PatternNetwork.isUsed
      ? min(empties >> 2, NETWORK_PHASES - 1)
      : (min(empties, 54) * (PHASES - 1) * PHASE_STEPS) / 55;
  }
}

/** In hundredths of a disc, for the side to move. */
export function evaluate(mine: Bitboard, theirs: Bitboard): i32 {
  if (!Features.list(mine, theirs)) return Discs.result(mine, theirs) * DISC;
  const phase = Features.phase(mine, theirs);
  const score = PatternNetwork.isUsed
    ? PatternNetwork.score(FEATURES, phase)
    : FeatureList.ours.sum(PHASES, phase);
  return max(-MOST, min(score, MOST));
}

export function describe(mine: Bitboard, theirs: Bitboard): bool {
  Description.set(0, Features.phase(mine, theirs));
  return Features.list(mine, theirs);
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
