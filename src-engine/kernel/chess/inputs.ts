import { Bitboard, Bits } from '../search/bits';
import { FeatureList } from '../search/features';
import { Board } from './board';
import { BLACK, Colour, NO_SQUARE, Role, Rules, Variant, WHITE } from './types';

// The network's inputs: each piece on each square, then each count in a pocket or of checks left.
const COUNTERS = 12 * 64;
const MOST_COUNTED = 8;
export const FEATURES = COUNTERS + 12 * MOST_COUNTED;
/** In racing kings only the last move tells the sides apart. It takes the place of an eighth check. */
const MOVES_LAST = FEATURES - 1;

/** A position as one side sees it: its own pieces first, at the bottom, with its king on the left. */
export class Inputs {
  /** What to XOR a square with. */
  @inline static view(board: Board, side: Colour): i32 {
    const king = board.royal(side);
    const mirror = (WITH_VARIANTS && king == NO_SQUARE) || (king & 4) == 0 ? 0 : 7;
    return Rules.are(Variant.RacingKings) ? mirror : mirror | (56 * side);
  }

  @inline static addPieces(
    list: FeatureList,
    board: Board,
    squares: Bitboard,
    side: Colour,
    view: i32,
  ): void {
    for (; squares; squares &= squares - 1) {
      const square = Bits.first(squares);
      const isTheirs = i32(Bits.has(board.side(side ^ 1), square));
      list.add(((isTheirs * 6 + board.roleAt(square)) << 6) | (square ^ view));
    }
  }

  /** The counts that `board` has reached and `other` has not. With no other, all of them. */
  static addCounts(list: FeatureList, board: Board, other: Board | null, side: Colour): void {
    for (let colour = WHITE; colour <= BLACK; colour++) {
      for (let role = Role.Pawn; role <= Role.King; role++) {
        const first = COUNTERS + ((colour ^ side) * 6 + role) * MOST_COUNTED;
        const end = min(board.pocket(role, colour), MOST_COUNTED);
        for (let count = other ? other.pocket(role, colour) : 0; count < end; count++)
          list.add(first + count);
      }
    }
  }

  static listAll(list: FeatureList, board: Board, side: Colour): void {
    list.length = 0;
    Inputs.addPieces(list, board, board.occupied, side, Inputs.view(board, side));
    if (WITH_VARIANTS) Inputs.addCounts(list, board, null, side);
    if (Rules.are(Variant.RacingKings) && side == BLACK) list.add(MOVES_LAST);
  }
}
