import { Bitboard } from '../search/bits';
import { Move } from '../search/move-list';
import { Rules } from './rules';

export const MAX_CAPTURES = 800;
export const UNKNOWN = -1;
export const MAX_KING_RUN = 3;
const BOARD_BYTES: usize = 80;
const CAPTURE_BYTES: usize = 16;
const KING_RUNS: usize = 32;

@unmanaged
@final
class Capture {
  victims: Bitboard = 0;
  move: Move = 0;
  crowns: bool = false;
}

/** One position, followed in memory by its captures, and then by the next ply's position. */
@unmanaged
@final
export class Board {
  white: Bitboard = 0;
  black: Bitboard = 0;
  kings: Bitboard = 0;
  key: u64 = 0;
  /** A Frisian king's run: its square, and above six bits its number of moves. */
  whiteRun: i32 = 0;
  blackRun: i32 = 0;
  turn: i32 = 0;
  drawPlies: i32 = 0;
  diagonalPlies: i32 = 0;
  drawRule: i32 = 0;
  reversiblePlies: i32 = 0;
  /** `UNKNOWN` until the captures have been listed. */
  captureCount: i32 = 0;
  /** `UNKNOWN`, 0 or 1. */
  knownForced: i32 = 0;
  before: Board = changetype<Board>(0);

  @inline side(colour: i32): Bitboard {
    return load<u64>(changetype<usize>(this) + (colour << 3));
  }

  @inline setSide(colour: i32, pieces: Bitboard): void {
    store<u64>(changetype<usize>(this) + (colour << 3), pieces);
  }

  @inline run(colour: i32): i32 {
    return load<i32>(changetype<usize>(this) + (colour << 2), KING_RUNS);
  }

  @inline setRun(colour: i32, run: i32): void {
    store<i32>(changetype<usize>(this) + (colour << 2), run, KING_RUNS);
  }

  @inline get empty(): Bitboard {
    return Rules.squares & ~(this.white | this.black);
  }

  @inline capture(index: i32): Capture {
    return changetype<Capture>(
      changetype<usize>(this) + BOARD_BYTES + usize(index) * CAPTURE_BYTES,
    );
  }

  @inline get next(): Board {
    return changetype<Board>(this.capture(max(this.captureCount, 0)));
  }
}
