import { cellsOf, type PositionEditor } from '../editor';
import { colourOf, type DraughtsPosition } from './position';
import { draughtsView } from './view';

export const draughtsEditor: PositionEditor<DraughtsPosition> = {
  palette: ['white man', 'white king', 'black man', 'black king'],
  draftOf: (position) => ({
    cells: cellsOf(draughtsView.pieces(position)),
    turn: position.turn,
    values: {},
  }),
  write(game, { cells, turn }) {
    const list = (colour: string): string =>
      Object.entries(cells)
        .filter(([, kind]) => kind.startsWith(colour))
        .map(([cell, kind]) => (kind.endsWith('king') ? `K${cell}` : cell))
        .join(',');
    return `${colourOf(game.start().variant, turn).toUpperCase()}:W${list('white')}:B${list('black')}`;
  },
};
