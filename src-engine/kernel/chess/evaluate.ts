import { Bitboard, Bits } from '../search/bits';
import { Description, FeatureList } from '../search/features';
import { Board } from './board';
import { Values } from './exchange';
import { Inputs } from './inputs';
import { networkScore, OUTPUTS } from './network';
import { Threats } from './threats';
import { Colour, LIGHT_SQUARES, Role, Rules, Squares, Variant } from './types';

const FULL_SCALE = 16;
const MAX_SCORE = 20000;

/** 1 for a minor piece, 2 for a rook and 4 for a queen. */
function forceOf(board: Board, pieces: Bitboard): i32 {
  return (
    Bits.count((board.knights | board.bishops) & pieces) +
    2 * Bits.count(board.rooks & pieces) +
    4 * Bits.count(board.queens & pieces)
  );
}

/** How much of its lead a side with no pawns can hope to turn into a win, in sixteenths. */
function winnability(board: Board, strong: Colour): i32 {
  const ours = board.side(strong);
  if (board.pawns & ours) return FULL_SCALE;
  const force = forceOf(board, ours);
  const hasOnlyKnights = (ours & ~(board.knights | board.kings)) == 0;
  if (force <= 1 || (hasOnlyKnights && force == 2)) return 1;
  return force - forceOf(board, ~ours) <= 1 && (board.queens & ours) == 0 ? 4 : FULL_SCALE;
}

/** Against a bare king, drive it to the edge, or with a lone bishop to that bishop's corner. */
function mopUp(board: Board, strong: Colour): i32 {
  const bare = board.royal(strong ^ 1);
  let score = 20 * Squares.fromCentre(bare) - 12 * Squares.distance(board.royal(strong), bare);
  if ((board.rooks | board.queens) == 0 && Bits.count(board.bishops) == 1) {
    const mirrored = board.bishops & LIGHT_SQUARES ? bare ^ 7 : bare;
    score += 30 * abs(7 - (mirrored & 7) - (mirrored >> 3));
  }
  return score + 200;
}

class Base {
  /** The network learns what to add to this, so that it need not have seen nine queens. */
  @inline static material(board: Board): i32 {
    if (Rules.are(Variant.Antichess)) return 0;
    const ours = board.side(board.turn);
    let lead = 0;
    for (let role = Role.Pawn; role < Role.King; role++) {
      const pieces = board.role(role);
      lead += (2 * Bits.count(pieces & ours) - Bits.count(pieces)) * Values.of(role);
    }
    return lead / 2;
  }

  @inline static output(board: Board): i32 {
    return min((Bits.count(board.occupied) - 1) >> 2, OUTPUTS - 1);
  }

  @inline static hasPawnlessSide(board: Board): bool {
    return (board.pawns & board.white) == 0 || (board.pawns & board.black) == 0;
  }
}

/** `score` is for the side to move. */
function pawnlessScore(board: Board, score: i32): i32 {
  const strong = score > 0 ? board.turn : board.turn ^ 1;
  const isBare = !Bits.several(board.side(strong ^ 1)) && forceOf(board, board.side(strong)) >= 2;
  const lead = Base.material(board);
  // Against a bare king the network's noise would hide the terms that drive it to the edge.
  if (isBare && (board.pawns & board.side(strong)) == 0)
    score = 3 * lead + (lead > 0 ? mopUp(board, strong) : -mopUp(board, strong));
  return (score * winnability(board, strong)) / FULL_SCALE;
}

/** For the side to move. */
export function evaluate(board: Board): i32 {
  let score = Base.material(board) + networkScore(board, Base.output(board));
  if (Rules.are(Variant.Standard) && Base.hasPawnlessSide(board))
    score = pawnlessScore(board, score);
  return max(-MAX_SCORE, min(score, MAX_SCORE));
}

function listAsSeen(list: FeatureList, board: Board, side: Colour): void {
  Inputs.listAll(list, board, side);
  for (let index = 0; index < list.length; index++)
    store<i32>(list.address(index), Inputs.seenBy(side, list.at(index)));
}

export function describe(board: Board): bool {
  Description.set(Base.material(board), Base.output(board));
  Threats.findTargets(board);
  listAsSeen(FeatureList.ours, board, board.turn);
  listAsSeen(FeatureList.theirs, board, board.turn ^ 1);
  return !Rules.are(Variant.Standard) || board.pawns != 0 || Bits.count(board.occupied) > 4;
}
