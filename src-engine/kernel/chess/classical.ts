import { Reach } from './activity';
import { Board } from './board';
import { antichessTerms, goalTerms } from './goals';
import { PawnTerms } from './pawn-terms';
import { BLACK, Rules, Variant, WHITE } from './types';
import { Pair, Term, Weights } from './weights';

const FULL_PHASE = 24;
const REACH_BYTES: usize = 64;

function positionalTerms(board: Board, white: Reach, black: Reach): i32 {
  let pair = white.survey(board, WHITE) - black.survey(board, BLACK);
  pair += white.threats(board, WHITE, black) - black.threats(board, BLACK, white);
  pair += goalTerms(board, WHITE, white, black) - goalTerms(board, BLACK, black, white);
  if (Rules.are(Variant.RacingKings)) return pair;
  pair += PawnTerms.of(board, WHITE) - PawnTerms.of(board, BLACK);
  return pair + white.kingAttack(board, WHITE) - black.kingAttack(board, BLACK);
}

/** A tapered score for the side to move in a variant that has no network. `scratch` has room for two `Reach` objects. */
export function classicalScore(board: Board, scratch: usize): i32 {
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
    : min(board.force(board.occupied), FULL_PHASE);
  const score =
    (Pair.middlegame(pair) * phase + Pair.endgame(pair) * (FULL_PHASE - phase)) / FULL_PHASE;
  return sign * score;
}
