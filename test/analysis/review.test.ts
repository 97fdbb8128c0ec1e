import { parseComment, parsePgn } from 'chessops/pgn';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { judgeGame, decisionsOf } from '../../src-engine/analysis/game-comparison';
import {
  gameAccuracy,
  gradeOf,
  moveAccuracy,
  volatility,
  winPercent,
} from '../../src-engine/analysis/grading';
import { mistakesOf } from '../../src-engine/analysis/mistakes';
import { hasReview, reviewOf } from '../../src-engine/analysis/review';
import { reviewGame } from '../../src-engine/analysis/review-game';
import { countUnjudged, scoredLineOf } from '../../src-engine/analysis/scored-line';
import { withReview } from '../../src-engine/analysis/write-review';
import { addMoves } from '../../src-engine/records/edit';
import { formatFor, readGames } from '../../src-engine/records/formats';
import { newRecord } from '../../src-engine/records/new-record';
import { json, kibitzer } from '../support/cli';
import { builtin } from '../support/engines';
import { fileWith, scratch } from '../support/files';
import { gameOf, positionOf, randomGame } from '../support/games';

const chess = gameOf('chess');
const pawns = (value) => ({ kind: 'eval', value });
const mate = (plies) => ({ kind: 'mate', plies });
const textOf = (record) => formatFor(record.game).write(record);
const recordOf = (text) => readGames(text)[0].record;

async function reviewed(record, limits = { depth: 5 }) {
  const results = [];
  for await (const verdict of judgeGame(await builtin(), record, limits)) results.push(verdict);
  return withReview(record, decisionsOf(record), results);
}

function randomRecord(game, seed, start) {
  const moves = [...randomGame(game, seed, 200, start)].flatMap(({ move }) => move ?? []);
  return addMoves({ record: newRecord(game, start), path: [] }, moves).record;
}

it.each([
  ['1. e4 {[%eval 0.2]} e5 {[%eval 0.2]} 2. Nf3 {[%eval 0.2]}', 0],
  ['1. e4 e5 2. Nf3 {[%eval 0.2]} Nc6 {[%eval 0.2]}', 3],
  ['1. e4 {[%eval 0.2]} e5 {[%eval 0.2]} 2. Nf3', 1],
])('counts the moves that the scores of %s do not judge', (text, count) =>
  expect(countUnjudged(scoredLineOf(recordOf(text)))).toBe(count),
);

describe('a game that lichess exported with marks and no scores', () => {
  const record = recordOf(
    '1. e4 e5 2. Qh5?! { (0.3 → -0.3) Inaccuracy. Nf3 was best. } (2. Nf3 Nc6) 2... Nc6 3. Bc4 ' +
      'Nf6?? { (-0.3 → Mate in 1) Checkmate is now unavoidable. g6 was best. } 4. Qxf7#! 1-0',
  );

  it('has its mistakes, and counts as reviewed', () => {
    expect(mistakesOf(record)).toMatchObject([
      { ply: 2, side: 0, grade: 'Inaccuracy', line: ['g1f3', 'b8c6'] },
      { ply: 5, side: 1, grade: 'Blunder', line: ['g7g6'] },
    ]);
    expect([record, recordOf('1. f3? {Too bold.} *')].map(hasReview)).toEqual([true, false]);
  });

  it('is told what a new review replaces', async () => {
    const { evaluations } = await reviewGame(await builtin(), record, { depth: 2 });
    expect(evaluations).toEqual({ replaced: 2, deeper: 0 });
  });
});

