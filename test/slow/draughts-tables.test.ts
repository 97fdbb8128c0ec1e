// Tables of four pieces and more, built for the test. `KIBITZER_ALL_ENDINGS` adds the slow ones.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { pick, seededRandom } from '../../src-engine/common/random';
import { Kernel } from '../../src-engine/engines/builtin/kernel';
import { countPositions, layoutsOf } from '../../src-engine/engines/tables/draughts/layout';
import { fileNameOf, TableFile } from '../../src-engine/engines/tables/draughts/table-file';
import { OpenFiles } from '../../src-engine/engines/tables/steady-file';
import { TableSet } from '../../src-engine/engines/tables/table-set';
import { planTables } from '../../src-engine/knowledge/endgames/building';
import { randomDraughtsEnding, sharedTables, withRandomCounts } from '../support/draughts-endings';
import { builtin, open } from '../support/engines';
import { scratch } from '../support/files';
import { gameOf, positionOf } from '../support/games';
import { disagreement } from '../endgames/successors';

const IS_EXHAUSTIVE = Boolean(process.env.KIBITZER_ALL_ENDINGS);
const SCAN = process.env.KIBITZER_SCAN;
const SLOW = { timeout: IS_EXHAUSTIVE ? 7_200_000 : 400_000 };
const SIGNS = { win: 1, draw: 0, loss: -1 };

const SIZES = [
  ['international', 4],
  ['american', 4],
  ['russian', 4],
  ['breakthrough', 4],
  ...(IS_EXHAUSTIVE
    ? [
        ['brazilian', 4],
        ['antidraughts', 4],
        ['frisian', 4],
        ['american', 5],
        ['russian', 5],
        ['breakthrough', 5],
        ['international', 5],
      ]
    : []),
];

const { folder, build } = sharedTables(afterAll);

async function tablesOf(game, pieces) {
  await build(game, pieces);
  return new TableSet([folder], ({ path, message }) => expect.fail(`${path}: ${message}`));
}

describe.each(SIZES)('%s with %i pieces', (id, pieces) => {
  const game = gameOf(id);
  const layouts = layoutsOf(game.variant, pieces).filter((layout) => layout.pieces === pieces);

  /** The same number from each table, so that the small ones are not missed. */
  function sample(each, random) {
    return layouts.flatMap(({ ourMen, ourKings, theirMen, theirKings }) => {
      const counts = [ourMen, ourKings, theirMen, theirKings];
      const letters = counts.map((count, index) => 'wWbB'[index].repeat(count)).join('');
      return Array.from({ length: each }, () =>
        withRandomCounts(randomDraughtsEnding(game, letters, random), random),
      );
    });
  }

  test('has in each table as many positions as a formula gives', SLOW, async () => {
    const { positions } = await build(game, pieces);
    const openFiles = new OpenFiles();
    for (const layout of layouts) {
      const path = join(folder, fileNameOf(game.variant, layout));
      const file = new TableFile(path, game.variant, layout, openFiles);
      expect(file.positions, layout.name).toBe(countPositions(game.variant, layout));
    }
    openFiles.closeFiles();
    expect(planTables(game, pieces, { folder })).toMatchObject({ positions, builtShare: 1 });
  });

  test('agrees with the readable rules in a sample', SLOW, async () => {
    const prober = (await tablesOf(game, pieces)).proberOf(game);
    const faults = sample(IS_EXHAUSTIVE ? 2000 : 200, seededRandom(2))
      .map((position) => disagreement(game, position, (other) => prober.probe(other)))
      .filter(Boolean);
    prober.release();
    expect(faults.slice(0, 5)).toEqual([]);
  });

  test('is probed in the kernel as it is outside', SLOW, async () => {
    const tables = await tablesOf(game, pieces);
    const kernel = Kernel.alone(game);
    kernel.useTables(tables.proberOf(game), () => undefined);
    for (const position of sample(40, seededRandom(3))) {
      kernel.load(position);
      const sign = kernel.sumEndgames(0);
      expect(sign, game.makePosition(position)).toBe(SIGNS[tables.resultOf(game, position).result]);
    }
  });
});

test('American tables have the published numbers of positions', SLOW, async () => {
  const { byPieces } = await build(gameOf('american'), IS_EXHAUSTIVE ? 5 : 4);
  expect(byPieces).toEqual({
    2: 6972,
    3: 261_224,
    4: 7_092_774,
    ...(IS_EXHAUSTIVE && { 5: 148_688_232 }),
  });
  const positionsOf = (pieces) => planTables(gameOf('american'), pieces, { folder }).positions;
  expect(positionsOf(5) - positionsOf(4)).toBe(148_688_232);
});

test('the move counts decide what players know them to', SLOW, async () => {
  const resultIn = async (id, fen) => {
    const game = gameOf(id);
    return (await tablesOf(game, 4)).resultOf(game, positionOf(game, fen));
  };
  // Three kings do not beat one on the large board.
  expect(await resultIn('international', 'W:WK47,K48,K49:BK3')).toEqual({ result: 'draw' });
  // On the small board they do, by Petrov's triangle, but only if they have the long diagonal.
  expect(await resultIn('russian', 'W:WKa1,Kc1,Ke1:BKb8')).toMatchObject({ result: 'win' });
  expect(await resultIn('russian', 'W:WKc1,Ke1,Kg1:BKh8')).toEqual({ result: 'draw' });
  // Two short kings beat one, even in the double corner, unless the forty moves are nearly up.
  const { result, distance } = await resultIn('american', 'W:WK14,K15:BK32');
  expect(result).toBe('win');
  const late = (plies) => resultIn('american', `W:WK14,K15:BK32:H${plies}`);
  expect(await late(80 - distance)).toMatchObject({ result: 'win' });
  expect(await late(81 - distance)).toMatchObject({ result: 'draw', spoiled: 'win' });
});

