import { expect, it } from 'vitest';
import { builtin } from '../../support/engines';

it('gives back its table when the game changes', async () => {
  const HASH_MB = 128;
  const engine = await builtin({ Hash: HASH_MB });
  await engine.newGame('chess');
  const before = process.memoryUsage.rss();
  for (const game of ['kalah', 'reversi', 'chess', 'kalah', 'reversi', 'chess'])
    await engine.newGame(game);
  expect((process.memoryUsage.rss() - before) / 2 ** 20).toBeLessThan(HASH_MB);
});
