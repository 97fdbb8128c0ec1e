import { describe, expect, test } from 'vitest';
import { pick, seededRandom } from '../../src-engine/common/random';
import { prepareSearch } from '../../src-engine/engines/request';
import { EndgameTables } from '../../src-engine/knowledge/endgames/endgame-tables';
import { Ending, obstacleTo, taskOf } from '../../src-engine/play/ending';
import { describeStatus } from '../../src-renderer/endgames/wording';
import { CORPUS } from '../corpus/corpus';
import { randomDraughtsEnding } from '../support/draughts-endings';
import { SYZYGY } from '../support/endings';
import { gameOf, positionOf } from '../support/games';

const chess = gameOf('chess');

function lookUpIn(folders) {
  const tables = new EndgameTables(folders);
  return (line) => {
    const { game, position } = prepareSearch(line);
    return tables.lookUp(game, position);
  };
}

async function begin(game, text, lookUp, change = {}) {
  const [start, line] = [positionOf(game, text), { game: game.id, position: text }];
  const task = taskOf(start, (await lookUp(line)).exact);
  const setup = { game, start, line, lookUp, delayMs: 0, ...task, ...change };
  const ending = new Ending(setup, () => undefined);
  await ending.restart();
  return ending;
}

const said = ({ setup, state }) => describeStatus(setup.game, setup.goal, state);

async function playOut(ending) {
  while (ending.state.status.kind === 'asking') await ending.play(ending.state.status.sound[0]);
  return ending.state.status;
}

describe.skipIf(!CORPUS)('a chess ending', () => {
  const lookUp = CORPUS && lookUpIn([SYZYGY]);
  const MATE_IN_ONE = '7k/8/6K1/8/8/8/8/5Q2 w - - 0 1';

  test('is defended for as long as can be', async () => {
    // python-chess's manual gives 53 plies, which Syzygy may have rounded down by one.
    const ending = await begin(chess, '8/2K5/4B3/3N4/8/8/4k3/8 b - - 0 1', lookUp);
    expect(ending.setup).toMatchObject({ side: 0, goal: 'win' });
    expect(await playOut(ending)).toMatchObject({ kind: 'done', outcome: { winner: 0 } });
    expect(ending.state.moves).toHaveLength(54);
  });

  test('is defended by taking a free piece', async () => {
    const ending = await begin(chess, '4k3/8/8/3RK3/4P3/8/8/8 w - - 0 1', lookUp);
    await ending.play('d5d8');
    expect(ending.state.moves).toEqual(['d5d8', 'e8d8']);
  });

  test.each([
    [['e2e3'], 'asking', 2],
    [['e4e3'], 'slipped', 1],
    [['e2e3', 'e6d6'], 'asking', 2],
    [['a1a2'], 'asking', 0],
  ])('is resumed after %j', async (moves, kind, plies) => {
    const ending = await begin(chess, '8/8/4k3/8/4K3/8/4P3/8 w - - 0 1', lookUp);
    await ending.resume(moves);
    expect([ending.state.status.kind, ending.state.moves.length]).toEqual([kind, plies]);
  });

  test('stops at the move that loses the win, and goes on after a take-back', async () => {
    const ending = await begin(chess, '8/8/4k3/8/4K3/8/4P3/8 w - - 0 1', lookUp);
    await ending.play('e2e3');
    const before = ending.state.moves;
    expect(before).toHaveLength(2);
    await ending.takeBack();
    expect(ending.state.moves).toEqual([]);
    await ending.play('e4e3');
    expect(said(ending)).toBe('Ke3 gives away the win: the position is now drawn.');
    await ending.play('e6e5');
    expect(ending.state.moves).toEqual(['e4e3']);
    await ending.restart();
    expect(await playOut(ending)).toMatchObject({ outcome: { winner: 0, reason: 'checkmate' } });
  });

  test('counts the fifty moves from the clock of its start', async () => {
    const ending = await begin(chess, MATE_IN_ONE.replace(' 0 1', ' 98 80'), lookUp);
    await ending.play('f1f2');
    expect(said(ending)).toMatch(/^Qf2 gives away the win.*too late for the move-count rule/);
  });

  test('tells the defender when the draw is gone, and tests them to the end', async () => {
    // Black must take the opposition.
    const ending = await begin(chess, '8/3k4/8/4K3/4P3/8/8/8 b - - 0 1', lookUp);
    expect(ending.state.status).toEqual({ kind: 'asking', sound: ['d7e7'] });
    await ending.play('d7e8');
    expect(said(ending)).toBe('Ke8 gives away the draw: the position is now lost.');
    await ending.takeBack();
    let onlyMoves = 0;
    while (ending.state.status.kind === 'asking') {
      const { sound } = ending.state.status;
      if (sound.length === 1) onlyMoves++;
      await ending.play(sound[0]);
    }
    expect(said(ending)).toMatch(/^Draw by .* You held the draw\.$/);
    expect(onlyMoves).toBeGreaterThan(3);
  });

  test('drops a reply that a new start has overtaken', async () => {
    const ending = await begin(chess, MATE_IN_ONE, lookUp);
    await Promise.all([ending.play('f1f2'), ending.restart()]);
    expect(ending.state).toMatchObject({ moves: [], status: { kind: 'asking' } });
  });

  test('says why it cannot go on, and recovers', async () => {
    let isBroken = false;
    const flaky = (line) =>
      isBroken ? Promise.reject(new Error('the disk is gone')) : lookUp(line);
    const ending = await begin(chess, MATE_IN_ONE, flaky);
    isBroken = true;
    await ending.play('f1f2');
    expect(said(ending)).toBe('The ending cannot go on: the disk is gone.');
    isBroken = false;
    await ending.takeBack();
    expect(await playOut(ending)).toMatchObject({ kind: 'done' });
  });
});

test.each(['international', 'american', 'frisian', 'antidraughts', 'breakthrough'])(
  'seeded endings of %s end as the tables say, by the rules',
  async (id) => {
    const [game, random, lookUp] = [gameOf(id), seededRandom(22), lookUpIn([])];
    for (let played = 0; played < 4;) {
      const text = game.makePosition(randomDraughtsEnding(game, pick([2, 3], random), random));
      if (obstacleTo(await lookUp({ game: id, position: text }))) continue;
      const ending = await begin(game, text, lookUp);
      const { side, goal } = ending.setup;
      const { kind, outcome } = await playOut(ending);
      expect([kind, outcome?.winner], text).toEqual(['done', goal === 'win' ? side : undefined]);
      played++;
    }
  },
);

test('an ending without distances, or of uncertain result, is refused', () => {
  const moves = [{ move: 'a1a2' }];
  expect(obstacleTo({ exact: { result: 'win' }, moves })).toMatch(/distances/);
  expect(obstacleTo({ exact: { result: 'win', distance: 9, isUncertain: true }, moves })).toMatch(
    /cannot tell/,
  );
  expect(obstacleTo({ exact: { result: 'draw' }, moves })).toBeUndefined();
});
