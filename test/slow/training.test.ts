import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { buildTrainer } from '../../scripts/setup/build';
import { loadDataset } from '../../scripts/training/dataset';
import { fit } from '../../scripts/training/fit';
import { generate } from '../../scripts/training/generate';
import { heldOutPositions } from '../../scripts/training/held-out';
import { trainInRounds } from '../../scripts/training/rounds';
import { listChunks, SampleWriter } from '../../scripts/training/samples';
import { TrainingKernel } from '../../scripts/training/training-kernel';
import { Kernel } from '../../src-engine/engines/builtin/kernel';
import { builtinWeightsFile } from '../../src-engine/engines/builtin/weights';
import { resourceFile } from '../../src-engine/storage/package-files';
import { json } from '../support/cli';
import { builtin } from '../support/engines';
import { fileWith, scratch } from '../support/files';
import { gameOf, positionOf, randomGame } from '../support/games';
import { peer } from '../support/peers';

const quiet = () => {};
beforeAll(buildTrainer);

function folderOf(game, samples) {
  const folder = scratch();
  const writer = new SampleWriter(game, folder, samples.length);
  for (const sample of samples) writer.add(sample);
  return folder;
}

const randomPositions = (game, firstSeed, count) =>
  Array.from({ length: count }, (_, seed) =>
    [...randomGame(game, firstSeed + seed, 40)].slice(10, -1),
  )
    .flat()
    .map(({ position }) => position);

const rootMeanSquare = (values) => Math.hypot(...values) / Math.sqrt(values.length);

// Each rule is made up. It is added to the material, which is not learnt.
describe.each([
  ['chess', ({ board: { board, turn } }) => 2 * (board.pieces(turn, 'knight').size() - 1)],
  [
    'reversi',
    ({ board, turn }) => [...board.slice(24, 40)].filter((disc) => disc === 'XO'[turn]).length,
  ],
  [
    'russian',
    ({ board, turn }) =>
      ([...board.slice(13, 21)].filter((man) => man === 'wb'[turn]).length -
        [...board.slice(13, 21)].filter((man) => man === 'bw'[turn]).length) /
      2,
  ],
])('fitting %s', (id, rule) => {
  const game = gameOf(id);

  const kinds = id === 'chess' ? [false] : [false, true];

  it.each(kinds)(
    'gives weights that follow the labels in unseen positions (network %s)',
    async (network) => {
      const blank = new TrainingKernel(game);
      const labelOf = (position) => (
        blank.load(position, 0),
        blank.evaluate().value + rule(position)
      );
      const samples = randomPositions(game, 100, 200).map((position) => ({
        position,
        score: labelOf(position),
      }));
      const out = join(scratch(), 'weights.gz');
      await fit({ game, folders: [folderOf(game, samples)], out, epochs: 100, network }, quiet);
      const engine = await builtin({ 'Weights File': out });
      const unseen = randomPositions(game, 1, 5);
      const misses = [];
      for (const position of unseen)
        misses.push(
          (await engine.evaluate({ game: id, position: game.makePosition(position) })).value -
            labelOf(position),
        );
      expect(rootMeanSquare(misses)).toBeLessThan(rootMeanSquare(unseen.map(rule)) / 2);
    },
  );
});

it.each([['chess'], ['kalah'], ['russian', true]])(
  'an interrupted fit of %s goes on to the same weights',
  async (id, network) => {
    const game = gameOf(id);
    const folder = scratch();
    await generate({ game, folder, samples: 5000, depth: 1 }, quiet);
    const job = (name) => ({
      game,
      folders: [folder],
      out: join(folder, name),
      epochs: 3,
      network,
    });
    const interrupt = (line) => {
      if (line.startsWith('after 2')) throw new Error('interrupted');
    };
    await fit(job('whole'), quiet);
    await expect(fit(job('resumed'), interrupt)).rejects.toThrow('interrupted');
    await expect(fit({ ...job('resumed'), epochs: 4 }, quiet)).rejects.toThrow('from another job');
    await expect(fit({ ...job('resumed'), pace: 25 }, quiet)).rejects.toThrow('from another job');
    const lines = [];
    await fit(job('resumed'), (line) => lines.push(line));
    expect(lines[1]).toMatch(/^after 2 epochs/);
    expect(readFileSync(job('resumed').out)).toEqual(readFileSync(job('whole').out));
  },
);

