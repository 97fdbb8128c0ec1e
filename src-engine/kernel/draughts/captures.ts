import { Bitboard, Bits } from '../search/bits';
import { Hashing } from '../search/hashing';
import { FAMILY_STATE, Thread } from '../search/memory';
import { Board, MAX_CAPTURES, UNKNOWN } from './board';
import { FILE_STEP, LEFT_STEP, RANK_STEP, RIGHT_STEP, Rules, Steps, Variant, WHITE } from './rules';

const KING_VALUE = 199;
const MAN_VALUE = 100;
/** A table of states already explored, without which a crowded board has billions of routes. */
export const SEEN: usize = FAMILY_STATE + 64;
export const SEEN_BYTES: usize = 128 * 1024;
const REMEMBERED_FROM = 5;

// The search for one position's captures.
let board: Board = changetype<Board>(0);
let origin = 0;
let free: Bitboard = 0;
let bestWeight = 0;
let stamp: u64 = 0;

class Jumps {
  /** The pieces that can jump a neighbour, along one line in either direction. */
  @inline static along(step: u64, targets: Bitboard, empty: Bitboard): Bitboard {
    return ((targets & (empty >> step)) >> step) | ((targets & (empty << step)) << step);
  }

  /** The squares from which a man of `colour` could capture. */
  @inline static forMen(colour: i32, targets: Bitboard, empty: Bitboard): Bitboard {
    if (Rules.isAmerican) {
      return colour == WHITE
        ? ((targets & (empty << LEFT_STEP)) << LEFT_STEP) |
            ((targets & (empty << RIGHT_STEP)) << RIGHT_STEP)
        : ((targets & (empty >> LEFT_STEP)) >> LEFT_STEP) |
            ((targets & (empty >> RIGHT_STEP)) >> RIGHT_STEP);
    }
    const diagonal =
      Jumps.along(LEFT_STEP, targets, empty) | Jumps.along(RIGHT_STEP, targets, empty);
    return Rules.isFrisian
      ? diagonal | Jumps.along(RANK_STEP, targets, empty) | Jumps.along(FILE_STEP, targets, empty)
      : diagonal;
  }

  @inline static get directions(): i32 {
    return Rules.isFrisian ? 8 : 4;
  }

  /** The pieces that `movers` reach first in one direction. */
  @inline static reached(movers: Bitboard, step: i32, flies: bool, empty: Bitboard): Bitboard {
    return Steps.shift(flies ? movers | Steps.slide(movers, step, empty) : movers, step);
  }
}

/** Whether `colour` has a capture, whoever is to move. */
export function canCapture(position: Board, colour: i32): bool {
  const ours = position.side(colour);
  const theirs = position.side(colour ^ 1);
  const empty = position.empty;
  if (ours & Jumps.forMen(colour, theirs, empty)) return true;
  const kings = ours & position.kings;
  for (let direction = 0; kings != 0 && direction < Jumps.directions; direction++) {
    const step = Steps.of(direction);
    if (Steps.shift(Jumps.reached(kings, step, !Rules.isAmerican, empty) & theirs, step) & empty)
      return true;
  }
  return false;
}

function weightOf(victims: Bitboard): i32 {
  if (!Rules.isFrisian) return Rules.hasFreeChoice ? 0 : Bits.count(victims);
  const value =
    KING_VALUE * Bits.count(victims & board.kings) + MAN_VALUE * Bits.count(victims & ~board.kings);
  return 2 * value + i32(Bits.has(board.kings, origin));
}

function record(end: Bitboard, victims: Bitboard, asKing: bool): void {
  const weight = weightOf(victims);
  if (weight < bestWeight) return;
  if (weight > bestWeight) board.captureCount = 0;
  bestWeight = weight;
  const ends = origin | (Bits.first(end) << 6);
  const count = board.captureCount;
  if (count == MAX_CAPTURES) return;
  for (let index = 0; index < count; index++) {
    const other = board.capture(index);
    if ((other.move & 0xfff) == ends && other.victims == victims) return;
  }
  // Captures with the same ends are numbered in the order of their victims.
  const added = board.capture(count);
  added.move = ends | (1 << 12);
  added.victims = victims;
  added.crowns =
    !Bits.has(board.kings, origin) && (asKing || (end & Rules.crowningRow(board.turn)) != 0);
  for (let index = 0; index < count; index++) {
    const other = board.capture(index);
    if ((other.move & 0xfff) != ends) continue;
    if (other.victims < victims) added.move += 1 << 12;
    else other.move += 1 << 12;
  }
  board.captureCount++;
}

