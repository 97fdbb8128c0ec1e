import { Bitboard, Bits } from '../search/bits';
import { Board } from './board';
import { kingTargets } from './quiet-moves';
import { BLACK, LEFT_STEP, RIGHT_STEP, Rules, Steps, Variant, WHITE } from './rules';
import { Term, Weights, Zone } from './weights';

const FULL_PHASE = 16;

class Terms {
  @inline static weigh(pieces: Bitboard, term: Term): i32 {
    return Bits.count(pieces) * Weights.of(term);
  }

  /** The rows that the men have advanced, in all. */
  @inline static advance(men: Bitboard, colour: i32): i32 {
    const rows =
      Bits.count(men & Weights.zone(Zone.RowBits)) +
      2 * Bits.count(men & Weights.zone(Zone.RowBits + 1)) +
      4 * Bits.count(men & Weights.zone(Zone.RowBits + 2)) +
      8 * Bits.count(men & Weights.zone(Zone.RowBits + 3));
    return colour == BLACK ? rows : (Rules.size - 1) * Bits.count(men) - rows;
  }

  @inline static structure(men: Bitboard, colour: i32): i32 {
    const way = colour == WHITE ? -1 : 1;
    const fromLeft = men & Steps.shift(men, way * LEFT_STEP);
    const fromRight = men & Steps.shift(men, way * RIGHT_STEP);
    const columns =
      (fromLeft & Steps.shift(fromLeft, way * LEFT_STEP)) |
      (fromRight & Steps.shift(fromRight, way * RIGHT_STEP));
    const connected =
      fromLeft | fromRight | Steps.ahead(men, colour ^ 1) | Rules.crowningRow(colour ^ 1);
    const wings =
      Bits.count(men & Weights.zone(Zone.LeftWing)) -
      Bits.count(men & Weights.zone(Zone.RightWing));
    return (
      Terms.weigh(fromLeft | fromRight, Term.Supported) +
      Terms.weigh(columns, Term.Column) +
      Terms.weigh(men & ~connected, Term.Isolated) +
      Terms.weigh(men & Weights.zone(Zone.Centre), Term.Centre) +
      Terms.weigh(men & Weights.zone(Zone.Edge), Term.Edge) +
      abs(wings) * Weights.of(Term.Imbalance)
    );
  }

  /** Inlined, so that the colour is a constant. */
  @inline static of(board: Board, colour: i32, phase: i32): i32 {
    const kings = board.side(colour) & board.kings;
    const men = board.side(colour) ^ kings;
    const theirs = board.side(colour ^ 1);
    const empty = board.empty;
    const advanceWeight =
      Weights.of(Term.EarlyAdvance) * phase + Weights.of(Term.LateAdvance) * (FULL_PHASE - phase);
    const guards = men & Rules.crowningRow(colour ^ 1) & ~Rules.longDiagonal;
    const safeSteps = Steps.ahead(men, colour) & empty & ~Steps.ahead(theirs, colour ^ 1);
    let score =
      Terms.weigh(men, Term.Man) +
      Terms.structure(men, colour) +
      Terms.weigh(safeSteps, Term.Mobility);
    score +=
      (Terms.advance(men, colour) * advanceWeight + Terms.weigh(guards, Term.Guard) * phase) /
      FULL_PHASE;
    if (kings) {
      score += Terms.weigh(kings, Term.King) + Weights.of(Term.FirstKing);
      score +=
        Terms.weigh(kingTargets(kings, empty), Term.KingMobility) +
        Terms.weigh(kings & Weights.zone(Zone.Centre), Term.Centre);
    }
    const runners = theirs & board.kings ? 0 : men & Weights.zone(Zone.NearCrowning + colour);
    return runners ? score + runawayScore(runners, theirs, colour) : score;
  }
}

function runawayScore(runners: Bitboard, theirs: Bitboard, colour: i32): i32 {
  let best = 0;
  for (; runners; runners &= runners - 1) {
    const square = Bits.first(runners);
    const isFree = (Weights.cone(square, colour) & theirs) == 0;
    best = max(
      best,
      (Weights.of(Term.Runaway) * (7 - Weights.toCrown(square, colour))) / (isFree ? 4 : 24),
    );
  }
  return best;
}

/** A flying king is hard to catch: it holds against three pieces, and often against more. */
function drawishness(board: Board, strong: i32): i32 {
  const weak = board.side(strong ^ 1);
  if ((weak & board.kings) == 0 || Rules.isAmerican || Rules.variant > Variant.Brazilian) return 1;
  const needed = Rules.size == 10 ? 4 : 3;
  const pieces = Bits.count(board.side(strong));
  return pieces < needed
    ? 8
    : (board.side(strong) & board.kings) != 0 && pieces - Bits.count(weak) <= 1
      ? 2
      : 1;
}

export function evaluate(board: Board): i32 {
  const pieces = Bits.count(board.white | board.black);
  const phase = (pieces * FULL_PHASE) / (Rules.size == 10 ? 40 : 24);
  let score = Terms.of(board, WHITE, phase) - Terms.of(board, BLACK, phase);
  // A lead counts for more as the board empties, so the side ahead trades pieces.
  if (Rules.variant != Variant.Antidraughts)
    score += (Bits.count(board.white) - Bits.count(board.black)) * 2 * (FULL_PHASE - phase);
  if (board.kings) score /= drawishness(board, score > 0 ? WHITE : BLACK);
  return board.turn == WHITE ? score : -score;
}
