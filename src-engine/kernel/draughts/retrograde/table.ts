import { Bitboard, Bits } from '../../search/bits';
import { Board } from '../board';
import { DIAGONAL_PLIES } from '../draws';
import { Rules } from '../rules';
import { Sets, SETS_END } from './sets';
import { SPOILED } from './values';

const TABLE_BYTES: usize = 64;
/** The limit of the count while a lone king has the long diagonal to itself. */
const LIMIT_ON_DIAGONAL = 30;

/** Set if an ending without a move-count rule has a distance that a byte cannot hold. */
export class Overflow {
  static hasHappened: bool = false;
}

/**
 * The values for one material with "us" to move. The host fills in the fields, in this order, from
 * a `Layout` (`engines/tables/draughts/layout.ts`), which explains them.
 */
@unmanaged
@final
export class EndgameTable {
  values: usize = 0;
  ourMen: i32 = 0;
  ourKings: i32 = 0;
  theirMen: i32 = 0;
  theirKings: i32 = 0;
  ourMenSets: i32 = 0;
  ourKingSets: i32 = 0;
  theirMenSets: i32 = 0;
  theirKingSets: i32 = 0;
  ourRuns: i32 = 0;
  theirRuns: i32 = 0;
  states: i32 = 0;
  cellSize: i32 = 0;
  limit: i32 = 0;
  countsDiagonal: i32 = 0;

  @inline static of(ourMen: i32, ourKings: i32, theirMen: i32, theirKings: i32): EndgameTable {
    const code = (ourMen << 9) | (ourKings << 6) | (theirMen << 3) | theirKings;
    return changetype<EndgameTable>(SETS_END + usize(code) * TABLE_BYTES);
  }

  @inline static withBlackToMove(board: Board): EndgameTable {
    return EndgameTable.of(
      Bits.count(board.black & ~board.kings),
      Bits.count(board.black & board.kings),
      Bits.count(board.white & ~board.kings),
      Bits.count(board.white & board.kings),
    );
  }

  /** The same material with the other side to move. */
  @inline get other(): EndgameTable {
    return EndgameTable.of(this.theirMen, this.theirKings, this.ourMen, this.ourKings);
  }

  @inline cell(ourMen: i32, theirMen: i32): usize {
    return this.values + usize(ourMen * this.theirMenSets + theirMen) * usize(this.cellSize);
  }

  /** Where in a cell the positions start that differ only in our kings. */
  @inline row(state: i32, theirKings: i32): i32 {
    return (state * this.theirKingSets + theirKings) * this.ourKingSets;
  }

  @inline valueWithBlackToMove(board: Board): i32 {
    const kings = board.kings;
    const cell = this.cell(
      Sets.numberOfBlack(board.black & ~kings),
      Sets.numberOfWhite(board.white & ~kings),
    );
    const row = this.row(this.stateWithBlackToMove(board), Sets.numberOfWhite(board.white & kings));
    return i32(load<u8>(cell + usize(row + Sets.numberOfBlack(board.black & kings))));
  }

  @inline isOnDiagonal(white: Bitboard, black: Bitboard): bool {
    return (
      this.countsDiagonal != 0 &&
      ((white | black) & Rules.longDiagonal) == (Bits.several(white) ? black : white)
    );
  }

  /** Where the count has a lower limit than the table's, the plies in between count as spent. */
  @inline leastDistance(isOnDiagonal: bool, state: i32): i32 {
    if (!isOnDiagonal) return 1;
    return state == DIAGONAL_PLIES ? SPOILED : this.limit - LIMIT_ON_DIAGONAL + 1;
  }

  /** The distance `plies` earlier on the same count. */
  @inline further(distance: i32, plies: i32): i32 {
    if (distance == SPOILED) return SPOILED;
    if (distance + plies <= (this.limit > 0 ? this.limit : SPOILED - 1)) return distance + plies;
    if (this.limit == 0) Overflow.hasHappened = true;
    return SPOILED;
  }

  @inline private stateWithBlackToMove(board: Board): i32 {
    if (this.states == 1) return 0;
    if (this.countsDiagonal) return min(board.diagonalPlies, DIAGONAL_PLIES);
    return (
      Runs.ofBlack(board.black & board.kings, board.blackRun) * this.theirRuns +
      Runs.ofWhite(board.white & board.kings, board.whiteRun)
    );
  }
}

/** Numbers a Frisian king's run: 0 for none, and then three for each king from the back row on. */
export class Runs {
  @inline static ofWhite(kings: Bitboard, run: i32): i32 {
    return run == 0 ? 0 : 3 * (Bits.count(kings >> u64(run & 63)) - 1) + (run >> 6);
  }

  @inline static ofBlack(kings: Bitboard, run: i32): i32 {
    return run == 0 ? 0 : 3 * Bits.count(kings & (Bits.of(run & 63) - 1)) + (run >> 6);
  }

  /** As a `Board` holds it. */
  static forWhite(kings: Bitboard, number: i32): i32 {
    return Runs.unpack(kings, Bits.count(kings) - 1 - (number - 1) / 3, number);
  }

  static forBlack(kings: Bitboard, number: i32): i32 {
    return Runs.unpack(kings, (number - 1) / 3, number);
  }

  private static unpack(kings: Bitboard, lowerKings: i32, number: i32): i32 {
    if (number == 0) return 0;
    for (; lowerKings > 0; lowerKings--) kings &= kings - 1;
    return Bits.first(kings) | ((((number - 1) % 3) + 1) << 6);
  }
}