function wasSeen(victims: Bitboard, lastJump: Bitboard): bool {
  const state = Hashing.mix(victims ^ stamp) + lastJump;
  const address = Thread.base + SEEN + (usize(Hashing.mix(state)) & (SEEN_BYTES - 8));
  if (load<u64>(address) == state) return true;
  store<u64>(address, state);
  return false;
}

/** Returns whether the king could jump on from `at`. Victims stay, and block, until the end. */
function extendKing(at: Bitboard, victims: Bitboard): bool {
  const flies = !Rules.isAmerican;
  const targets = board.side(board.turn ^ 1) & ~victims;
  let hasJumped = false;
  for (let direction = 0; direction < Jumps.directions; direction++) {
    const step = Steps.of(direction);
    const victim = Jumps.reached(at, step, flies, free) & targets;
    const nearest = Steps.shift(victim, step) & free;
    if (nearest == 0) continue;
    hasJumped = true;
    const taken = victims | victim;
    if (flies && Bits.count(taken) >= REMEMBERED_FROM && wasSeen(taken, victim | nearest)) continue;
    const landings = flies ? Steps.slide(victim, step, free) : nearest;
    // If the capture can go on from any landing square, it may end on none.
    let goesOn: bool = false;
    for (let rest = landings; rest; rest &= rest - 1)
      goesOn = extendKing(rest & (0 - rest), taken) || goesOn;
    for (let rest = goesOn ? 0 : landings; rest; rest &= rest - 1)
      record(rest & (0 - rest), taken, true);
  }
  return hasJumped;
}

function extendMan(at: i32, victims: Bitboard): void {
  const them = board.turn ^ 1;
  // A man lands where one of the other colour would start, to make the same jump backwards.
  let landings = Jumps.forMen(them, board.side(them) & ~victims, Bits.of(at)) & free;
  if (landings == 0) return record(Bits.of(at), victims, false);
  for (; landings; landings &= landings - 1) {
    const to = Bits.first(landings);
    const taken = victims | Bits.of((at + to) >> 1);
    const crowns = Rules.variant == Variant.Russian && Bits.has(Rules.crowningRow(board.turn), to);
    if (!crowns) extendMan(to, taken);
    else if (!extendKing(Bits.of(to), taken)) record(Bits.of(to), taken, true);
  }
}

function findCaptures(position: Board): void {
  board = position;
  bestWeight = 0;
  const ours = position.side(position.turn);
  const empty = position.empty;
  const jumpers =
    Jumps.forMen(position.turn, position.side(position.turn ^ 1), empty) | position.kings;
  for (let pieces = ours & jumpers; pieces; pieces &= pieces - 1) {
    origin = Bits.first(pieces);
    free = empty | Bits.of(origin);
    stamp += 0x9e3779b97f4a7c15;
    if (Bits.has(position.kings, origin)) extendKing(Bits.of(origin), 0);
    else extendMan(origin, 0);
  }
}

export class Captures {
  @inline static areForced(position: Board): bool {
    if (position.knownForced == UNKNOWN)
      position.knownForced = i32(canCapture(position, position.turn));
    return position.knownForced != 0;
  }

  /** Lists the mover's legal captures after the board, once, and returns their number. */
  @inline static count(position: Board): i32 {
    if (position.captureCount == UNKNOWN) {
      position.captureCount = 0;
      if (Captures.areForced(position)) findCaptures(position);
    }
    return position.captureCount;
  }

  /** The index of a capture in the list, or `UNKNOWN`. */
  static indexOf(position: Board, move: i32): i32 {
    let index = Captures.count(position) - 1;
    while (index >= 0 && position.capture(index).move != move) index--;
    return index;
  }
}