describe("lichess's formulas", () => {
  it.each([
    [0, 50],
    [0.15, 51.38],
    [1, 59.1],
    [3, 75.11],
    [10, 97.54],
    [25, 97.54],
  ])('%s pawns wins %s%%', (value, percent) => {
    expect(winPercent(chess, pawns(value))).toBeCloseTo(percent, 2);
  });

  it.each([
    [-1, 100],
    [5, 80.82],
    [10, 64.58],
    [15, 51.52],
    [30, 25.77],
    [100, 0],
  ])('a drop of %s is %s%% accurate', (drop, accuracy) => {
    expect(moveAccuracy(drop)).toBeCloseTo(accuracy, 2);
  });

  it.each([
    [pawns(0), pawns(-0.54), undefined],
    [pawns(0), pawns(-0.55), 'Inaccuracy'],
    [pawns(0), pawns(-1.11), 'Mistake'],
    [pawns(0), pawns(-1.69), 'Blunder'],
    [pawns(0), mate(-4), 'Blunder'],
    [pawns(-7.5), mate(-4), 'Mistake'],
    [pawns(-11), mate(-4), 'Inaccuracy'],
    [mate(3), pawns(2), 'Blunder'],
    [mate(3), pawns(8), 'Mistake'],
    [mate(3), pawns(12), 'Inaccuracy'],
    [mate(3), mate(9), undefined],
    [mate(-8), mate(-2), undefined],
    [mate(3), mate(-2), 'Blunder'],
  ])('%j to %j is %s', (before, after, grade) => {
    expect(gradeOf(chess, before, after)).toBe(grade);
  });

  it('marks draughts at the lower thresholds of lidraughts', () => {
    expect(
      [-0.37, -0.38, -0.76, -1.55].map((value) =>
        gradeOf(gameOf('international'), pawns(0), pawns(value)),
      ),
    ).toEqual([undefined, 'Inaccuracy', 'Mistake', 'Blunder']);
  });

  it('weighs moves by the swing around them, and averages two means', () => {
    expect([0, 1, 2].map((move) => volatility([50, 50, 60, 0], move))).toEqual([0.5, 5, 12]);
    expect(
      gameAccuracy([
        { accuracy: 100, weight: 1 },
        { accuracy: 50, weight: 4 },
      ]),
    ).toBeCloseTo((60 + 200 / 3) / 2);
  });
});

