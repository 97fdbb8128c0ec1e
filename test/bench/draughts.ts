import { gameOf } from '../support/games';
import { millions, scanAt, speeds } from './support';

const game = gameOf('international');

export async function* draughts({ scan }) {
  const requests = Array(3).fill({ game: game.id, limits: { timeMs: 3000 } });
  const [ours, theirs] = await speeds([{ kind: 'builtin' }, scanAt(scan)], requests);
  yield [
    'nodes a second from the start',
    `${millions(ours)}; Scan ${millions(theirs)}; ${(ours / theirs).toFixed(2)} ×`,
  ];
}
