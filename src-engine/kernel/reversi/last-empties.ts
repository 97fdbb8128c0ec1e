import { Bitboard, Bits } from '../search/bits';
import { Control } from '../search/control';
import { Discs } from './discs';

// With so few squares left, ordering and the table cost more than they save. Every function here
// returns a bound that is at least `threshold` if and only if the true result is.
export const NO_RESULT = -65;

class Last {
  /** For the side that has `mine`, and is not to move. */
  @inline static one(mine: Bitboard, square: i32): i32 {
    Control.nodes++;
    const lead = 2 * Bits.count(mine) - 63;
    const theirFlips = Discs.lastFlips(square, ~mine ^ Bits.of(square));
    if (theirFlips > 0) return lead - 2 * theirFlips - 1;
    const myFlips = Discs.lastFlips(square, mine);
    return lead + 2 * myFlips + (myFlips > 0 || lead > 0 ? 1 : -1);
  }

  /** `NO_RESULT` if the mover can play on neither square. */
  @inline static two(
    mine: Bitboard,
    theirs: Bitboard,
    threshold: i32,
    first: i32,
    second: i32,
  ): i32 {
    const minePair = Discs.paired(mine);
    const theirsPair = Discs.paired(theirs);
    let best = NO_RESULT;
    let flips = Discs.flips(first, mine, theirs, minePair, theirsPair);
    if (flips) best = Last.one(mine | flips | Bits.of(first), second);
    if (best >= threshold) return best;
    flips = Discs.flips(second, mine, theirs, minePair, theirsPair);
    return flips ? max(best, Last.one(mine | flips | Bits.of(second), first)) : best;
  }
}

function proveTwo(mine: Bitboard, theirs: Bitboard, threshold: i32): i32 {
  Control.nodes++;
  const empty = ~(mine | theirs);
  const first = Bits.first(empty);
  const second = 63 - i32(clz(empty));
  const best = Last.two(mine, theirs, threshold, first, second);
  if (best != NO_RESULT) return best;
  const reply = Last.two(theirs, mine, 1 - threshold, first, second);
  return reply != NO_RESULT ? -reply : Discs.result(mine, theirs);
}

/** Tries the quadrants in `odd` first: playing last in a region keeps its discs. */
function tryEmpties(
  mine: Bitboard,
  theirs: Bitboard,
  threshold: i32,
  empties: i32,
  odd: Bitboard,
): i32 {
  const candidates =
    empties > 4 ? Discs.moves(mine, theirs) : ~(mine | theirs) & Discs.around(theirs);
  const minePair = Discs.paired(mine);
  const theirsPair = Discs.paired(theirs);
  let best = NO_RESULT;
  let later = candidates & ~odd;
  for (let rest = candidates & odd; rest | later; rest &= rest - 1) {
    if (rest == 0) {
      rest = later;
      later = 0;
    }
    const square = Bits.first(rest);
    const flips = Discs.flips(square, mine, theirs, minePair, theirsPair);
    if (flips == 0) continue;
    const after = mine | flips | Bits.of(square);
    const reply =
      empties == 3
        ? proveTwo(theirs ^ flips, after, 1 - threshold)
        : proveFew(theirs ^ flips, after, 1 - threshold, empties - 1, odd ^ Discs.quadrant(square));
    best = max(best, -reply);
    if (best >= threshold) break;
  }
  return best;
}

export function proveFew(
  mine: Bitboard,
  theirs: Bitboard,
  threshold: i32,
  empties: i32,
  odd: Bitboard,
): i32 {
  Control.nodes++;
  if (empties == 0) return Discs.result(mine, theirs);
  const best = tryEmpties(mine, theirs, threshold, empties, odd);
  if (best != NO_RESULT) return best;
  const reply = tryEmpties(theirs, mine, 1 - threshold, empties, odd);
  return reply != NO_RESULT ? -reply : Discs.result(mine, theirs);
}
