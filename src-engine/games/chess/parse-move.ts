import type { Position as Board } from 'chessops/chess';
import { SquareSet } from 'chessops/squareSet';
import type { CastlingSide, Move as BoardMove, NormalMove, Role } from 'chessops/types';
import { charToRole, kingCastlesTo, parseSquare, squareFile } from 'chessops/util';
import { makeSan } from 'chessops/san';
import { fail, ok, quote } from '../../common/result';
import type { ParsedMove } from '../game';
import { isUsualCastling, promotionsOf, spellMove } from './moves';
import type { ChessPosition } from './position';

const FIGURINES = '♔♕♖♗♘♙♚♛♜♝♞♟';
const FIGURINE_LETTERS = 'KQRBNP';
const SUFFIX = /(?:[+#†‡!?]|\s*e\.?p\.?){1,8}$/;
const CASTLING = /^[O0o]-?[O0o](-?[O0o])?$/;
const DROP = /^([PNBRQ])?@([a-h][1-8])$/i;
const STEP = /^([PNBRQK])?([a-h])?([1-8])?[-x:×]?([a-h][1-8]):?(?:[=/(]?([NBRQKnbrqk])\)?)?$/;
const LONGEST_MOVE = 24;

function plainSpelling(text: string): string {
  return text
    .trim()
    .replace(SUFFIX, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/[♔-♟]\ufe0e?/g, (piece) => FIGURINE_LETTERS[FIGURINES.indexOf(piece[0]) % 6]);
}

function castlingMoves(board: Board, side: CastlingSide): NormalMove[] {
  const from = board.board.kingOf(board.turn);
  const to = board.castles.rook[board.turn][side];
  if (from === undefined || to === undefined) return [];
  return board.dests(from).has(to) ? [{ from, to }] : [];
}

/** Castling written with the king's own squares, as in `e1g1`. */
function castlingByKingStep(board: Board, from: number, to: number): NormalMove[] {
  const side = to > from ? 'h' : 'a';
  if (kingCastlesTo(board.turn, side) !== to) return [];
  return castlingMoves(board, side).filter(
    (move) => move.from === from && (isUsualCastling(from, move.to) || Math.abs(to - from) > 1),
  );
}

function stepMoves(board: Board, match: RegExpExecArray): NormalMove[] {
  const [, letter, file, rank, target, promotionLetter] = match;
  const to = parseSquare(target) as number;
  const namesOrigin = file !== undefined && rank !== undefined;

  let origins = board.board[board.turn];
  if (letter) origins = origins.intersect(board.board[charToRole(letter) as Role]);
  else if (!namesOrigin) origins = origins.intersect(board.board.pawn);
  if (file) origins = origins.intersect(SquareSet.fromFile('abcdefgh'.indexOf(file)));
  else if (!letter) origins = origins.intersect(SquareSet.fromFile(squareFile(to)));
  if (rank) origins = origins.intersect(SquareSet.fromRank(Number(rank) - 1));

  const context = board.ctx();
  const promotion = promotionLetter ? charToRole(promotionLetter) : undefined;
  const moves: NormalMove[] = [];
  for (const from of origins) {
    if (!board.dests(from, context).has(to)) {
      if (namesOrigin && !promotion) moves.push(...castlingByKingStep(board, from, to));
    } else if (board.board.pawn.has(from) && SquareSet.backranks().has(to)) {
      for (const role of promotionsOf(board)) {
        if (!promotion || role === promotion) moves.push({ from, to, promotion: role });
      }
    } else if (!promotion) moves.push({ from, to });
  }
  return moves;
}

/** The legal moves that fit `text`, or nothing if it does not look like a move. */
function matchingMoves(board: Board, text: string): BoardMove[] | undefined {
  const step = STEP.exec(text);
  if (step) return stepMoves(board, step);
  const castling = CASTLING.exec(text);
  if (castling) return castlingMoves(board, castling[1] ? 'a' : 'h');
  const drop = DROP.exec(text);
  if (!drop) return undefined;
  const move = {
    role: charToRole(drop[1] ?? 'p') as Role,
    to: parseSquare(drop[2].toLowerCase()) as number,
  };
  return board.isLegal(move) ? [move] : [];
}

/** People type `nf3`. A lower-case b is a bishop only where it cannot be a pawn. */
function matchingLooseCase(board: Board, text: string): BoardMove[] | undefined {
  const exact = matchingMoves(board, text);
  if (exact?.length || !/^[nbrqk].{2}/.test(text)) return exact;
  return matchingMoves(board, text[0].toUpperCase() + text.slice(1)) ?? exact;
}

/** Most moves are plain steps, which need no clean-up. */
function matchingAnySpelling(board: Board, text: string): BoardMove[] | undefined {
  const step = STEP.exec(text.endsWith('+') ? text.slice(0, -1) : text);
  const moves = step ? stepMoves(board, step) : [];
  return moves.length > 0 ? moves : matchingLooseCase(board, plainSpelling(text));
}

/** Reads SAN, coordinates, long algebraic and figurines. */
export function parseMove(position: ChessPosition, text: string): ParsedMove {
  const { board } = position;
  const moves = text.length > LONGEST_MOVE ? undefined : matchingAnySpelling(board, text);
  if (!moves) return fail(`${quote(text)} is not a move`);
  if (moves.length === 1) return ok(spellMove(position, moves[0]));
  if (moves.length === 0) {
    const hint = board.isCheck() ? ', who is in check' : '';
    return fail(`${quote(text)} is illegal for ${board.turn}${hint}`);
  }
  const choices = moves.map((move) => makeSan(board, move)).join(' or ');
  return {
    ...fail(`${quote(text)} is ambiguous: it could be ${choices}`),
    candidates: moves.map((move) => spellMove(position, move)),
  };
}
