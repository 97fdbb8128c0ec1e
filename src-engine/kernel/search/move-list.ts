/** A family's own code for a move: at most 24 bits, and never zero. */
export type Move = i32;

export const NO_MOVE: Move = 0;
/** More than any position has: in chess at most 21 moves can end on a square, plus promotions. */
export const MAX_MOVES = 2048;
export const MOVE_LIST_BYTES: usize = 8 + MAX_MOVES * 8;

/** Moves, each with a number that says how early to try it. */
@unmanaged
@final
export class MoveList {
  length: i32 = 0;

  @inline private entry(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << 3);
  }

  @inline add(move: Move): void {
    this.set(this.length++, move);
  }

  @inline set(index: i32, move: Move): void {
    store<i32>(this.entry(index), move, 8);
  }

  @inline at(index: i32): Move {
    return load<i32>(this.entry(index), 8);
  }

  @inline setOrder(index: i32, order: i32): void {
    store<i32>(this.entry(index), order, 12);
  }

  /** Swaps the move of the highest order from `first` on into `first`, and returns it. */
  @inline takeBest(first: i32): Move {
    const head = this.entry(first);
    const end = this.entry(this.length);
    let bestAt = head;
    let best = load<i64>(head, 8);
    for (let at = head + 8; at < end; at += 8) {
      const entry = load<i64>(at, 8);
      const isBetter = entry > best;
      bestAt = select(at, bestAt, isBetter);
      best = select(entry, best, isBetter);
    }
    store<i64>(bestAt, load<i64>(head, 8), 8);
    store<i64>(head, best, 8);
    return <Move>best;
  }
}
