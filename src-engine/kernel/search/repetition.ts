import { GAME_KEYS, Thread } from './memory';
import { Position } from './position';

/** With the search's own plies, this many keys fit in the thread's area. */
const MAX_GAME_KEYS = 1024;

/** The keys of the game's positions, followed by those on the way to the current node. */
export class Repetition {
  /** The index of the root's key. */
  private static root: i32 = 0;

  @inline private static address(index: i32): usize {
    return Thread.base + GAME_KEYS + ((<usize>index) << 3);
  }

  static forgetGame(): void {
    Repetition.root = 0;
  }

  /** Adds a position that came before the root. The oldest comes first. */
  static addEarlier(key: u64): void {
    if (Repetition.root < MAX_GAME_KEYS) store<u64>(Repetition.address(Repetition.root++), key);
  }

  @inline static enter(key: u64, ply: i32): void {
    store<u64>(Repetition.address(Repetition.root + ply), key);
  }

  /**
   * A position that recurs within the search can be made to recur again, so once is enough there.
   * One from the game itself must be on its third occurrence.
   */
  @inline static isDraw<P extends Position>(position: P, ply: i32): bool {
    const here = Repetition.root + ply;
    const reach = min(position.reversiblePlies(), here);
    let occurrences = 0;
    for (let back = 4; back <= reach && occurrences < 2; back += 2) {
      if (load<u64>(Repetition.address(here - back)) == position.key())
        occurrences += back < ply ? 2 : 1;
    }
    return occurrences >= 2;
  }

  /** Looks only at the game, so that the answer does not depend on the way to the node. */
  static isThirdInGame(key: u64): bool {
    let occurrences = 0;
    for (let index = 0; index <= Repetition.root; index++) {
      if (load<u64>(Repetition.address(index)) == key) occurrences++;
    }
    return occurrences >= 2;
  }
}
