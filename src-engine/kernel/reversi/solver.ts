import { Bitboard, Bits } from '../search/bits';
import { Control } from '../search/control';
import { FAMILY_STATE, Thread } from '../search/memory';
import { Move, NO_MOVE } from '../search/move-list';
import { Busy, Proofs } from '../search/proofs';
import { TranspositionTable } from '../search/transposition-table';
import { CORNERS, Discs } from './discs';
import { DISC, lookAhead } from './evaluate';
import { NO_RESULT, proveFew } from './last-empties';
import { stableDiscs } from './stability';

// Each technique starts at the number of empty squares from which it saves more than it costs.
const ORDER_FROM = 6;
const TABLE_FROM = 9;
const CHILD_PROBES_FROM = 12;
const LOOK_AHEAD_FROM = 13;
const SHARE_FROM = 13;

const OPTIONS: usize = FAMILY_STATE + 64 * 1024;
const OPTION_BYTES: usize = 24;
const MAX_OPTIONS: usize = 64;
const TRIED = i32.MIN_VALUE;
const FIRST = 1 << 24;
const POSTPONED = -FIRST;

/** A move, with the position after it as the opponent sees that. */
@unmanaged
@final
class Option {
  mine: Bitboard = 0;
  theirs: Bitboard = 0;
  square: i32 = 0;
  order: i32 = 0;

  @inline static first(empties: i32): Option {
    return changetype<Option>(Thread.base + OPTIONS + usize(empties) * MAX_OPTIONS * OPTION_BYTES);
  }

  @inline get next(): Option {
    return changetype<Option>(changetype<usize>(this) + OPTION_BYTES);
  }

  @inline get key(): u64 {
    return Discs.key(this.mine, this.theirs);
  }

  /** Fastest first: the fewer replies a move leaves, the sooner it is proved or refuted. */
  @inline rank(empties: i32, odd: Bitboard): i32 {
    const replies = Discs.moves(this.mine, this.theirs);
    const openings = Bits.count(Discs.around(this.theirs) & ~(this.mine | this.theirs));
    const bonus =
      i32(Bits.has(CORNERS, this.square)) * 160 +
      i32(Bits.has(odd, this.square)) * (empties < 12 ? 100 : 30);
    return bonus - (Bits.count(replies) + Bits.count(replies & CORNERS)) * 256 - openings * 48;
  }

  @inline static best(first: Option, end: Option): Option {
    let best = first;
    for (let option = first.next; option != end; option = option.next)
      best = select(option, best, option.order > best.order);
    return best;
  }
}

/** Lists the moves, and returns the end of the list. */
function listOptions(
  mine: Bitboard,
  theirs: Bitboard,
  moves: Bitboard,
  empties: i32,
  odd: Bitboard,
): Option {
  const minePair = Discs.paired(mine);
  const theirsPair = Discs.paired(theirs);
  let option = Option.first(empties);
  for (let rest = moves; rest; rest &= rest - 1, option = option.next) {
    const square = Bits.first(rest);
    const flips = Discs.flips(square, mine, theirs, minePair, theirsPair);
    option.mine = theirs ^ flips;
    option.theirs = mine | flips | Bits.of(square);
    option.square = square;
    option.order = option.rank(empties, odd);
  }
  return option;
}

function refineOrder(first: Option, end: Option, empties: i32, threshold: i32, known: Move): void {
  const depth = max(0, (empties - LOOK_AHEAD_FROM - 1) / 2);
  for (let option = first; option != end; option = option.next) {
    if (option.square + 1 == known) option.order = FIRST;
    else if (empties >= LOOK_AHEAD_FROM) {
      const reply = lookAhead(
        option.mine,
        option.theirs,
        min(depth, 6),
        -(threshold + 24) * DISC,
        (24 - threshold) * DISC,
      );
      option.order -= (reply * (depth > 0 ? 5 : 3)) >> 2;
    }
  }
}

