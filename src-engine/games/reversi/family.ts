import type { Family } from '../family';
import { reversi } from './game';
import { reversiView } from './view';

export const reversiFamily: Family = {
  id: 'reversi',
  name: 'Reversi',
  games: [reversi],
  view: reversiView,
};
