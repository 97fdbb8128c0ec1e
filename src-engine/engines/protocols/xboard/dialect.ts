// Games, positions and moves, as an XBoard engine is told them.
import { makeFen } from 'chessops/fen';
import { makeSquare, makeUci, opposite, roleToChar } from 'chessops/util';
import { chessGames } from '../../../games/chess/games';
import { parseMove } from '../../../games/chess/parse-move';
import { COLOURS, type ChessPosition } from '../../../games/chess/position';
import type { ParsedMove, Position } from '../../../games/game';
import { EngineError } from '../../engine';
import { isFromUsualStart, type History } from '../../request';
import { makeEngineFen, needsChess960 } from '../uci/dialect';
import type { Features } from './features';

/** In order of preference. `suicide` is not antichess: there the count of pieces decides a stalemate. */
const VARIANT_NAMES: Record<string, readonly string[]> = {
  chess: ['normal'],
  chess960: ['fischerandom'],
  antichess: ['antichess', 'giveaway'],
  kingofthehill: ['kingofthehill', 'king-of-the-hill'],
};
/** Each king's square, with the corners that it can castle to, by the letter of that right. */
const CASTLINGS = { K: [4, 7], Q: [4, 0], k: [60, 63], q: [60, 56] };

function variantName({ variants }: Features, id: string): string | undefined {
  const listed = variants.split(/[\s,]+/);
  return (VARIANT_NAMES[id] ?? [id]).find((name) => listed.includes(name));
}

export function supportedGames(features: Features): string[] {
  return chessGames.map(({ id }) => id).filter((id) => variantName(features, id));
}

function refuse(what: string): EngineError {
  return new EngineError('usage', `this engine cannot be told ${what}`);
}

/** For an engine without `setboard`, which assumes castling wherever king and rook are at home. */
function editLines(position: ChessPosition): string[] {
  const { board, turn, rules } = position.board;
  if (needsChess960(position) || rules === 'crazyhouse' || rules === '3check')
    throw refuse('a position of this game');
  const rights = makeEngineFen(position, false).split(' ')[2];
  for (const [right, [king, rook]] of Object.entries(CASTLINGS)) {
    const own = board[right < 'a' ? 'white' : 'black'];
    const isAtHome = own.intersect(board.king).has(king) && own.intersect(board.rook).has(rook);
    if (isAtHome && !rights.includes(right))
      throw refuse('that a king and rook on their first squares may not castle');
  }
  const [white, black] = COLOURS.map((colour) =>
    [...board[colour]].map(
      (square) => roleToChar(board.getRole(square) ?? 'pawn').toUpperCase() + makeSquare(square),
    ),
  );
  // Editing keeps the side to move, and the commands that set it also start the engine.
  return [...(turn === 'black' ? ['a2a3'] : []), 'edit', '#', ...white, 'c', ...black, '.'];
}

function setBoardLines(position: Position): string[] {
  // Engines that count moves to the time control then all count from here.
  const fen = makeEngineFen(position, needsChess960(position)).replace(/\d+$/, '1');
  const [, pockets] = /\[(\w+)\]/.exec(fen) ?? [];
  if (!pockets) return [`setboard ${fen}`];
  // Sjeng reads no pockets in a FEN.
  const [white, black] = [/[a-z]/g, /[A-Z]/g].map((other) => pockets.replace(other, ''));
  return [`setboard ${fen}`, `holding [${white}] [${black.toUpperCase()}]`];
}

/** `edit` has no en passant square and Phalanx ignores a FEN's, so the double step is played instead. */
export function fromBeforeDoubleStep(history: History): History {
  const { game, positions, moves } = history;
  const setup = (positions[0] as ChessPosition).board.toSetup();
  if (setup.epSquare === undefined) return history;
  const step = setup.turn === 'white' ? 8 : -8;
  const [from, to] = [setup.epSquare + step, setup.epSquare - step];
  const turn = opposite(setup.turn);
  setup.board.take(to);
  setup.board.set(from, { role: 'pawn', color: turn });
  const before = game.parsePosition(makeFen({ ...setup, turn, epSquare: undefined }));
  const move = makeUci({ from, to });
  const leadsHere =
    before.ok &&
    game.legalMoves(before.value).includes(move) &&
    game.positionKey(game.play(before.value, move)) === game.positionKey(positions[0]);
  return leadsHere
    ? { game, positions: [before.value, ...positions], moves: [move, ...moves] }
    : history;
}

/** Starts a game with the engine playing neither side. Its moves are not sent yet. */
export function newGameLines(features: Features, history: History): string[] {
  const [start] = history.positions;
  const { id } = history.game;
  const variant = variantName(features, id === 'chess' && needsChess960(start) ? 'chess960' : id);
  if (!variant || (needsChess960(start) && variant !== 'fischerandom'))
    throw refuse('of Chess960 castling, which this position has');
  const lines = ['new', ...(variant === 'normal' ? [] : [`variant ${variant}`]), 'force'];
  // XBoard's starting positions for these two variants differ from ours.
  if (isFromUsualStart(history) && variant !== 'fischerandom' && variant !== 'giveaway')
    return lines;
  const setUp = features.setboard === '1' ? setBoardLines : editLines;
  return [...lines, ...setUp(start as ChessPosition)];
}

/** The moves from ply `from` on. */
export function spellMoves({ san }: Features, history: History, from: number): string[] {
  const { game, positions, moves } = history;
  const chess960 = needsChess960(positions[0]);
  return moves.slice(from).map((move, index) => {
    if (san !== '1' && !chess960) return move;
    const notation = game.makeMove(positions[from + index], move).replace(/[+#]$/, '');
    return san === '1' || notation.startsWith('O-O') ? notation : move;
  });
}

/** A promotion that names no piece is to a queen. */
export function parseEngineMove(position: Position, text: string): ParsedMove {
  const move = parseMove(position as ChessPosition, text);
  if (move.ok) return move;
  const promotion = parseMove(position as ChessPosition, `${text}q`);
  return promotion.ok ? promotion : move;
}
