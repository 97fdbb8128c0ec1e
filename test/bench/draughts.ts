import { gameOf } from '../support/games';
import { millions, need, speeds, using } from './support';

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

  const moves = [];
  let position = game.start();
  await using({ kind: 'builtin' }, (white) =>
    using(scanAt(scan), async (black) => {
      while (!game.outcome(position)) {
        moves.push(
          (
            await [white, black][position.turn].search({
              game: game.id,
              moves,
              limits: { timeMs: 100 },
            })
          ).bestMove,
        );
        position = game.play(position, moves.at(-1));
      }
    }),
  );
  const { winner, reason } = game.outcome(position);
  yield [
    'one game against Scan, 0.1 s a move',
    `${['won', 'lost'][winner] ?? 'drawn'} by ${reason} after ${moves.length} plies`,
  ];
}