/** With many empty squares: the table, careful ordering, and sharing the work among threads. */
function proveDeep(
  mine: Bitboard,
  theirs: Bitboard,
  moves: Bitboard,
  threshold: i32,
  empties: i32,
  odd: Bitboard,
): i32 {
  const key = Discs.key(mine, theirs);
  const nodesBefore = Control.nodes;
  Proofs.probe(key);
  const lower = Proofs.lower;
  const upper = Proofs.upper;
  if (lower >= threshold) return lower;
  if (upper < threshold) return upper;
  let known = Proofs.move;
  if (known == NO_MOVE && empties >= LOOK_AHEAD_FROM + 4) {
    TranspositionTable.probe(key, 0);
    known = TranspositionTable.move;
  }

  // A move into a position that is already proved good enough settles this one.
  const first = Option.first(empties);
  const end = listOptions(mine, theirs, moves, empties, odd);
  for (let option = first; empties >= CHILD_PROBES_FROM && option != end; option = option.next)
    Proofs.touch(option.key);
  for (let option = first; empties >= CHILD_PROBES_FROM && option != end; option = option.next) {
    Proofs.probe(option.key);
    if (-Proofs.upper >= threshold) return -Proofs.upper;
    if (-Proofs.lower < threshold) option.order -= FIRST >> 4;
  }
  if (Bits.several(moves)) refineOrder(first, end, empties, threshold, known);

  const shares = Thread.count > 1 && empties >= SHARE_FROM;
  let best = NO_RESULT;
  for (
    let option = Option.best(first, end);
    option.order != TRIED;
    option = Option.best(first, end)
  ) {
    if (shares && best != NO_RESULT) {
      Proofs.probe(key);
      if (Proofs.lower >= threshold) return Proofs.lower;
      if (option.order > POSTPONED && Busy.has(option.key)) {
        option.order = POSTPONED;
        continue;
      }
    }
    option.order = TRIED;
    if (shares) Busy.enter(option.key);
    best = max(
      best,
      -prove(
        option.mine,
        option.theirs,
        1 - threshold,
        empties - 1,
        odd ^ Discs.quadrant(option.square),
      ),
    );
    if (shares) Busy.leave(option.key);
    if (Control.stopped) return 0;
    if (best >= threshold) {
      Proofs.save(key, best, upper, option.square + 1, nodesBefore);
      return best;
    }
  }
  Proofs.save(key, lower, best, NO_MOVE, nodesBefore);
  return best;
}

/** A bound on the mover's result that is at least `threshold` if and only if the true result is. */
export function prove(
  mine: Bitboard,
  theirs: Bitboard,
  threshold: i32,
  empties: i32,
  odd: Bitboard,
): i32 {
  if (empties < ORDER_FROM) return proveFew(mine, theirs, threshold, empties, odd);
  Control.countNode();

  // The opponent keeps its stable discs. They are counted only when there may well be enough.
  if (threshold > 2 * empties - 4 && 64 - 2 * Bits.count(theirs) < threshold) {
    const ceiling = 64 - 2 * Bits.count(stableDiscs(theirs, ~(mine | theirs)));
    if (ceiling < threshold) return ceiling;
  }

  const moves = Discs.moves(mine, theirs);
  if (moves == 0)
    return Discs.moves(theirs, mine)
      ? -prove(theirs, mine, 1 - threshold, empties, odd)
      : Discs.result(mine, theirs);
  if (empties >= TABLE_FROM) return proveDeep(mine, theirs, moves, threshold, empties, odd);

  const first = Option.first(empties);
  const end = listOptions(mine, theirs, moves, empties, odd);
  let best = NO_RESULT;
  for (let left = Bits.count(moves); left > 0 && best < threshold; left--) {
    const option = Option.best(first, end);
    option.order = TRIED;
    best = max(
      best,
      -prove(
        option.mine,
        option.theirs,
        1 - threshold,
        empties - 1,
        odd ^ Discs.quadrant(option.square),
      ),
    );
  }
  return best;
}

/** The quadrants with an odd number of empty squares. */
export function oddQuadrants(empty: Bitboard): Bitboard {
  let odd: Bitboard = 0;
  for (; empty; empty &= empty - 1) odd ^= Discs.quadrant(Bits.first(empty));
  return odd;
}