describe('a review', () => {
  const SCHOLAR = '1. e4 e5 2. Qh5 {Mine} ( 2. Nf3 ) Nc6 3. Bc4 Nf6 4. Qxf7# 1-0';

  it('is written as lichess writes it, and comes back from the file', async () => {
    const record = await reviewed(recordOf(SCHOLAR));
    const text = textOf(record);
    expect(text.replace(/\s+/g, ' ')).toMatch(
      /Nf6(\?\?| \$4) \{.*Blunder\. (\S+) was best\..*\} \( 3\.\.\. \2/,
    );
    const [game] = parsePgn(text);
    const evaluations = [...game.moves.mainline()].map(
      ({ comments = [] }) =>
        comments.map(parseComment).find(({ evaluation }) => evaluation)?.evaluation,
    );
    expect(evaluations.slice(-2)).toEqual([{ mate: 1 }, undefined]);
    expect(evaluations[0].pawns).toBeTypeOf('number');
    const { sides } = reviewOf(recordOf(text));
    expect(sides).toEqual(reviewOf(record).sides);
    expect(sides[1].counts[2]).toBe(1);
    expect(sides[0].accuracy).toBeGreaterThan(sides[1].accuracy);
  });

  it("adds nothing the second time, and keeps the user's own notes", async () => {
    const once = textOf(await reviewed(recordOf(SCHOLAR)));
    expect(textOf(await reviewed(recordOf(once)))).toBe(once);
    const deeper = textOf(await reviewed(recordOf(once), { depth: 8 }));
    expect(deeper.match(/Blunder/g)).toHaveLength(1);
    expect(deeper).toMatch(/Mine[^]*\(\s2\.\sNf3\s\)/);
  });

  it('blames the right side when the second player starts', async () => {
    const start = positionOf(
      chess,
      'r1bqkbnr/pppp1ppp/2n5/4p2Q/2B1P3/8/PPPP1PPP/RNB1K1NR b KQkq - 3 3',
    );
    const { record } = addMoves({ record: newRecord(chess, start), path: [] }, ['g8f6', 'h5f7']);
    expect(reviewOf(await reviewed(record)).sides.map(({ counts }) => counts)).toEqual([
      [0, 0, 0],
      [0, 0, 1],
    ]);
  });

  /** With exact scores, the result is the start's value less one side's losses plus the other's. */
  function expectLossesToAddUp(record) {
    const { moves } = reviewOf(recordOf(textOf(record)));
    const end = moves.at(-1).node;
    expect(moves.every(({ before }) => before.kind === 'exact')).toBe(true);
    const swing = moves.reduce((sum, { side, loss }) => sum + (side === 0 ? -loss : loss), 0);
    expect(record.root.evaluation.score.value + swing).toBe(
      record.game.outcome(end.position).margin,
    );
    expect(moves.some(({ grade, best }) => grade && best)).toBe(true);
  }

  it('counts exact losses through extra turns', async () => {
    const kalah = gameOf('kalah');
    const record = randomRecord(kalah, 3, positionOf(kalah, '3,3,3,3,0/3,3,3,3,0 N'));
    expect(
      decisionsOf(record).some(({ node, played }) => node.position.turn === played.position.turn),
    ).toBe(true);
    expectLossesToAddUp(await reviewed(record, {}));
  });

  it('counts exact losses through passes', async () => {
    const reversi = gameOf('reversi');
    const games = Array.from({ length: 40 }, (_, seed) =>
      [...randomGame(reversi, seed)].slice(-13),
    );
    const steps = games.find((last) => last.slice(2).some(({ move }) => move === reversi.pass));
    const { record } = addMoves(
      { record: newRecord(reversi, steps[0].position), path: [] },
      steps.flatMap(({ move }) => move ?? []),
    );
    expectLossesToAddUp(await reviewed(record, {}));
  });

  it('comes back from a draughts file', async () => {
    const record = await reviewed(randomRecord(gameOf('american'), 1), { depth: 4 });
    const gradesOf = (each) => reviewOf(each).moves.map(({ grade, best }) => [grade, best]);
    expect(gradesOf(record).some(([grade]) => grade)).toBe(true);
    expect(gradesOf(recordOf(textOf(record)))).toEqual(gradesOf(record));
  });

  it('does a whole file from the command line, and keeps what it cannot read', () => {
    const [path, out] = ['in.pgn', 'out.pgn'].map((name) => join(scratch(), name));
    const strange = '[Variant "Bughouse"]\n\n1. e4 *';
    writeFileSync(path, `${SCHOLAR}\n\n${strange}\n\n[White "W"]\n\n1. f3 e5 2. g4 Qh4# 0-1\n`);
    const { games } = json(['review', path, '--depth', '4', '--out', out]);
    expect(
      games.map(({ game, sides }) => [game, ...sides.map(({ blunders }) => blunders)]),
    ).toEqual([
      [1, 0, 1],
      [3, 1, 0],
    ]);
    expect(readFileSync(out, 'utf8')).toContain(strange);
    expect(readFileSync(out, 'utf8').match(/Blunder/g)).toHaveLength(2);
    expect(kibitzer(['review', path, '--depth', '1', '--engine', 'random']).stderr).toContain(
      'gives no scores',
    );
  });
});

it('says how many evaluations it replaces, and can keep the deeper', () => {
  const path = fileWith('1. e4 {[%eval 0.25,40]} e5 {[%eval 0.35,1]} 2. Nf3 *\n');
  const review = (...more) => {
    const out = join(scratch(), 'out.pgn');
    const { stderr } = kibitzer(['review', path, '--depth', '3', '--out', out, ...more]);
    return [stderr, readFileSync(out, 'utf8').match(/\[%eval [^\]]*,(40|1)]/g)];
  };
  expect(review()).toEqual([
    expect.stringMatching(/replaced 2 evaluations.*1 of them deeper; --keep-deeper/),
    null,
  ]);
  expect(review('--keep-deeper')).toEqual([
    expect.stringMatching(/replaced 1 evaluation that the games had\n/),
    ['[%eval 0.25,40]'],
  ]);
});
