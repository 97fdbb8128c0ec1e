import type { Game, Position } from '../games/game';
import { viewOf } from '../games/registry';
import type { Cell } from '../games/view';
import { rowsOf } from './geometry';

const SQUARE = /^[a-h][1-8]$/;

/** The board for a terminal. Where squares have letters they label the edges; otherwise a key stands beside. */
export function textBoard(game: Game, position: Position, flipped = false): string[] {
  const view = viewOf(game);
  const layout = view.layout(position, flipped);
  const pieces = new Map(view.pieces(position).map((piece) => [piece.cell, piece]));
  const letterOn = ({ id }: Cell): string => {
    const piece = pieces.get(id);
    return piece ? `${view.letter(piece.kind)}${piece.count ?? ''}` : '.';
  };
  const left = Math.min(...layout.cells.map(({ x }) => x));
  const spread = (cells: readonly Cell[], textOf: (cell: Cell) => string): string => {
    const columns = Array<string>(Math.floor(layout.width)).fill('');
    for (const cell of cells) columns[Math.round(cell.x - left)] = textOf(cell);
    return columns.map((text) => ` ${text.padStart(2)}`).join('');
  };
  const rows = rowsOf(layout);
  const squares = layout.cells.filter(({ id }) => SQUARE.test(id));
  if (squares.length === 0)
    return rows.map(
      (row) => `${spread(row, letterOn)}   |${spread(row, ({ id }) => id).trimEnd()}`,
    );
  return [
    ...rows.map(
      (row) => `${SQUARE.test(row[0].id) ? row[0].id[1] : ' '}${spread(row, letterOn).trimEnd()}`,
    ),
    ` ${spread(squares, ({ id }) => id[0])}`,
  ];
}