describe('the built-in engine', () => {
  /** Plays the side to move against the longest defence, and returns how the game ends. */
  async function playOut(engine, tables, game, fen, limits) {
    const moves = [];
    const start = positionOf(game, fen);
    let position = start;
    while (!game.outcome(position) && moves.length < 1000) {
      const move =
        position.turn === start.turn
          ? (await engine.search({ game: game.id, position: fen, moves, limits })).bestMove
          : tables.rank(game, position).moves[0].move;
      moves.push(move);
      position = game.play(position, move);
    }
    return { winner: game.outcome(position)?.winner, plies: moves.length };
  }

  /** Most won positions are won by a capture at once, which would prove little. */
  function wonEnding(tables, game, pieces, random) {
    for (;;) {
      const position = randomDraughtsEnding(game, pieces, random);
      const isQuiet = game.legalMoves(position).some((move) => move.includes('-'));
      if (isQuiet && tables.resultOf(game, position).result === 'win') return position;
    }
  }

  async function expectToWin(engine, tables, game, count, sizes, limits) {
    const random = seededRandom(4);
    let longest = 0;
    for (let played = 0; played < count; played++) {
      const position = wonEnding(tables, game, pick(sizes, random), random);
      const fen = game.makePosition(position);
      const { winner, plies } = await playOut(engine, tables, game, fen, limits);
      expect(winner, fen).toBe(position.turn);
      longest = Math.max(longest, plies);
    }
    expect(longest).toBeGreaterThan(6);
  }

  test.each(SIZES)('wins won %s endings of %i pieces', SLOW, async (id, pieces) => {
    const game = gameOf(id);
    const tables = await tablesOf(game, pieces);
    const engine = await builtin({ SyzygyPath: folder, Hash: 1 });
    const count = IS_EXHAUSTIVE || ['international', 'american'].includes(id) ? 100 : 20;
    await expectToWin(engine, tables, game, count, [pieces], { nodes: 200 });
  });

  test.each(['american', 'frysk', 'antidraughts'])(
    'wins won %s endings of three pieces with no tables named, at its lowest level',
    async (id) => {
      const engine = await builtin({ Level: 1 });
      await expectToWin(engine, new TableSet([]), gameOf(id), 15, [3], { depth: 1 });
    },
  );

  test('knows what a capture into the tables gives, with several threads', SLOW, async () => {
    const game = gameOf('american');
    await build(game, 4);
    const small = scratch();
    for (const layout of layoutsOf(game.variant, 4)) {
      const name = fileNameOf(game.variant, layout);
      copyFileSync(join(folder, name), join(small, name));
    }
    const tables = new TableSet([small]);
    const engine = await builtin({ SyzygyPath: small, Threads: 3, Hash: 1 });
    const random = seededRandom(6);
    const seen = new Set();
    for (let count = 0; count < 30;) {
      const position = randomDraughtsEnding(game, 5, random);
      const results = game
        .legalMoves(position)
        .map((move) => tables.resultOf(game, game.play(position, move))?.result);
      if (results.length === 0 || results.includes(undefined)) continue;
      const fen = game.makePosition(position);
      const request = { game: game.id, position: fen, limits: { depth: 3 } };
      const { score } = (await engine.search(request)).lines[0];
      const size = score.kind === 'mate' ? 200 * Math.sign(score.plies) : score.value;
      const sign = Math.max(...results.map((result) => 0 - SIGNS[result]));
      expect(Math.abs(size - 200 * sign), fen).toBeLessThanOrEqual(Math.abs(sign));
      seen.add(sign);
      count++;
    }
    expect(seen.size).toBe(3);
  });
});

test.skipIf(!SCAN)('what Scan wins or loses by search, the tables do too', SLOW, async () => {
  const game = gameOf('international');
  const pieces = IS_EXHAUSTIVE ? 5 : 4;
  const tables = await tablesOf(game, pieces);
  const options = { book: false, 'tt-size': 18, 'bb-size': 0 };
  const scan = await open({ kind: 'hub', command: SCAN, options });
  const random = seededRandom(5);
  let [decided, long] = [0, 0];
  for (let count = 0; count < (IS_EXHAUSTIVE ? 2000 : 400); count++) {
    const position = randomDraughtsEnding(game, 3 + (count % (pieces - 2)), random);
    if (game.legalMoves(position).length < 2) continue;
    const fen = game.makePosition(position);
    const request = { game: game.id, position: fen, limits: { depth: 22, nodes: 100_000 } };
    const score = (await scan.search(request)).lines[0]?.score;
    if (score?.kind !== 'mate') continue;
    // Scan knows nothing of the move counts, which cannot touch a win within ten plies.
    const { result, spoiled } = tables.resultOf(game, position);
    const isShort = Math.abs(score.plies) <= 10;
    expect(isShort ? result : (spoiled ?? result), fen).toBe(score.plies > 0 ? 'win' : 'loss');
    decided++;
    long += Number(!isShort);
  }
  expect(decided).toBeGreaterThan(50);
  expect(long).toBeGreaterThan(5);
});
