import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { detectProtocol } from '../../../src-engine/engines/detect';
import { packageRoot } from '../../../src-engine/storage/package-files';
import { CLI } from '../../support/cli';
import { talkTo } from '../../support/dialogue';
import { expectLegal, fake, open, searchUntil, served } from '../../support/engines';
import { fileWith } from '../../support/files';

const SCAN = process.env.KIBITZER_SCAN;
const FAKE_SCAN = join(packageRoot, 'test/fakes/scan.js');
const game = 'international';

describe.each([
  ['kibitzer hub', served('hub')],
  [
    'Scan, if KIBITZER_SCAN names it',
    SCAN && { kind: 'hub', command: SCAN, options: { book: false, 'tt-size': 18 } },
  ],
])('%s', (_name, spec) => {
  it.skipIf(!spec)('analyses each of its games in turn, and stops', async () => {
    const engine = await open(spec);
    const { games } = await engine.describe();
    expect(games).toEqual(['international', 'breakthrough', 'frisian', 'frysk', 'antidraughts']);
    for (const id of games) {
      const { result, reports } = await searchUntil(
        engine,
        { game: id },
        ({ depth }) => depth >= 8,
      );
      expect(result.lines[0].moves.length).toBeGreaterThan(1);
      for (const report of [...reports, result]) expectLegal({ game: id }, report);
    }
  });

  it.skipIf(!spec)('scores wins and losses, and keeps to a clock', async () => {
    const engine = await open(spec);
    const score = async (position) =>
      (await engine.search({ game, position, limits: { depth: 8 } })).lines[0].score;
    expect(await score('W:WK46:B28')).toEqual({ kind: 'mate', plies: 1 });
    expect(await score('B:W33,38,42,43:B22')).toEqual({ kind: 'mate', plies: -4 });
    const clocks = { remainingMs: [2000, 2000], incrementMs: [20, 20] };
    expect(
      (await engine.search({ game, moves: ['32-28', '19-23'], limits: { clocks } })).bestMove,
    ).toBe('28x19');
  });

  it.skipIf(!spec)('learns of the Frisian king limit from the history', async () => {
    const moves = '46-41 2-7 41-36 7-12 36-31 12-17'.split(' ');
    const { bestMove } = await (
      await open(spec)
    ).search({ game: 'frisian', position: 'W:WK46,50:B1,2', moves, limits: { depth: 4 } });
    expect(bestMove).toMatch(/^50-/);
  });
});

describe("an engine with Scan's quirks", () => {
  async function start() {
    const log = [];
    const folder = dirname(fileWith('', 'scan.ini'));
    const engine = await open(
      { kind: 'hub', command: process.execPath, args: [FAKE_SCAN], folder },
      { onLog: ({ text }) => log.push(text) },
    );
    return { engine, log };
  }

  it('takes an unasked done as the end of a search', async () => {
    const { engine } = await start();
    expect(await engine.describe()).toMatchObject({
      name: 'Scan 3.1',
      games: ['international', 'frisian', 'frysk'],
    });
    expect(await engine.search({ game })).toMatchObject({
      bestMove: '32-28',
      lines: [{ moves: ['32-28', '19-23', '28x19'] }],
    });
    expect((await engine.search({ game, moves: ['32-28', '19-23'] })).lines).toEqual([
      { moves: ['28x19'] },
    ]);
  });

  it('compares captured squares as a set', async () => {
    const { lines } = await (await start()).engine.search({ game, position: 'W:W32:B17,18,27,28' });
    expect(lines).toEqual([{ depth: 1, score: { kind: 'mate', plies: 1 }, moves: ['32x32'] }]);
  });

  it('is not asked to search after it rejects a position', async () => {
    const { engine, log } = await start();
    await expect(engine.search({ game, position: 'W:W31:B1' })).rejects.toThrow(
      'it rejected the position: bad position',
    );
    expect(log.filter((line) => line.startsWith('go'))).toEqual([]);
    expect((await engine.search({ game })).bestMove).toBe('32-28');
  });

  it('is restarted to take a parameter or a variant', async () => {
    const { engine, log } = await start();
    await engine.newGame(game);
    await engine.setOption('book', 'false');
    await expect(engine.setOption('margin', 'wide')).rejects.toThrow('must be a number');
    await engine.newGame('frisian');
    expect(log.filter((line) => line.startsWith('init eval'))).toEqual([
      'init eval {"variant":"normal"}',
      'init eval {"variant":"frisian","book":"false"}',
    ]);
  });

  it.skipIf(process.platform === 'win32')(
    'runs in its own folder unless told otherwise',
    async () => {
      const folder = dirname(fileWith('', 'scan.ini'));
      const command = join(folder, 'scan');
      writeFileSync(command, `#!/bin/sh\nexec "${process.execPath}" "${FAKE_SCAN}" "$@"\n`, {
        mode: 0o755,
      });
      expect((await (await open({ kind: 'hub', command })).describe()).name).toBe('Scan 3.1');
      await expect(open({ kind: 'hub', command, folder: packageRoot })).rejects.toMatchObject({
        lastOutput: ['unable to open file "scan.ini"'],
      });
    },
  );
});

it('kibitzer hub answers a ping while it ponders, and refuses a bad position', async () => {
  const say = talkTo('hub');
  await say('hub\ninit\npos start moves=32-28\nlevel move-time=0.05\ngo ponder', /depth=6/);
  expect((await say('ping', /pong|done/)).at(-1)).toBe('pong');
  expect((await say('ponder-hit', /done/)).at(-1)).toMatch(/^done move=\d+-\d+ ponder=/);
  expect(await say('pos pos=Wxyz\ngo think', /done/)).toEqual([
    expect.stringMatching(/^error message="a position is/),
    expect.stringMatching(/^error/),
    'done',
  ]);
});

it('tells which protocol a program speaks', async () => {
  for (const kind of ['uci', 'hub'])
    expect((await detectProtocol({ command: process.execPath, args: [CLI, kind] })).spec.kind).toBe(
      kind,
    );
  await expect(detectProtocol(fake('uci', 'garbage'), [300])).rejects.toThrow(
    /speaks none of UCI, HUB/,
  );
});
