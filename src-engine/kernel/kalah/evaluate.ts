import { Description, FeatureList, PHASE_STEPS } from '../search/features';
import { Board, MAX_PITS, Rows, Rules } from './board';
import { prospects, SEED } from './prospects';

// A feature is a pit, counted from its store, with its own seeds and those opposite.
const MOST_OWN = 23;
const MOST_OPPOSITE = 11;
const PER_PIT = (MOST_OWN + 1) * (MOST_OPPOSITE + 1);
export const FEATURES = 2 * MAX_PITS * PER_PIT;
export const PHASES = 4;
export const WEIGHT_COUNT = FEATURES * PHASES;
const SEEDS_PER_PHASE = 16;

class Features {
  @inline private static of(place: i32, own: i32, opposite: i32): i32 {
    return (
      place * PER_PIT + min(own, MOST_OWN) * (MOST_OPPOSITE + 1) + min(opposite, MOST_OPPOSITE)
    );
  }

  @inline static list(board: Board): void {
    const list = FeatureList.ours;
    const last = Rules.pits - 1;
    for (let pit = 0; pit <= last; pit++) {
      const mine = Rows.seeds(board.mine, pit);
      const theirs = Rows.seeds(board.theirs, last - pit);
      store<i32>(list.address(2 * pit), Features.of(last - pit, mine, theirs));
      store<i32>(list.address(2 * pit + 1), Features.of(MAX_PITS + pit, theirs, mine));
    }
    list.length = 2 * Rules.pits;
  }

  @inline static phase(board: Board): i32 {
    return min((board.seeds * PHASE_STEPS) / SEEDS_PER_PHASE, (PHASES - 1) * PHASE_STEPS - 1);
  }

  @inline static base(board: Board): i32 {
    return board.note * SEED + prospects(board);
  }
}

/** In sixteenths of a seed, for the side to move. */
export function evaluate(board: Board): i32 {
  if (board.mine == 0) return Features.base(board);
  Features.list(board);
  return Features.base(board) + FeatureList.ours.sum(PHASES, Features.phase(board));
}

export function describe(board: Board): bool {
  Description.set(Features.base(board), Features.phase(board));
  Features.list(board);
  FeatureList.theirs.length = 0;
  return board.mine != 0;
}
