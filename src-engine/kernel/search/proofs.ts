import { Control } from './control';
import { BUSY, BUSY_BYTES } from './memory';
import { Move, NO_MOVE } from './move-list';
import { INFINITE } from './scores';
import { Bound, TranspositionTable } from './transposition-table';

/** Keeps proofs apart from the estimates for the same positions. */
const SALT: u64 = 0x6a09e667f3bcc909;
/** Ranks any proof above any estimate when the table must drop one. */
const LEAST_WORTH = 100;

/** What solvers have proved about positions. It lives in the transposition table. */
export class Proofs {
  // What the last probe found.
  static lower: i32 = 0;
  static upper: i32 = 0;
  static move: Move = NO_MOVE;

  @inline static touch(key: u64): void {
    TranspositionTable.touch(key ^ SALT);
  }

  @inline static probe(key: u64): void {
    TranspositionTable.probe(key ^ SALT, 0);
    const isKnown = TranspositionTable.bound != Bound.None;
    Proofs.lower = isKnown ? TranspositionTable.score : -INFINITE;
    Proofs.upper = isKnown ? TranspositionTable.staticScore : INFINITE;
    Proofs.move = TranspositionTable.move;
  }

  /** A proof is worth keeping by the number of nodes that it took. */
  @inline static save(key: u64, lower: i32, upper: i32, move: Move, nodesBefore: i64): void {
    const worth = LEAST_WORTH + 64 - i32(clz(Control.nodes - nodesBefore));
    TranspositionTable.save(
      key ^ SALT,
      move,
      worth,
      max(lower, -9999),
      Bound.Exact,
      min(upper, 9999),
    );
  }
}

/**
 * The positions that some thread is solving. A thread leaves such a move for later, once the first
 * has failed, so threads share out the moves that must all be refuted anyway.
 */
export class Busy {
  @inline private static slot(key: u64): usize {
    return BUSY + (usize(key >> 40) & (BUSY_BYTES - 8));
  }

  @inline static has(key: u64): bool {
    return load<u64>(Busy.slot(key)) == key;
  }

  @inline static enter(key: u64): void {
    store<u64>(Busy.slot(key), key);
  }

  @inline static leave(key: u64): void {
    if (Busy.has(key)) store<u64>(Busy.slot(key), 0);
  }
}
