import type { Family } from '../family';
import { draughtsGames } from './games';
import { draughtsView } from './view';

export const draughtsFamily: Family = {
  id: 'draughts',
  name: 'Draughts',
  games: draughtsGames,
  view: draughtsView,
};
