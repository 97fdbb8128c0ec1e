import { describe, expect, it } from 'vitest';
import { Kernel } from '../../src-engine/engines/builtin/kernel';
import { games } from '../../src-engine/games/registry';
import { positionOf } from '../support/games';
import { CORPUS, table } from '../corpus/corpus';

const KERNEL_NODES = 300_000_000;
const RULES_NODES = 20_000;

function countByRules(game, position, depth) {
  if (depth === 0) return 1;
  const moves = game.legalMoves(position);
  return moves.reduce(
    (sum, move) => sum + countByRules(game, game.play(position, move), depth - 1),
    0,
  );
}

describe.skipIf(!CORPUS).each(games)('published move counts for $id', (game) => {
  // The table keeps Chess960 rows under chess.
  const rows = table('perft.tsv').filter((row) => row.game === game.id.replace('960', ''));
  const upTo = (limit) => rows.filter(({ nodes }) => Number(nodes) <= limit);

  it('match the kernel', () => {
    const kernel = Kernel.alone(game);
    expect(upTo(KERNEL_NODES).length).toBeGreaterThan(0);
    for (const { position, depth, nodes } of upTo(KERNEL_NODES)) {
      kernel.load(positionOf(game, position));
      expect(kernel.perft(Number(depth)), `${position} at ${depth}`).toBe(Number(nodes));
    }
  });

  it('match the rules', () => {
    const small = upTo(Math.max(RULES_NODES, Math.min(...rows.map(({ nodes }) => Number(nodes)))));
    expect(small.length).toBeGreaterThan(0);
    for (const { position, depth, nodes } of small) {
      expect(countByRules(game, positionOf(game, position), Number(depth)), position).toBe(
        Number(nodes),
      );
    }
  });
});
