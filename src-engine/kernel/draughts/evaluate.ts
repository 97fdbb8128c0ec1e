import { Bits } from '../search/bits';
import { Description, FeatureList, PHASE_STEPS } from '../search/features';
import { PatternNetwork, PHASE_WEIGHTS, ROW_WEIGHTS } from '../search/pattern-network';
import { Patterns } from '../search/patterns';
import { Board } from './board';
import { REGIONS } from './regions';
import { BLACK, Rules, Variant, WHITE } from './rules';
import { Term, Terms } from './terms';

export const FEATURES: i32 = Term.Count;
export const PHASES = 3;
export const WEIGHT_COUNT = FEATURES * PHASES;
export const NETWORK_PHASES = 8;
export const NETWORK_WEIGHT_COUNT = FEATURES * ROW_WEIGHTS + NETWORK_PHASES * PHASE_WEIGHTS;
const MAN = 100;
/** No weights may make a score look like a forced win. */
const MOST_LEARNT = 170 * MAN;
const LAST_PHASE = (PHASES - 1) * PHASE_STEPS - 1;

class Base {
  /** The weights learn what to add to this, so a position unlike any seen still makes sense. */
  @inline static material(board: Board): i32 {
    if (Rules.variant == Variant.Antidraughts) return 0;
    const ours = board.side(board.turn);
    const theirs = board.side(board.turn ^ 1);
    const kings = Bits.count(ours & board.kings) - Bits.count(theirs & board.kings);
    return (Bits.count(ours) - Bits.count(theirs)) * MAN + kings * (Rules.isAmerican ? 30 : 150);
  }

  @inline static phase(board: Board): i32 {
    const pieces = Bits.count(board.white | board.black);
    if (PatternNetwork.isUsed)
      return min(Rules.size == 10 ? pieces / 5 : pieces / 3, NETWORK_PHASES - 1);
    const steps = pieces * LAST_PHASE;
    return min(Rules.size == 10 ? steps / 40 : steps / 24, LAST_PHASE);
  }
}

function listFeatures(board: Board): void {
  const white = board.turn == WHITE ? FeatureList.ours : FeatureList.theirs;
  const black = board.turn == WHITE ? FeatureList.theirs : FeatureList.ours;
  const men = ~board.kings;
  Patterns.list(0, board.white & men, board.black & men, white.address(0), black.address(0));
  white.length = black.length = REGIONS;
  Terms.add(white, board, WHITE);
  Terms.add(black, board, BLACK);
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

/** In hundredths of a man, for the side to move. */
export function evaluate(board: Board): i32 {
  listFeatures(board);
  const phase = Base.phase(board);
  const learnt = PatternNetwork.isUsed
    ? PatternNetwork.score(FEATURES, phase)
    : FeatureList.ours.sum(PHASES, phase) - FeatureList.theirs.sum(PHASES, phase);
  const score = Base.material(board) + max(-MOST_LEARNT, min(learnt, MOST_LEARNT));
  return board.kings ? score / drawishness(board, score > 0 ? board.turn : board.turn ^ 1) : score;
}

export function describe(board: Board): bool {
  listFeatures(board);
  const material = Base.material(board);
  Description.set(material, Base.phase(board));
  const isPlain = material < 0 || drawishness(board, board.turn) == 1;
  return isPlain && (material > 0 || drawishness(board, board.turn ^ 1) == 1);
}
