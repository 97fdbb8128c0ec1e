import { Bits } from '../search/bits';
import { Board } from './board';
import { Rules, Variant } from './rules';

// A rule is its number of plies, plus what restarts its count besides coming under it.
// `games/draughts/draws.ts` has the same table, with the names.
export const NO_RULE = 0;
export const PLIES_MASK = 0xff;
const ON_CAPTURE = 1 << 8;
const ON_CROWNING = 1 << 9;
const ON_MAN_MOVE = 1 << 10;
const ON_PROGRESS = ON_CAPTURE | ON_CROWNING | ON_MAN_MOVE;
const ON_LONG_DIAGONAL = 30 | ON_CAPTURE;
export const DIAGONAL_PLIES = 10;

export function drawRuleOf(board: Board): i32 {
  const variant = Rules.variant;
  if (variant == Variant.American) return 80 | ON_PROGRESS;
  const usual = variant == Variant.International ? 50 | ON_PROGRESS : NO_RULE;
  if (
    (board.kings & board.white) == 0 ||
    (board.kings & board.black) == 0 ||
    variant >= Variant.Antidraughts
  )
    return usual;

  const weak = Bits.count(board.white) <= Bits.count(board.black) ? board.white : board.black;
  const strong = (board.white | board.black) ^ weak;
  const isLoneKing = !Bits.several(weak);
  const attackers = Bits.count(strong);
  const areAllKings = (strong & ~board.kings) == 0;
  if (Rules.isFrisian)
    return isLoneKing && areAllKings && attackers <= 2 ? (attackers == 1 ? 4 : 14) : NO_RULE;
  if (isLoneKing && attackers <= 2) return 10;
  if (variant == Variant.International) return isLoneKing && attackers == 3 ? 32 : usual;
  if (isLoneKing && attackers == 3 && ((weak | strong) & Rules.longDiagonal) == weak)
    return ON_LONG_DIAGONAL;
  if (isLoneKing && areAllKings) return 30 | ON_CAPTURE | ON_CROWNING;
  const pieces = Bits.count(weak) + attackers;
  return pieces > 7 ? 30 | ON_PROGRESS : (pieces > 5 ? 120 : 60) | ON_CAPTURE | ON_CROWNING;
}

export class DrawCount {
  @inline static advance(
    before: Board,
    board: Board,
    captures: bool,
    crowns: bool,
    isManMove: bool,
  ): void {
    const rule = drawRuleOf(board);
    const events =
      (captures ? ON_CAPTURE : 0) | (crowns ? ON_CROWNING : 0) | (isManMove ? ON_MAN_MOVE : 0);
    const restarts =
      rule > PLIES_MASK
        ? (rule & events) != 0 || before.drawRule == NO_RULE
        : rule != before.drawRule || rule == NO_RULE;
    const staysOnDiagonal = !restarts && rule == ON_LONG_DIAGONAL && before.drawRule == rule;
    board.drawRule = rule;
    board.drawPlies = restarts ? 0 : before.drawPlies + 1;
    board.diagonalPlies = staysOnDiagonal ? before.diagonalPlies + 1 : 0;
  }
}
