import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { recordToPlay } from '../../src-engine/play/game-record';
import { LiveGame } from '../../src-engine/play/live-game';
import { EnginePlayer } from '../../src-engine/play/engine-player';
import { mainLine } from '../../src-engine/records/navigate';
import { tagValue } from '../../src-engine/records/tags';
import { gameOf, positionOf } from '../support/games';

const BLITZ = { initialMs: 60_000, incrementMs: 2000 };
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function begin({ id = 'chess', position, engine, ponders } = {}) {
  const game = gameOf(id);
  const kept = {
    current: recordToPlay(game, position && positionOf(game, position), ['A', 'B'], [BLITZ, BLITZ]),
  };
  const liveGame = new LiveGame(
    { record: () => kept.current, update: (record) => (kept.current = record) },
    {
      engines: [undefined, engine && new EnginePlayer(engine, ponders)],
      controls: [BLITZ, BLITZ],
      moveMs: 100,
      delayMs: 0,
    },
  );
  liveGame.resume();
  await pass(0);
  return {
    liveGame,
    times: () => mainLine(kept.current.root).map(({ clockMs }) => clockMs),
    tag: (name) => tagValue(kept.current.tags, name),
  };
}

/** Takes its time to start and to move, so that the clocks have something to show. */
const slow =
  (search = ({ moves }) => after(3000, { bestMove: moves[1] ? 'b8c6' : 'e7e5', lines: [] })) =>
  () => ({
    newGame: () => after(20_000),
    search: (request, { onStart }) => (onStart(), search(request)),
    close: async () => undefined,
  });

it('starts the clocks only when the engine is ready, and saves the times', async () => {
  const { liveGame, times, tag } = await begin({ engine: slow() });
  liveGame.play('d2d4');
  await pass(21_000);
  liveGame.play('e2e4');
  await pass(4000);
  liveGame.play('g1f3');
  await pass(3000);
  expect([times(), tag('TimeControl')]).toEqual([[60_000, 60_000, 61_000, 59_000], '60+2']);
});

it("runs no clock before a side's first move", async () => {
  const { liveGame, times } = await begin();
  for (const move of ['e2e4', 'e7e5']) {
    await pass(600_000);
    expect(liveGame.clock.runningSide).toBeUndefined();
    liveGame.play(move);
  }
  expect([times(), liveGame.clock.runningSide]).toEqual([[60_000, 60_000], 0]);
});

it('gives an engine a fixed time for its first move, and its clock from then on', async () => {
  const search = vi.fn(({ moves }) =>
    after(10, { bestMove: moves[1] ? 'b8c6' : 'e7e5', lines: [] }),
  );
  const { liveGame } = await begin({ engine: slow(search) });
  for (const move of ['e2e4', 'g1f3']) {
    await pass(20_000);
    liveGame.play(move);
  }
  await pass(100);
  expect(search.mock.calls.map(([{ limits }]) => Object.keys(limits))).toEqual([
    ['timeMs'],
    ['clocks'],
  ]);
});

it('takes back to the last own move, with the clocks as they were', async () => {
  const { liveGame, times } = await begin({ engine: slow() });
  await pass(30_000);
  expect(liveGame.takeBack()).toBe(false);
  for (const wait of [5000, 1000]) {
    liveGame.play('e2e4');
    await pass(wait);
    expect(liveGame.takeBack()).toBe(true);
    expect([liveGame.clock.left(0), liveGame.clock.left(1)]).toEqual([60_000, 60_000]);
  }
  await pass(5000);
  expect(times()).toEqual([]);
});

it('stops the clock in a pause, and ends on a flag fall', async () => {
  const { liveGame, tag } = await begin();
  liveGame.play('e2e4');
  liveGame.play('e7e5');
  await pass(59_000);
  liveGame.pause();
  await pass(600_000);
  liveGame.resume();
  await pass(999);
  expect(liveGame.status.kind).toBe('playing');
  await pass(1);
  expect([liveGame.status.outcome, tag('Result'), tag('Termination')]).toEqual([
    { winner: 1, reason: 'timeout' },
    '0-1',
    'Time forfeit',
  ]);
});

it('gives a lone king only a draw on time', async () => {
  const { liveGame, tag } = await begin({ position: '4k3/8/8/8/8/8/8/R3K3 w - - 0 1' });
  liveGame.play('a1a2');
  liveGame.play('e8e7');
  await pass(60_000);
  expect(tag('Result')).toBe('1/2-1/2');
});

it('adds the increment once for a turn of several sowings', async () => {
  const { liveGame, times } = await begin({ id: 'kalah', position: '2,1,2,0,0/1,1,1,1,0 S' });
  // Each of South's turns begins with a sowing that ends in the store.
  for (const move of ['3', '1', '1', '4', '2']) liveGame.play(move);
  expect(times()).toEqual([60_000, 60_000, 60_000, 60_000, 62_000]);
});

it('pauses when the engine fails, and starts it again', async () => {
  const search = vi
    .fn()
    .mockRejectedValueOnce(new Error('gone'))
    .mockResolvedValue({ bestMove: 'e7e5', lines: [] });
  const { liveGame, times } = await begin({ engine: slow(search) });
  await pass(20_000);
  liveGame.play('e2e4');
  await pass(90_000);
  expect(liveGame.status).toMatchObject({ kind: 'paused', error: { message: 'gone' } });
  liveGame.resume();
  await pass(21_000);
  expect(times()).toEqual([60_000, 60_000]);
});

it.each([
  [-3, true],
  [0, false],
  [2, false],
])('an engine at %s early on accepts a draw: %s', async (value, accepts) => {
  const { liveGame, tag } = await begin({
    engine: slow(async () => ({ bestMove: 'e7e5', lines: [{ score: { kind: 'eval', value } }] })),
  });
  await pass(20_000);
  liveGame.play('e2e4');
  await pass(10);
  expect([liveGame.offerDraw(), tag('Result')]).toEqual([accepts, accepts ? '1/2-1/2' : '*']);
});

it("does not charge an engine for getting ready, and has it ponder on the person's time", async () => {
  const calls = [];
  const engine = {
    ...slow()(),
    async search({ moves }, { onStart }) {
      await after(400);
      onStart();
      return after(1000, { bestMove: moves[1] ? 'b8c6' : 'e7e5', lines: [] });
    },
    ponder: ({ moves, limits }) => calls.push([moves.at(-1), limits.clocks.remainingMs[1]]),
    stopPondering: () => calls.push('stop'),
  };
  const { liveGame } = await begin({ engine: () => engine, ponders: true });
  for (const move of ['e2e4', 'g1f3']) {
    await pass(20_000);
    liveGame.play(move);
  }
  await pass(2000);
  liveGame.pause();
  await pass(0);
  expect(calls).toEqual([['e7e5', 60_000], ['b8c6', 61_000], 'stop']);
});

it('ends when the engine resigns', async () => {
  const { liveGame, tag } = await begin({
    engine: slow(async () => ({ resigns: true, lines: [] })),
  });
  await pass(20_000);
  liveGame.play('e2e4');
  await pass(10);
  expect([liveGame.status.outcome.reason, tag('Result')]).toEqual(['resignation', '1-0']);
});
