import type { Family } from '../family';
import { chessGames } from './games';
import { chessView } from './view';

export const chessFamily: Family = {
  id: 'chess',
  name: 'Chess',
  games: chessGames,
  view: chessView,
};
