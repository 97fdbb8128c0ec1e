import { makeSan } from 'chessops/san';
import { isDrop } from 'chessops/types';
import { makeSquare } from 'chessops/util';
import type { Move } from '../game';
import { boardMoveOf } from './moves';
import type { ChessPosition } from './position';

const FIGURINES: Record<string, string> = { K: '♔', Q: '♕', R: '♖', B: '♗', N: '♘', P: '♙' };

export function makeShort(position: ChessPosition, move: Move): string {
  return makeSan(position.board, boardMoveOf(position, move));
}

export function makeFigurine(position: ChessPosition, move: Move): string {
  return makeShort(position, move).replace(/[KQRBNP]/g, (letter) => FIGURINES[letter]);
}

/** `Ng1-f3`, `e5xd6`. Castling and drops stay as they are. */
export function makeLong(position: ChessPosition, move: Move): string {
  const boardMove = boardMoveOf(position, move);
  const short = makeShort(position, move);
  if (isDrop(boardMove)) return short;
  return short.replace(
    /[a-h]?[1-8]?(x?)([a-h][1-8])/,
    (_, takes: string, to: string) => `${makeSquare(boardMove.from)}${takes || '-'}${to}`,
  );
}
