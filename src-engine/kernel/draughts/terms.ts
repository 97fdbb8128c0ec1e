import { Bitboard, Bits } from '../search/bits';
import { FeatureList } from '../search/features';
import { Board } from './board';
import { kingTargets } from './quiet-moves';
import { REGION_PATTERNS, REGIONS } from './regions';
import { Rules, Steps, WHITE } from './rules';
import { Zone, Zones } from './zones';

/** Where each kind of feature starts, after the regions' patterns. */
export enum Term {
  /** By the men and kings of both sides, in the endgame; before it by the lead in men. */
  Force = REGIONS * REGION_PATTERNS,
  /** By how far the men lean to one wing. */
  Lean = Force + 8 * 8 * 4 * 4,
  /** By who is to move and the number of steps that no enemy guards. */
  Mobility = Lean + 32,
  /** By who is to move, whether its way is free, and its steps to go. */
  Runner = Mobility + 2 * 16,
  KingSquare = Runner + 2 * 2 * 4,
  /** By the squares that kings reach: those that no enemy man guards, and the others. */
  KingRoom = KingSquare + 64,
  KingDenied = KingRoom + 32,
  Count = KingDenied + 16,
}

function runnerOf(runners: Bitboard, theirs: Bitboard, colour: i32): i32 {
  let best = 7;
  for (; runners; runners &= runners - 1) {
    const square = Bits.first(runners);
    const isBarred = (Zones.cone(square, colour) & theirs) != 0;
    best = min(best, 4 * i32(isBarred) + Zones.toCrown(square, colour));
  }
  return best;
}

function addKings(list: FeatureList, board: Board, colour: i32): void {
  const kings = board.side(colour) & board.kings;
  for (let rest = kings; rest; rest &= rest - 1) {
    const square = Bits.first(rest);
    list.add(Term.KingSquare + (colour == WHITE ? square : Rules.lastBit - square));
  }
  const theirs = board.side(colour ^ 1);
  const targets = kingTargets(kings, board.empty);
  const guarded = Steps.ahead(theirs, WHITE) | Steps.ahead(theirs, WHITE ^ 1);
  list.add(Term.KingRoom + min(Bits.count(targets & ~guarded), 31));
  list.add(Term.KingDenied + min(Bits.count(targets & guarded), 15));
}

/** What regions are too small to see. Inlined, so that the colour is a constant. */
export class Terms {
  @inline private static lean(men: Bitboard): i32 {
    const columns =
      Bits.count(men & Zones.of(Zone.ColumnBits)) +
      2 * Bits.count(men & Zones.of(Zone.ColumnBits + 1)) +
      4 * Bits.count(men & Zones.of(Zone.ColumnBits + 2)) +
      8 * Bits.count(men & Zones.of(Zone.ColumnBits + 3));
    return abs(2 * columns - (Rules.size - 1) * Bits.count(men));
  }

  @inline private static force(board: Board, ours: Bitboard, theirs: Bitboard): i32 {
    const ourMen = Bits.count(ours & ~board.kings);
    const theirMen = Bits.count(theirs & ~board.kings);
    const excess = max(max(ourMen, theirMen) - 7, 0);
    const men = max(ourMen - excess, 0) * 8 + max(theirMen - excess, 0);
    return (
      men * 16 +
      min(Bits.count(ours & board.kings), 3) * 4 +
      min(Bits.count(theirs & board.kings), 3)
    );
  }

  @inline static add(list: FeatureList, board: Board, colour: i32): void {
    const ours = board.side(colour);
    const theirs = board.side(colour ^ 1);
    const men = ours & ~board.kings;
    const isMover = i32(board.turn == colour);
    const steps = Steps.ahead(men, colour) & board.empty & ~Steps.ahead(theirs, colour ^ 1);
    list.add(Term.Force + Terms.force(board, ours, theirs));
    list.add(Term.Lean + min(Terms.lean(men) >> 1, 31));
    list.add(Term.Mobility + 16 * isMover + min(Bits.count(steps), 15));
    const runners = theirs & board.kings ? 0 : men & Zones.of(Zone.NearCrowning + colour);
    if (runners) list.add(Term.Runner + 8 * isMover + runnerOf(runners, theirs, colour));
    if (ours != men) addKings(list, board, colour);
  }
}
