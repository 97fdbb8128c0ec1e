import { expect, it } from 'vitest';
import { detectFormat, formatById, readGames } from '../../src-engine/records/formats';
import { mainLine } from '../../src-engine/records/navigate';
import { pgn } from '../../src-engine/records/pgn/format';
import { expectSameAfterWriting, mainMoves } from '../support/records';

const START = `${'-'.repeat(27)}OX------XO${'-'.repeat(27)} X`;
const FFO_40 = 'O--OOOOX-OOOOOOXOOXXOOOXOOXOOOXXOOOOOOXX---OOOOX----O--X-------- X';
const GGF = `1 (;GM[Othello]PB[a]DT[947375357]TY[8]RE[-2.00:r]BO[8 ${FFO_40.replaceAll('X', '*')}]B[a2/1.5/2]W[B1/-3]B[c1//0.1]W[pass]B[B6];)`;

it.each([
  ['transcript', 'F5d6 C3', 'f5 d6 c3'],
  ['transcript', `${FFO_40};a2b1c1b6`, 'a2 b1 c1 pass b6'],
  ['obf', `% a remark\n${FFO_40}; A2:+38; C7:+36;\n`, ''],
  ['obf', `${FFO_40}; +38;`, ''],
  ['python-reversi', FFO_40, ''],
  ['python-reversi', `${FFO_40} % +2`, ''],
  ['python-reversi', `${START} F5 D6 +70 -02 +00`, 'f5 d6'],
  ['ggf', GGF, 'a2 b1 c1 pass b6'],
  [
    'pgn',
    `[Variant "Othello"]\n[FEN "${FFO_40}"]\n1. a2 b1 2. c1 {a pass is left out} b6 (a6) *`,
    'a2 b1 c1 pass b6',
  ],
  ['pgn', '[Variant "Kalah"]\n1. 3 6 (1. 1) 2 1 2. 4 *', '3 6 2 1 4'],
])('reads and writes %s: %j', (id, text, moves) => {
  expect(detectFormat(text).id).toBe(id);
  const [{ record, problems }, ...others] = readGames(text);
  expect([mainMoves(record), problems, others, formatById(id).losses?.(record) ?? []]).toEqual([
    moves,
    [],
    [],
    [],
  ]);
  for (const format of [formatById(id), pgn]) expectSameAfterWriting(format, [record]);
});

it('gives each score to whoever really moves, across a pass', () => {
  const text = `${FFO_40} A2 B1 C1 B6 +38 -38 +38 +38 -38`;
  const [{ record }] = readGames(text);
  expect(
    [record.root, ...mainLine(record.root)].map(({ evaluation }) => evaluation?.score.value),
  ).toEqual([38, 38, 38, 38, undefined, 38]);
  expect(formatById('python-reversi').write(record)).toBe(text);
});

it("reads GGF's evaluations from the mover's view, and its date and result", () => {
  const [{ record }] = readGames(GGF);
  expect(
    mainLine(record.root)
      .slice(0, 2)
      .map(({ evaluation }) => evaluation.score.value),
  ).toEqual([1.5, 3]);
  expect(Object.fromEntries(record.tags)).toMatchObject({
    Black: 'a',
    Date: '2000.01.08',
    Result: '0-1',
  });
});

it('says what a format would drop', () => {
  const [{ record }] = readGames('[Variant "Reversi"]\n[Black "Ann"]\n1. f5 {good} (1. e6) d6 *');
  expect(['ggf', 'transcript', 'obf'].map((id) => formatById(id).losses(record))).toEqual([
    ['variations', 'comments'],
    ['variations', 'comments', 'tags'],
    ['moves', 'variations', 'comments', 'tags'],
  ]);
});

it.each([
  ['f5d6\nf5d6a1b2', 2, /move 3: "a1" is illegal for black: it flips nothing/],
  [`${FFO_40}; A2:+99;`, 1, /not a score/],
  [`${START} F5 +00`, 1, /1 moves need 2 scores/],
  [`${FFO_40} % +2\n${FFO_40.slice(1)} % +2`, 2, /needs 64 squares/],
  ['\n(;GM[Othello]BO[4 ---- -O*- -*O- ---- *];)', 2, /4x4 board is not supported/],
  [GGF.slice(0, -2), 1, /cut short/],
])('reports the fault in %j', (text, line, message) => {
  expect(readGames(text).flatMap(({ problems }) => problems)).toEqual([
    { line, message: expect.stringMatching(message) },
  ]);
});
