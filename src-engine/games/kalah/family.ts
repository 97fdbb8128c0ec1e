import type { Family } from '../family';
import { kalahGames } from './games';
import { kalahView } from './view';

export const kalahFamily: Family = {
  id: 'kalah',
  name: 'Kalah',
  games: kalahGames,
  view: kalahView,
};