it.each(['reversi', 'international'])(
  'the trainer scores %s as its own network does',
  async (id) => {
    const game = gameOf(id);
    const kernel = Kernel.alone(game);
    const samples = randomPositions(game, 1, 100).map((position) => ({
      position,
      score: (kernel.load(position, 0), kernel.evaluate().value),
    }));
    const errorFrom = async (from) => {
      const lines = [];
      const job = { game, folders: [folderOf(game, samples)], out: join(scratch(), 'same.gz') };
      await fit({ ...job, from, epochs: 1, network: true }, (line) => lines.push(line));
      return Number(lines[1].split(' ').at(-1));
    };
    expect(await errorFrom(builtinWeightsFile(game))).toBeLessThan((await errorFrom()) / 20);
  },
);

it('refuses a network in a game that has none to choose', async () => {
  const job = { game: gameOf('kalah'), folders: [], out: '', epochs: 1, network: true };
  await expect(fit(job, quiet)).rejects.toThrow('--network is for draughts and reversi');
});

it('rounds of self-play beat bare material, and are not made twice', async () => {
  const folder = scratch();
  const job = { game: gameOf('russian'), folder, samples: 24000, depth: 2, epochs: 20, rounds: 1 };
  const first = await trainInRounds(job, quiet);
  const { mtimeMs } = statSync(first);
  const last = await trainInRounds({ ...job, rounds: 2 }, quiet);
  expect(statSync(first).mtimeMs).toBe(mtimeMs);
  const engines = [last, join(folder, 'round-0.gz')].flatMap((file) => [
    '--engine',
    `builtin,option.Weights File=${file}`,
  ]);
  const { wins, losses } = json([
    'match',
    '--game',
    'russian',
    ...engines,
    '--games',
    '40',
    '--depth',
    '2',
  ]);
  expect(wins).toBeGreaterThan(2 * losses + 4);
});

it.skipIf(!peer('stockfish'))("Stockfish's labels go with the material on the board", async () => {
  const [game, folder] = [gameOf('chess'), scratch()];
  const teacher = {
    kind: 'uci',
    command: 'stockfish',
    limits: { depth: 1 },
    options: { MultiPV: 3 },
  };
  await generate({ game, folder, samples: 6000, depth: 1, teacher }, quiet);
  const { rows, starts } = loadDataset(new TrainingKernel(game), [folder], []);
  const uneven = [...starts].filter((start) => Math.abs(rows[start + 1]) >= 150);
  expect(uneven.length).toBeGreaterThan(50);
  expect(
    uneven.filter((start) => rows[start] * rows[start + 1] > 0).length / uneven.length,
  ).toBeGreaterThan(0.9);
});

it('keeps out the ends of the match openings and the positions of a suite', async () => {
  const game = gameOf('chess');
  const [opening] = readFileSync(resourceFile('openings', 'chess.txt'), 'utf8').split('\n');
  const inSuite = '2rr3k/pp3pp1/1nnqbN1p/3pN3/2pP4/2P3Q1/PPB4P/R4RK1 w - -';
  const positions = [
    positionOf(game, '', opening),
    positionOf(game, `${inSuite} 9 30`),
    game.start(),
  ];
  const folder = folderOf(
    game,
    positions.map((position) => ({ position, score: 0 })),
  );
  const barred = await heldOutPositions(game, [fileWith(`${inSuite} bm Qg6;\n`, 'suite.epd')]);
  const { starts, heldOut } = loadDataset(new TrainingKernel(game), [folder], barred);
  expect([starts.length, heldOut]).toEqual([1, 2]);
});

it('names a damaged chunk of samples', () => {
  const game = gameOf('kalah');
  const folder = folderOf(game, [{ position: game.start(), score: 1 }]);
  const [chunk] = listChunks(game, folder);
  writeFileSync(chunk, readFileSync(chunk).subarray(0, 20));
  expect(() => loadDataset(new TrainingKernel(game), [folder], [])).toThrow(
    `${chunk} cannot be read`,
  );
});

it.each([
  [() => join(scratch(), 'none.gz'), /none.gz holds no weights for Reversi: /],
  [() => fileWith('text', 'text.gz'), /text.gz holds no weights for Reversi: incorrect header/],
  [() => fileWith(gzipSync(Buffer.alloc(10)), 'short.gz'), /it has 5 numbers, not \d+/],
  [() => fileWith(gzipSync(Buffer.alloc(9e6)), 'long.gz'), /it has more than \d+ numbers/],
])(
  'the engine refuses a bad weights file, and works again without it (%#)',
  async (path, message) => {
    const engine = await builtin({ 'Weights File': path() });
    const request = { game: 'reversi', limits: { depth: 1 } };
    await expect(engine.search(request)).rejects.toThrow(message);
    await engine.setOption('Weights File', '');
    expect((await engine.search(request)).depth).toBe(1);
  },
);

it('the weights that ship stay under 15 MB', () => {
  const sizes = readdirSync(resourceFile('weights')).map(
    (name) => statSync(resourceFile('weights', name)).size,
  );
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(15e6);
});
