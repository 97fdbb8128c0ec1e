import { Bitboard, Bits } from '../search/bits';
import { Move, MoveList } from '../search/move-list';
import { Kind, Moves, Role, Rules, Square, Variant } from './types';

/** Takes moves from the generator a set at a time, so that counting need not list them. */
@unmanaged
export abstract class Sink {
  abstract add(move: Move): void;
  abstract addTargets(from: Square, targets: Bitboard, kind: Kind): void;
  /** Each pawn comes from `step` squares before its target. */
  abstract addPawns(targets: Bitboard, step: i32): void;
  abstract addPromotions(targets: Bitboard, step: i32): void;
}

class Promotions {
  @inline static get last(): Role {
    return Rules.are(Variant.Antichess) ? Role.King : Role.Queen;
  }
}

/** A move list, seen as a sink. */
@unmanaged
@final
export class Listing extends Sink {
  @inline add(move: Move): void {
    changetype<MoveList>(this).add(move);
  }

  @inline addTargets(from: Square, targets: Bitboard, kind: Kind): void {
    const list = changetype<MoveList>(this);
    let length = list.length;
    for (; targets; targets &= targets - 1)
      list.set(length++, Moves.of(from, Bits.first(targets), kind));
    list.length = length;
  }

  @inline addPawns(targets: Bitboard, step: i32): void {
    for (; targets; targets &= targets - 1) {
      this.add(Moves.of(Bits.first(targets) - step, Bits.first(targets), Kind.Normal));
    }
  }

  addPromotions(targets: Bitboard, step: i32): void {
    for (; targets; targets &= targets - 1) {
      const to = Bits.first(targets);
      for (let role = Promotions.last; role > Role.Pawn; role--) {
        this.add(Moves.of(to - step, to, Kind.Promotion + role));
      }
    }
  }
}

/** A move list of which only the length is kept. */
@unmanaged
@final
export class Counting extends Sink {
  @inline private count(moves: i32): void {
    changetype<MoveList>(this).length += moves;
  }

  @inline add(_move: Move): void {
    this.count(1);
  }

  @inline addTargets(_from: Square, targets: Bitboard, _kind: Kind): void {
    this.count(Bits.count(targets));
  }

  @inline addPawns(targets: Bitboard, _step: i32): void {
    this.count(Bits.count(targets));
  }

  @inline addPromotions(targets: Bitboard, _step: i32): void {
    this.count(Bits.count(targets) * Promotions.last);
  }
}
