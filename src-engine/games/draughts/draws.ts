import { countOf } from '../counting';
import { EMPTY } from './position';
import type { Variant } from './variants';

/** A move-count rule. They follow lidraughts, and `kernel/draughts/draws.ts` has the same table. */
export interface DrawRule {
  readonly plies: number;
  readonly reason: string;
  /** What starts the count again: coming under this rule, or also a kind of move. */
  readonly restart: 'entering' | 'capture' | 'capture or crowning' | 'capture or man move';
}

export const DIAGONAL_PLIES = 10;
const LONG_DIAGONAL = [4, 8, 11, 15, 18, 22, 25, 29];

function rule(plies: number, what: string, restart: DrawRule['restart']): DrawRule {
  return { plies, reason: `the ${plies / 2}-move rule ${what}`, restart };
}

const LONE_KING_V_TWO = rule(10, 'against a lone king', 'entering');
const LONE_KING_V_THREE = rule(32, 'against a lone king', 'entering');
const LONE_KING_V_KINGS = rule(30, 'against a lone king', 'capture or crowning');
export const ON_LONG_DIAGONAL = rule(30, 'against a lone king', 'capture');
const FIVE_PIECES = rule(60, 'for four or five pieces', 'capture or crowning');
const SEVEN_PIECES = rule(120, 'for six or seven pieces', 'capture or crowning');
const KING_MOVES = {
  russian: rule(30, 'for king moves', 'capture or man move'),
  international: rule(50, 'for king moves', 'capture or man move'),
  american: rule(80, 'for king moves', 'capture or man move'),
};
const TWO_KINGS_V_ONE = rule(14, 'for two kings against one', 'entering');
const KING_V_KING = rule(4, 'for king against king', 'entering');

interface Force {
  readonly king: string;
  readonly kings: number;
  readonly pieces: number;
}

function forceOf(board: string, man: string, king: string): Force {
  const kings = countOf(board, king);
  return { king, kings, pieces: kings + countOf(board, man) };
}

function russianRule(board: string, weak: Force, strong: Force): DrawRule {
  if (weak.pieces === 1) {
    if (strong.pieces <= 2) return LONE_KING_V_TWO;
    const onDiagonal = LONG_DIAGONAL.map((square) => board[square]).filter(
      (piece) => piece !== EMPTY,
    );
    if (strong.pieces === 3 && onDiagonal.join('') === weak.king) return ON_LONG_DIAGONAL;
    if (strong.kings === strong.pieces) return LONE_KING_V_KINGS;
  }
  const pieces = weak.pieces + strong.pieces;
  return pieces <= 5 ? FIVE_PIECES : pieces <= 7 ? SEVEN_PIECES : KING_MOVES.russian;
}

export function drawRuleOf({ draws }: Variant, board: string): DrawRule | undefined {
  const [weak, strong] = [forceOf(board, 'w', 'W'), forceOf(board, 'b', 'B')].sort(
    (a, b) => a.pieces - b.pieces,
  );
  const bothHaveKings = weak.kings > 0 && strong.kings > 0;
  const isLoneKing = bothHaveKings && weak.pieces === 1;
  switch (draws) {
    case 'international':
      if (!isLoneKing || strong.pieces > 3) return KING_MOVES.international;
      return strong.pieces === 3 ? LONE_KING_V_THREE : LONE_KING_V_TWO;
    case 'american':
      return KING_MOVES.american;
    case 'russian':
      return bothHaveKings ? russianRule(board, weak, strong) : undefined;
    case 'frisian':
      return isLoneKing && strong.kings === strong.pieces
        ? [KING_V_KING, TWO_KINGS_V_ONE][strong.kings - 1]
        : undefined;
    default:
      return undefined;
  }
}
