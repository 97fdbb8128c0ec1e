import { Bitboard, Bits } from '../search/bits';
import { Reach } from './activity';
import { Board } from './board';
import { antichessTerms, goalTerms } from './goals';
import { PawnTerms } from './pawn-terms';
import { BLACK, Colour, LIGHT_SQUARES, Rules, Squares, Variant, WHITE } from './types';
import { Pair, Term, Weights } from './weights';

const FULL_PHASE = 24;
const FULL_SCALE = 16;
const MAX_SCORE = 20000;
export const REACH_BYTES: usize = 64;

function phaseOf(board: Board, pieces: Bitboard): i32 {
  return (
    Bits.count((board.knights | board.bishops) & pieces) +
    2 * Bits.count(board.rooks & pieces) +
    4 * Bits.count(board.queens & pieces)
  );
}

/** How much of its lead the stronger side can hope to turn into a win, in sixteenths. */
function winnability(board: Board, strong: Colour): i32 {
  const ours = board.side(strong);
  const ourForce = phaseOf(board, ours);
  const theirForce = phaseOf(board, ~ours);
  if ((board.pawns & ours) == 0) {
    const hasOnlyKnights = (ours & ~(board.knights | board.kings)) == 0;
    if (ourForce <= 1 || (hasOnlyKnights && ourForce == 2)) return 1;
    if (ourForce - theirForce <= 1 && (board.queens & ours) == 0) return 4;
  }
  const areBishopsOpposite =
    ourForce == 1 &&
    theirForce == 1 &&
    Bits.count(board.bishops) == 2 &&
    Bits.count(board.bishops & LIGHT_SQUARES) == 1;
  return areBishopsOpposite ? 8 : FULL_SCALE;
}

/** Against a bare king, drive it to the edge, or with a lone bishop to that bishop's corner. */
function mopUp(board: Board, strong: Colour): i32 {
  const bare = board.royal(strong ^ 1);
  let score = 20 * Squares.fromCentre(bare) - 12 * Squares.distance(board.royal(strong), bare);
  if ((board.rooks | board.queens) == 0 && Bits.count(board.bishops) == 1) {
    const mirrored = board.bishops & LIGHT_SQUARES ? bare ^ 7 : bare;
    score += 30 * abs(7 - (mirrored & 7) - (mirrored >> 3));
  }
  return score + 200;
}

function endgameScore(board: Board, score: i32): i32 {
  const strong = score > 0 ? WHITE : BLACK;
  const isBare = !Bits.several(board.side(strong ^ 1)) && phaseOf(board, board.side(strong)) >= 2;
  if (isBare) score += strong == WHITE ? mopUp(board, WHITE) : -mopUp(board, BLACK);
  return (score * winnability(board, strong)) / FULL_SCALE;
}

function positionalTerms(board: Board, white: Reach, black: Reach): i32 {
  let pair = white.survey(board, WHITE) - black.survey(board, BLACK);
  pair += white.threats(board, WHITE, black) - black.threats(board, BLACK, white);
  if (WITH_VARIANTS)
    pair += goalTerms(board, WHITE, white, black) - goalTerms(board, BLACK, black, white);
  if (Rules.are(Variant.RacingKings)) return pair;
  pair += PawnTerms.of(board, WHITE) - PawnTerms.of(board, BLACK);
  return pair + white.kingAttack(board, WHITE) - black.kingAttack(board, BLACK);
}

/** A tapered score for the side to move. `scratch` has room for two `Reach` objects. */
export function evaluate(board: Board, scratch: usize): i32 {
  const sign = board.turn == WHITE ? 1 : -1;
  let pair = board.placement + sign * Weights.of(Term.Tempo);
  if (Rules.are(Variant.Antichess))
    pair += antichessTerms(board, WHITE) + antichessTerms(board, BLACK);
  else
    pair += positionalTerms(
      board,
      changetype<Reach>(scratch),
      changetype<Reach>(scratch + REACH_BYTES),
    );

  // Captured pieces come back in crazyhouse, so it has no endgame.
  const phase = Rules.are(Variant.Crazyhouse)
    ? FULL_PHASE
    : min(phaseOf(board, board.occupied), FULL_PHASE);
  let score =
    (Pair.middlegame(pair) * phase + Pair.endgame(pair) * (FULL_PHASE - phase)) / FULL_PHASE;
  if (Rules.are(Variant.Standard) && phase <= FULL_PHASE / 2) score = endgameScore(board, score);
  return sign * max(-MAX_SCORE, min(score, MAX_SCORE));
}
