import type { Position as Board } from 'chessops/chess';
import type { Color } from 'chessops/types';
import type { Position, Side } from '../game';

export interface ChessPosition extends Position {
  /** Shared between callers: clone it before playing on it. */
  readonly board: Board;
  /** Whether castling is always spelled as the king taking its rook. */
  readonly chess960: boolean;
  readonly previous?: ChessPosition;
}

export const COLOURS: readonly [Color, Color] = ['white', 'black'];

export function sideOf(colour: Color): Side {
  return colour === 'white' ? 0 : 1;
}

export function positionOf(
  board: Board,
  chess960: boolean,
  previous?: ChessPosition,
): ChessPosition {
  return { board, chess960, previous, turn: sideOf(board.turn), moveNumber: board.fullmoves };
}
