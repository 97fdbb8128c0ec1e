import { describe, expect, it } from 'vitest';
import { annotate } from '../../src-engine/records/edit';
import { readGames } from '../../src-engine/records/formats';
import { MAX_GAME_LENGTH, MAX_NESTING } from '../../src-engine/records/limits';
import { mainLine } from '../../src-engine/records/navigate';
import { pgn } from '../../src-engine/records/pgn/format';
import { tagValue } from '../../src-engine/records/tags';
import { mainMoves, outline } from '../support/records';

function read(text) {
  const readings = readGames(text);
  expect(readings).toHaveLength(1);
  const [{ record, problems }] = readings;
  expect(outline(pgn.read(pgn.write(record)).record)).toEqual(outline(record));
  return { record, problems, nodes: mainLine(record.root) };
}

describe('forms of movetext', () => {
  it.each([
    ['1.e4 e5 2.Nf3 Nc6', 'e4 e5 Nf3 Nc6'],
    ['e4 e5 Nf3', 'e4 e5 Nf3'],
    ['1 e4 1 ... e5 2 Nf3', 'e4 e5 Nf3'],
    ['1. e2e4 e7-e5 2. Ng1-f3 ♞c6', 'e4 e5 Nf3 Nc6'],
    ['1. e4 e5 2. Nf3 Nf6 3. Be2 Be7 4. 0-0 0-0 1-0', 'e4 e5 Nf3 Nf6 Be2 Be7 O-O O-O'],
    ['1. e4 -- 2. d4 Z0 3. c4', 'e4 -- d4 -- c4'],
    ['1. e4 a6 2. e5 d5 3. exd6 e.p. cxd6', 'e4 a6 e5 d5 exd6 cxd6'],
    ['1. e4\r\re5\r2.\u00a0Nf3 1…Nc6', 'e4 e5 Nf3 Nc6'],
    ['[Event "x"] 1. e4 e5\n\n\n2. Nf3 ½–½', 'e4 e5 Nf3'],
    ['[FEN "7k/P7/8/8/8/8/8/K7 w - - 0 1"]\n1. a8(R)+', 'a8=R+'],
  ])('%j', (text, moves) => {
    const { record, problems } = read(text);
    expect([mainMoves(record), problems]).toEqual([moves, []]);
  });

  it('keeps each comment where it stood', () => {
    const { record, nodes } = read(
      '[Event "x"]\n{intro} 1. e4 {a} {b} ({why not} 1. d4 {c}) {then} e5 ; rest } of line\n% escaped\n2. {ahead} Nf3 1-0 {resigned}',
    );
    expect(record.root.comments).toEqual(['intro']);
    expect(nodes.map(({ comments }) => comments)).toEqual([
      ['a', 'b'],
      ['rest } of line', 'escaped'],
      ['resigned'],
    ]);
    expect(nodes.map(({ commentsBefore }) => commentsBefore)).toEqual([[], ['then'], ['ahead']]);
    expect(record.root.children[1]).toMatchObject({
      move: 'd2d4',
      commentsBefore: ['why not'],
      comments: ['c'],
    });
  });

  it('reads glyphs in every spelling', () => {
    const { nodes } = read('1. e4!? $14 e5?? 2. Nf3$1 +- Nc6 \\$19 3. Bb5± (!) a6 N');
    expect(nodes.map(({ glyphs }) => glyphs)).toEqual([
      [5, 14],
      [4],
      [1, 18],
      [19],
      [16, 1],
      [146],
    ]);
  });

  it('takes known commands out of comments and leaves the others', () => {
    const { nodes } = read(
      '1. e4 {[%eval -0.3,18] fine [%clk\n1:02:03.4] [%csl Ge4][%cal Re2e4,Bg1f3] [%emt 0:00:01]} e5 {[%eval #-2]}',
    );
    expect(nodes[0]).toMatchObject({
      comments: ['fine [%emt 0:00:01]'],
      clockMs: 3_723_400,
      evaluation: { score: { kind: 'eval', value: -0.3 }, depth: 18 },
      arrows: [
        { from: 'e4', to: 'e4', colour: 'green' },
        { from: 'e2', to: 'e4', colour: 'red' },
        { from: 'g1', to: 'f3', colour: 'blue' },
      ],
    });
    expect(nodes[1].evaluation.score).toEqual({ kind: 'mate', plies: -4 });
  });

  it('keeps nested variations, and one that repeats the main move', () => {
    const { record } = read(
      '1. e4 (1. d4 d5 (1... Nf6 2. c4 (2. Nf3)) 2. c4) (1. e4 c5) 1... e5 *',
    );
    expect(record.root.children.map(({ move }) => move)).toEqual(['e2e4', 'd2d4', 'e2e4']);
    expect(record.root.children[1].children[1].children.map(({ move }) => move)).toEqual([
      'c2c4',
      'g1f3',
    ]);
  });
});

