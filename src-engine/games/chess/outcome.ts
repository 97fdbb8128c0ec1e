import { equalsIgnoreMoves, type Position as Board } from 'chessops/chess';
import type { Rules } from 'chessops/types';
import { countOccurrences, opponent, type Outcome } from '../game';
import { hasBothKings } from './fen';
import { sideOf, type ChessPosition } from './position';

const FIFTY_MOVES = 100;

const LOSES_KINGS: readonly Rules[] = ['atomic', 'antichess', 'horde'];

const VARIANT_WINS: Partial<Record<Rules, string>> = {
  atomic: 'exploding the king',
  antichess: 'losing every piece',
  kingofthehill: 'reaching the centre',
  '3check': 'three checks',
  horde: 'destroying the horde',
  racingkings: 'reaching the eighth rank',
};

function variantOutcome(board: Board): Outcome | undefined {
  const outcome = board.variantOutcome();
  if (!outcome) return undefined;
  if (!outcome.winner) return { reason: 'both kings reaching the eighth rank' };
  const reason = board.isVariantEnd() ? VARIANT_WINS[board.rules] : undefined;
  return { winner: sideOf(outcome.winner), reason: reason ?? 'being stalemated' };
}

export function outcome(position: ChessPosition): Outcome | undefined {
  const { board } = position;
  // A diagram cannot be played, so it has no outcome.
  if (!hasBothKings(board) && !LOSES_KINGS.includes(board.rules)) return undefined;
  const decided = variantOutcome(board);
  if (decided) return decided;
  if (!board.hasDests()) {
    return board.isCheck()
      ? { winner: opponent(position.turn), reason: 'checkmate' }
      : { reason: 'stalemate' };
  }
  if (board.isInsufficientMaterial()) return { reason: 'insufficient material' };
  if (board.halfmoves >= FIFTY_MOVES && !board.pockets) return { reason: 'the fifty-move rule' };
  if (countOccurrences(position, (a, b) => equalsIgnoreMoves(a.board, b.board)) >= 3) {
    return { reason: 'threefold repetition' };
  }
  return undefined;
}
