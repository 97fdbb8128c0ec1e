import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { attemptSuite, isAnswer } from '../../src-engine/analysis/suite';
import { readSuite } from '../../src-engine/records/suite';
import { CORPUS, inCorpus } from '../corpus/corpus';
import { json, kibitzer } from '../support/cli';
import { fake } from '../support/engines';
import { scratch } from '../support/files';
import { peer } from '../support/peers';

const stockfish = peer('stockfish');
const BACK_RANK = '6k1/5ppp/8/8/8/8/8/R3K3 w - -';
const itemOf = (operations) => readSuite(`${BACK_RANK} ${operations}`).items[0];
const mate = (plies) => ({ moves: [], score: { kind: 'mate', plies } });

function fileOf(text) {
  const path = join(scratch(), 'suite.epd');
  writeFileSync(path, text);
  return path;
}

it('judges best moves, moves to avoid and mates', () => {
  expect(['a1a8', 'a1a7', 'a1a2'].map((move) => isAnswer(itemOf('bm Ra8 Ra7;'), move))).toEqual([
    true,
    true,
    false,
  ]);
  expect(['a1a8', 'a1a2', undefined].map((move) => isAnswer(itemOf('am Ra2;'), move))).toEqual([
    true,
    false,
    false,
  ]);
  expect([1, 3, 5, -2].map((plies) => isAnswer(itemOf('dm 2;'), 'a1a8', mate(plies)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('times a solution from when the engine last came to it', async () => {
  const reports = ['a1a8', 'a1a2', 'a1a8', 'a1a8'].map((move, index) => ({
    timeMs: index * 10,
    lines: [{ moves: [move] }],
  }));
  const waverer = {
    newGame: async () => undefined,
    search: async (_request, { onReport }) => (
      reports.forEach(onReport),
      { ...reports[3], bestMove: 'a1a8' }
    ),
  };
  expect((await attemptSuite(waverer, [itemOf('bm Ra8;')], {}).next()).value).toMatchObject({
    isSolved: true,
    solvedMs: 20,
  });
});

it('names the lines that it leaves out, and runs the others', () => {
  const path = fileOf(
    `# remark\n${BACK_RANK} bm Ra8#;\n${BACK_RANK} bm Qa8;\n${BACK_RANK}\n${BACK_RANK} am Ra8;\n`,
  );
  const { status, stdout, stderr } = kibitzer(['suite', path, '--depth', '3']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/suite\.epd:3: bm: [^]*suite\.epd:4: the position has no bm, am or dm/);
  expect(stdout).toMatch(/line 5 \(not Ra8#\): .* gave Ra8#\n.*1 thread, 64 MB\): 1 of 2 solved/);
  expect(kibitzer(['suite', fileOf('1. e4 e5'), '--depth', '1'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no test positions; line 1'),
  });
});

it('warns when the engines exceed the machine, unless they run in turn', () => {
  const args = [
    'suite',
    fileOf('rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - bm e4;'),
    '--depth',
    '2',
    '--engine',
    'builtin',
    '--engine',
  ];
  const {
    args: [script],
  } = fake('uci', '');
  const greedy = `uci:${process.execPath},arg=${script},arg=uci,arg=greedy`;
  expect(kibitzer([...args, greedy]).stderr).toMatch(/5001 threads on \d+ cores?; --in-turn/);
  expect(kibitzer([...args, greedy, '--in-turn'])).toMatchObject({ status: 0, stderr: '' });
});

describe.skipIf(!CORPUS)('real suites', () => {
  const textOf = (name) => readFileSync(inCorpus(name), 'utf8');
  const firstOf = (name, count) => fileOf(textOf(name).split('\n').slice(0, count).join('\n'));

  it.each([
    ['epd/wac.epd', 300],
    ['epd/arasan2024.epd', 200],
    ['epd/ecmgcp.epd', 183],
    ['epd/sts.epd', 1500],
    ['epd/mates-games.epd', 150],
    ['epd/mates-composed.epd', 169],
    ['reversi/edax/fforum-1-19.obf', 19],
  ])('reads %s', (name, count) => {
    const { items, problems } = readSuite(textOf(name));
    expect([items.length, problems]).toEqual([count, []]);
  });

  it.skipIf(!stockfish)('runs engines side by side on mates in two', () => {
    const engines = ['builtin', `uci:${stockfish}`, 'random'].flatMap((engine) => [
      '--engine',
      engine,
    ]);
    const { results } = json([
      'suite',
      firstOf('epd/mates-games.epd', 8),
      '--depth',
      '14',
      ...engines,
    ]);
    expect(results.map(({ solved, total }) => [solved, total])).toEqual([
      [8, 8],
      [8, 8],
      [0, 8],
    ]);
    expect(results[1].engine).toMatch(/^Stockfish/);
  });

  it.each(['reversi/edax/fforum-1-19.obf', 'reversi/python-reversi/fforum-1-19.pos'])(
    'solves %s',
    (name) => {
      expect(json(['suite', inCorpus(name), '--depth', '60']).results[0]).toMatchObject({
        solved: 19,
        total: 19,
      });
      expect(json(['suite', inCorpus(name), '--depth', '1']).results[0].solved).toBeLessThan(19);
    },
  );
});
