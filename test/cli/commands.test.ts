import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkIntegrity } from '../../src-engine/cli/launcher/fallback-runtime';
import { json, kibitzer } from '../support/cli';
import { fileWith, scratch } from '../support/files';
import { peer } from '../support/peers';

it('perft counts with the kernel', () => {
  expect(json(['perft', '--game', 'chess', '--depth', '4'])).toEqual({
    nodes: 197281,
    timeMs: expect.any(Number),
  });
  expect(kibitzer(['perft', '--depth', '0']).stdout).toMatch(/^1 node in/);
});

it.skipIf(!peer('stockfish'))('analyse asks each engine, and scores for the side to move', () => {
  const engines = [
    '--engine',
    'builtin',
    '--engine',
    'uci:stockfish,name=SF,option.Hash=8,depth=5',
  ];
  const { results } = json([
    'analyse',
    '--moves',
    '1. f3 e7-e5 2. g2g4',
    ...engines,
    '--lines',
    '2',
    '--depth',
    '4',
  ]);
  expect(results.map(({ engine, bestMove, depth }) => [engine, bestMove, depth])).toEqual([
    ['Built-in', 'd8h4', 4],
    ['SF', 'd8h4', 5],
  ]);
  for (const { lines } of results) {
    expect(lines).toMatchObject([
      { score: { kind: 'mate', plies: 1 }, moves: ['d8h4'] },
      { score: { kind: 'eval' } },
    ]);
  }
});

it('analyse explains a finished game', () => {
  const args = ['analyse', '--moves', 'f3 e5 g4 Qh4', '--depth', '3'];
  expect(json(args).results[0]).toMatchObject({ bestMove: null, lines: [] });
  expect(kibitzer(args).stdout).toContain('Black wins by checkmate');
});

it('analyse knows saved engines by name', () => {
  const home = scratch();
  const engines = [{ id: '1', name: 'Wide', kind: 'builtin', options: { MultiPV: 3 } }];
  writeFileSync(join(home, 'engines.json'), JSON.stringify({ version: 1, engines }));
  const [result] = json(['analyse', '--engine', 'wide', '--depth', '2'], { home }).results;
  expect([result.engine, result.lines.length]).toEqual(['Wide', 3]);
});

it('check counts games and plies, and exits 1 on a problem', () => {
  const good = fileWith('1. e4 e5 (1... c5) *');
  expect([json(['check', good]), kibitzer(['check', good]).status]).toMatchObject([
    { games: 1, plies: 2, problems: [] },
    0,
  ]);
  const bad = fileWith('1. e4 *\n\n1. d4 d5\n2. Kd3 *');
  expect(json(['check', bad])).toMatchObject({
    games: 2,
    plies: 3,
    problems: [{ game: 2, line: 4, message: 'move 2: "Kd3" is illegal for white' }],
  });
  expect(kibitzer(['check', bad]).status).toBe(1);
  expect(kibitzer(['check', fileWith('a shopping list')])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no game was found'),
  });
});

it.each([
  [['perft', '--game', 'go', '--depth', '1'], /unknown game "go"/],
  [['perft', '--depth', '-1'], /whole number/],
  [['perft'], /--depth/],
  [['perft', '--depth', '1', '--position', '8/8/8/8/8/8/8/8 w - - 0 1'], /board is empty/],
  [['analyse'], /give a limit/],
  [['analyse', '--depth', '1', '--moves', 'e4 e4'], /move 2: "e4" is illegal for black/],
  [['analyse', '--depth', '1', '--engine', 'uci:no-such-engine'], /cannot run no-such-engine/],
  [['analyse', '--depth', '1', '--engine', 'builtin,option.Hash=0'], /Hash must be/],
  [['check', 'missing.pgn'], /cannot open missing.pgn: there is no such file/],
  [['check', '.'], /it is a folder/],
  [['anlyse'], /unknown command 'anlyse'.*analyse/],
])('%j gets one clear line', (args, message) => {
  const { status, stdout, stderr } = kibitzer(args);
  expect([status === 0, stdout]).toEqual([false, '']);
  expect(stderr).toMatch(/^kibitzer: [^\n]*\n$/);
  expect(stderr).toMatch(message);
});

it('refuses to unpack a fallback runtime with another checksum', () => {
  expect(() => checkIntegrity(Buffer.from('something else'))).toThrow(/checksum/);
});
