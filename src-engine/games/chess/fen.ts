import { IllegalSetup, type Position as Board } from 'chessops/chess';
import { InvalidFen, makeFen, parseFen } from 'chessops/fen';
import type { Setup } from 'chessops/setup';
import type { Rules } from 'chessops/types';
import { opposite } from 'chessops/util';
import { defaultPosition, setupPosition } from 'chessops/variant';
import { fail, ok, type Result } from '../../common/result';
import type { Diagram } from '../game';

const FEN_FAULTS: Record<string, string> = {
  [InvalidFen.Fen]: 'it has too many fields',
  [InvalidFen.Board]: 'the board needs eight ranks of eight squares, in piece letters and digits',
  [InvalidFen.Pockets]: 'the pockets may hold only piece letters',
  [InvalidFen.Turn]: 'the side to move must be w or b',
  [InvalidFen.Castling]: 'the castling rights must be -, KQkq or rook files',
  [InvalidFen.EpSquare]: 'the en passant field must be - or a square',
  [InvalidFen.RemainingChecks]: 'the check counters must look like 3+3 or +0+0',
  [InvalidFen.Halfmoves]: 'the halfmove clock must be a number',
  [InvalidFen.Fullmoves]: 'the move number must be a number',
};

const KING_RULES: Partial<Record<Rules, string>> = {
  horde: 'horde needs one king, facing a side with none',
  atomic: 'each side needs one king, unless it has just exploded',
};

const VARIANT_RULES: Partial<Record<Rules, string>> = {
  crazyhouse: 'the board and the pockets hold more than 64 pieces',
  racingkings: 'racing kings has no pawns and no checks',
};

function explainIllegal(rules: Rules, setup: Setup, code: string): string {
  switch (code as IllegalSetup) {
    case IllegalSetup.Empty:
      return 'the board is empty';
    case IllegalSetup.Kings:
      if (setup.pockets?.count('king')) return 'a pocket cannot hold a king';
      return KING_RULES[rules] ?? 'each side needs exactly one king';
    case IllegalSetup.PawnsOnBackrank:
      return 'a pawn stands on the back rank';
    case IllegalSetup.OppositeCheck:
      return `${opposite(setup.turn)} is in check but it is ${setup.turn}'s turn`;
    case IllegalSetup.Variant:
      return VARIANT_RULES[rules] ?? 'it breaks a rule of this variant';
  }
}

export function parseBoard(rules: Rules, text: string): Result<Board> {
  const parsed = parseFen(text.trim());
  if (parsed.isErr) return fail(`invalid FEN: ${FEN_FAULTS[parsed.error.message]}`);
  const setup = parsed.value;
  // Dropping these in silence would analyse a position other than the one meant.
  if (setup.pockets?.nonEmpty() && rules !== 'crazyhouse') {
    return fail('illegal position: only crazyhouse has pockets');
  }
  const board = setupPosition(rules, setup);
  if (board.isErr) {
    return fail(`illegal position: ${explainIllegal(rules, setup, board.error.message)}`);
  }
  // An en passant square is empty by definition; a FEN may still name an occupied one.
  const { epSquare } = board.value;
  if (epSquare !== undefined && setup.board.occupied.has(epSquare))
    board.value.epSquare = undefined;
  return ok(board.value);
}

/**
 * Like `parseBoard`, but it takes any pieces. If each side has a king, an illegal position is
 * reported as a flaw.
 */
export function parseDiagram(rules: Rules, text: string): Diagram<Board> {
  const legal = parseBoard(rules, text);
  if (legal.ok) return legal;
  const setup = parseFen(text.trim());
  if (setup.isErr) return legal;
  if (setup.value.pockets?.nonEmpty() && rules !== 'crazyhouse') return legal;
  const board = defaultPosition(rules);
  // chessops has no public way to set up a board without checking it.
  (board as unknown as { setupUnchecked(setup: Setup): void }).setupUnchecked(setup.value);
  board.epSquare = undefined;
  return hasBothKings(board) ? { ...ok(board), flaw: legal.error } : ok(board);
}

export function hasBothKings({ board }: Pick<Setup, 'board'>): boolean {
  return board.king.size() === 2 && board.king.intersect(board.white).size() === 1;
}

export function makeBoard(board: Board): string {
  return makeFen(board.toSetup());
}
