import { FILE_NAMES, type Color, type Role } from 'chessops/types';
import { makeSquare, opposite, roleToChar } from 'chessops/util';
import { cellsOf, type Draft, type Field, type FieldValue, type PositionEditor } from '../editor';
import type { Game } from '../game';
import { pocketCell } from './layout';
import { POCKET_ROLES } from './moves';
import { COLOURS, type ChessPosition } from './position';
import { CHECKS_TO_WIN, chessView } from './view';

type Chess = Game<ChessPosition>;

const ROLES: readonly Role[] = ['king', 'queen', 'rook', 'bishop', 'knight', 'pawn'];
const NONE = 'none';
const NAMES = { white: 'White', black: 'Black' };

/** The squares of the rooks that a side could still castle with. */
function castlingRooks(game: Chess, { cells }: Draft, colour: Color): string[] {
  const { board, chess960 } = game.start();
  const rank = colour === 'white' ? 1 : 8;
  const filesOf = (role: Role): string[] =>
    FILE_NAMES.filter((file) => cells[file + rank] === `${colour}-${role}`);
  const [king] = filesOf('king');
  if (board.castles.castlingRights.isEmpty() || !king || (!chess960 && king !== 'e')) return [];
  const rooks = filesOf('rook').filter((file) => chess960 || file === 'a' || file === 'h');
  return rooks.reverse().map((file) => file + rank);
}

function castlingFields(game: Chess, draft: Draft): Field[] {
  return COLOURS.flatMap((colour) =>
    castlingRooks(game, draft, colour).map((rook): Field => {
      const king =
        FILE_NAMES.find((file) => draft.cells[file + rook[1]] === `${colour}-king`) ?? 'e';
      const label = `${NAMES[colour]} ${rook[0] > king ? 'O-O' : 'O-O-O'}${game.start().chess960 ? ` (${rook})` : ''}`;
      return { id: `castle ${rook}`, group: 'Castling', label, type: 'check' };
    }),
  );
}

function makeFen(game: Chess, draft: Draft, enPassant: string): string {
  const { cells, values, turn } = draft;
  const { pockets, remainingChecks } = game.start().board;
  const ranks = [8, 7, 6, 5, 4, 3, 2, 1].map((rank) =>
    FILE_NAMES.map((file) => (cells[file + rank] ? chessView.letter(cells[file + rank]) : ' '))
      .join('')
      .replace(/ +/g, ({ length }) => String(length)),
  );
  const held = COLOURS.flatMap((colour) =>
    POCKET_ROLES.map((role) =>
      chessView.letter(`${colour}-${role}`).repeat(Number(values[pocketCell(colour, role)] ?? 0)),
    ),
  );
  const castling = COLOURS.flatMap((colour) => castlingRooks(game, draft, colour))
    .filter((rook) => values[`castle ${rook}`])
    .map(([file, rank]) => (rank === '1' ? file.toUpperCase() : file));
  const checks = COLOURS.map((colour) => CHECKS_TO_WIN - Number(values[`${colour} checks`] ?? 0));
  return [
    ranks.join('/') + (pockets ? `[${held.join('')}]` : ''),
    'wb'[turn],
    castling.join('') || '-',
    enPassant,
    ...(remainingChecks ? [checks.join('+')] : []),
    values.halfmoves ?? 0,
    values.moveNumber ?? 1,
  ].join(' ');
}

/** The rules drop an en passant square on which no capture is legal, so they are asked. */
function enPassantSquares(game: Chess, draft: Draft): string[] {
  const [pawnRank, passedRank] = draft.turn === 0 ? [5, 6] : [4, 3];
  return FILE_NAMES.filter(
    (file) => draft.cells[file + pawnRank] === `${opposite(COLOURS[draft.turn])}-pawn`,
  )
    .map((file) => file + passedRank)
    .filter((square) => {
      const position = game.parsePosition(makeFen(game, draft, square));
      return position.ok && position.value.board.toSetup().epSquare !== undefined;
    });
}

function fields(game: Chess, draft: Draft): Field[] {
  const { pockets, remainingChecks } = game.start().board;
  const squares = enPassantSquares(game, draft);
  const count = (id: string, group: string, label: string, max: number, min = 0): Field => ({
    id,
    group,
    label,
    type: 'number',
    min,
    max,
  });
  const enPassant: Field = {
    id: 'enPassant',
    group: 'En passant',
    label: 'Square',
    type: 'choice',
    choices: [NONE, ...squares],
  };
  return [
    ...castlingFields(game, draft),
    ...(squares.length > 0 ? [enPassant] : []),
    ...(pockets ? COLOURS : []).flatMap((colour) =>
      POCKET_ROLES.map((role) =>
        count(
          pocketCell(colour, role),
          `${NAMES[colour]}'s pocket`,
          roleToChar(role).toUpperCase(),
          16,
        ),
      ),
    ),
    ...(remainingChecks ? COLOURS : []).map((colour) =>
      count(`${colour} checks`, 'Checks given', NAMES[colour], CHECKS_TO_WIN),
    ),
    count('moveNumber', 'Counters', 'Move', 9999, 1),
    count('halfmoves', 'Counters', 'Quiet plies', 150),
  ];
}

function draftOf(position: ChessPosition): Draft {
  const { castlingRights, epSquare, remainingChecks, halfmoves } = position.board.toSetup();
  const pieces = chessView.pieces(position);
  const values: Record<string, FieldValue> = {
    enPassant: epSquare === undefined ? NONE : makeSquare(epSquare),
    halfmoves,
    moveNumber: position.moveNumber,
  };
  for (const rook of castlingRights) values[`castle ${makeSquare(rook)}`] = true;
  for (const { cell, count } of pieces) if (count) values[cell] = count;
  for (const colour of COLOURS)
    values[`${colour} checks`] = CHECKS_TO_WIN - (remainingChecks?.[colour] ?? CHECKS_TO_WIN);
  return { cells: cellsOf(pieces), turn: position.turn, values };
}

export const chessEditor: PositionEditor<ChessPosition> = {
  palette: COLOURS.flatMap((colour) => ROLES.map((role) => `${colour}-${role}`)),
  draftOf,
  fields,
  write: (game, draft) =>
    makeFen(
      game,
      draft,
      enPassantSquares(game, draft).find((square) => square === draft.values.enPassant) ?? '-',
    ),
  extraPieces: (_game, { values }) =>
    COLOURS.flatMap((colour) =>
      POCKET_ROLES.map((role) => ({
        cell: pocketCell(colour, role),
        kind: `${colour}-${role}`,
        count: Number(values[pocketCell(colour, role)] ?? 0),
      })),
    ).filter(({ count }) => count > 0),
};
