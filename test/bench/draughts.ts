import { gameOf } from '../support/games';
import { millions, need, playGame, speeds, using } from './support';

const game = gameOf('international');
const scanAt = (command) => ({
  kind: 'hub',
  command: need(command, '--scan PATH'),
  options: { book: false, threads: 1, 'tt-size': 22 },
});

export async function* draughts({ scan }) {
  const requests = Array(3).fill({ game: game.id, limits: { timeMs: 3000 } });
  const [ours, theirs] = await speeds([{ kind: 'builtin' }, scanAt(scan)], requests);
  yield [
    'nodes a second from the start',
    `${millions(ours)}; Scan ${millions(theirs)}; ${(ours / theirs).toFixed(2)} ×`,
  ];

  const { winner, reason, plies } = await using({ kind: 'builtin' }, (white) =>
    using(scanAt(scan), (black) => playGame(game, [white, black], { timeMs: 100 })),
  );
  yield [
    'one game against Scan, 0.1 s a move',
    `${['won', 'lost'][winner] ?? 'drawn'} by ${reason} after ${plies} plies`,
  ];
}
