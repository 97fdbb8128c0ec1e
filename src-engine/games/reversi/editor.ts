import { cellsOf, type PositionEditor } from '../editor';
import { DISCS, EMPTY, makeSquare, type ReversiPosition } from './position';
import { reversiView } from './view';

export const reversiEditor: PositionEditor<ReversiPosition> = {
  palette: ['black disc', 'white disc'],
  textHint: "Or two hexadecimal bitboards: Black's, then White's, with a1 as the highest bit.",
  draftOf: (position) => ({
    cells: cellsOf(reversiView.pieces(position)),
    turn: position.turn,
    values: {},
  }),
  write(_game, { cells, turn }) {
    const kinds = Array.from({ length: 64 }, (_, square) => cells[makeSquare(square)]);
    return `${kinds.map((kind) => (kind ? reversiView.letter(kind) : EMPTY)).join('')} ${DISCS[turn]}`;
  },
};