it.each([
  [String.raw`[A "x]y"]`, 'x]y'],
  [String.raw`[A "say \"hi\" \\"]`, 'say "hi" \\'],
  [String.raw`[A "C:\games\"]`, 'C:\\games\\'],
  ['[A "the "big" one"]', 'the "big" one'],
  ['[ A   "padded" ]', 'padded'],
])('reads the tag %s', (tag, value) =>
  expect(tagValue(read(`${tag}\n1. e4 *`).record.tags, 'A')).toBe(value),
);

describe('telling games apart', () => {
  it.each([
    ['no gap', '[Event "a"]\n1. e4 1-0[Event "b"]\n1. d4 *', ['e4', 'd4']],
    ['no results', '[Event "a"]\n1. e4\n[Event "b"]\n1. d4', ['e4', 'd4']],
    ['no tags', '1. e4 1-0 1. d4 0-1\n1. c4\n\n1. b4', ['e4', 'd4', 'c4', 'b4']],
    ['no moves', '[Event "a"]\n\n[Event "b"]\n\n1. d4', ['', 'd4']],
    [
      'prose first',
      'My games (it\'s a { mess\n1. Introduction\n2024-01-05\n\n[Event "a"]\n1. e4 *\n-- end --',
      ['e4'],
    ],
    ['a tag in a comment', '[Event "a"]\n1. e4 {see\n[Event "b"]\n} e5 *', ['e4 e5']],
    ['an open comment', '[Event "a"]\n1. e4 {oops\n\n[Event "b"]\n1. d4 {fine} *', ['e4', 'd4']],
  ])('%s', (_name, text, games) =>
    expect(readGames(text).map(({ record }) => mainMoves(record))).toEqual(games),
  );
});

describe('faults', () => {
  it('names the line and cause, opens the rest, and keeps the unread text', () => {
    const [first, second] = readGames(
      '[Event "a"]\n\n1. e4 e5 (1... Ke3 {lost?})\n2. Nf6 {note} Nc6 1-0\n\n[Event "b"]\n1. d4 *',
    );
    expect(first.problems).toEqual([
      { line: 3, message: 'move 1: "Ke3" is illegal for black' },
      { line: 4, message: 'move 2: "Nf6" is illegal for white' },
    ]);
    expect([mainMoves(first.record), mainMoves(second.record)]).toEqual(['e4 e5', 'd4']);
    expect(pgn.write(first.record)).toMatch(
      /Not read: 1\.\.\. Ke3 <lost\?>[^]*Not read: 2\. Nf6 <note> Nc6 }\s1-0/,
    );
  });

  it.each([
    ['[Event "a"]\n[FEN "8/8 w"]\n1. e4', 2, /invalid FEN/],
    ['[Event "a"]\n[Variant "Bughouse"]\n1. e4', 2, /"Bughouse" is not supported/],
    [`1. e4 ${'(1. e4 '.repeat(MAX_NESTING + 1)}`, 1, /nest deeper than the limit/],
    [`1. e4 {${'x'.repeat(MAX_GAME_LENGTH)}}`, 1, /longer than the limit/],
  ])('refuses case %#', (text, line, message) => {
    expect(readGames(text)).toEqual([
      { problems: [{ line, message: expect.stringMatching(message) }] },
    ]);
  });

  it.each([
    ['1. e4 (1. d4', /never closed/],
    ['1. e4 ) e5', /closes no variation/],
    ['[Event "cut\n1. e4', /Event tag lacks/],
    ['1. e4 e5 2. Qh5 Nc6 3. Qxf7+ --', /null move cannot answer a check/],
  ])('reports %j', (text, message) => expect(read(text).problems[0].message).toMatch(message));
});

it('writes a comment or a tag so that it cannot become moves', () => {
  const { record } = read('1. e4 *');
  const hostile = annotate(
    {
      record: {
        ...record,
        tags: [
          ['Event', 'a"]\n1. d4'],
          ['Result', '*'],
        ],
      },
      path: [0],
    },
    { comments: ['} e5 1-0 {'] },
  ).record;
  const again = read(pgn.write(hostile));
  expect([mainMoves(again.record), again.nodes[0].comments]).toEqual(['e4', ['} e5 1-0 {']]);
});

it('handles a game of twenty thousand plies', () => {
  expect(read(`1. ${'Nf3 Nf6 Ng1 Ng8 '.repeat(5000)}`).nodes).toHaveLength(20_000);
});
