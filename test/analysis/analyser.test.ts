import { expect, it } from 'vitest';
import { Analyser } from '../../src-engine/analysis/analyser';
import { builtin, expectLegal } from '../support/engines';
import { gameOf, randomGame } from '../support/games';

it('tells each listener only of its own position, and skips those that were passed over', async () => {
  const engine = await builtin();
  let searches = 0;
  const analyser = new Analyser({ search: (...args) => (searches++, engine.search(...args)) });
  const chess = gameOf('chess');
  const requests = [...randomGame(chess, 3, 60)].map(({ position }) => ({
    game: 'chess',
    position: chess.makePosition(position),
  }));
  const heard = [];
  let current;
  for (const [index, request] of requests.entries()) {
    current = request;
    await new Promise((resolve, onError) => {
      analyser.analyse(request, {
        onError,
        onReport: (report) => resolve(heard.push({ request, report, current })),
      });
      if (index % 10 !== 0) resolve();
    });
  }
  analyser.stop();
  expect(heard.length).toBeGreaterThanOrEqual(7);
  for (const { request, report, current: shown } of heard) {
    expect(request).toBe(shown);
    expectLegal(request, report);
  }
  expect(searches).toBeLessThan(20);
});
