import { expect, it } from 'vitest';
import { readGames } from '../../src-engine/library';
import { engineMovesOf } from '../../src-engine/matches/engine-scores';
import { estimate } from '../../src-engine/matches/statistics';
import { engineClockText, trendOf } from '../../src-renderer/match/figures';
import { usualForm, withLimit } from '../../src-renderer/match/match-form';
import { describeLength } from '../../src-renderer/match/match-length';
import { gameOf } from '../support/games';

it('has something to chart after a sweep, and Elo once there is one', () => {
  const games = [
    [0, 0, 1],
    [0, 0, 2],
    [0, 1, 2],
  ].map((counts) => ({ estimate: estimate(counts) }));
  // Two wins in a row have a chance of one in twenty at a score of 22.4%.
  expect(trendOf(games.slice(0, 2))).toMatchObject({
    measure: 'Score',
    lines: [
      [100, 100],
      [expect.closeTo(5), expect.closeTo(22.36)],
    ],
  });
  const { measure, lines } = trendOf(games);
  expect([measure, lines[0]]).toEqual(['Elo', [null, null, expect.closeTo(279.59)]]);
});

it('shows no time left only on a clock that has run out', () => {
  expect([0, 0.2, 50, 999.5, 1500].map(engineClockText)).toEqual([
    '0:00.000',
    '0:00.001',
    '0:00.050',
    '0:00.9',
    '0:01.5',
  ]);
});

it.each([
  ['a match', '[MatchId "1"]\n\n1. e4 {[%eval 0.5]} e5 {[%eval -0.25]} *', [0.5, -0.25]],
  ['Cute Chess', '1. e4 {+0.50/9 0.1s} e5 {+0.25/9 0s, Black resigns} *', [0.5, -0.25]],
  ['a reviewed match', '[MatchId "1"]\n\n{[%eval 0.1]} 1. e4 {[%eval 0.5]} e5 {[%eval 0.4]} *', []],
  ['people', '1. e4 {[%eval 0.5]} e5 {1990s, as it were} *', []],
])("tells the players' own scores in a game of %s", (_, text, values) => {
  const moves = engineMovesOf(readGames(text)[0].record);
  expect(moves.flatMap(({ score }) => score?.value ?? [])).toEqual(values);
});

it("lets the first engine's limit carry over only until another is edited", () => {
  let rows = Array(3).fill({ unit: 'depth', amount: '6' });
  for (const [index, amount] of [
    [1, '1'],
    [0, '1'],
    [0, '12'],
  ])
    rows = withLimit(rows, index, { amount });
  expect(rows.map(({ amount }) => amount)).toEqual(['12', '1', '12']);
});

it.each([
  // 100 games in which each side uses 8.5 s of its clock and 65 increments.
  [2, {}, {}, 'Takes about 50 minutes'],
  [2, {}, { concurrency: 4, sprt: { isOn: true } }, 'Takes up to about 13 minutes'],
  [4, {}, {}, 'Takes about 5 hours'],
  [4, {}, { isGauntlet: true, games: 120 }, 'Takes about 3 hours'],
  [2, { unit: 'timeMs', amount: '100' }, { games: 2 }, 'Takes about a minute'],
  [2, { amount: '40/6000' }, {}, 'Takes about 23 days'],
  [2, { unit: 'depth', amount: '6' }, {}, undefined],
  [2, { amount: 'soon' }, {}, undefined],
  [2, {}, { concurrency: null }, undefined],
])('foretells the length of a match of %i engines with %o and %o', (count, limit, more, text) => {
  const chess = gameOf('chess');
  const form = usualForm(chess, Array(count).fill('builtin'));
  const rows = form.rows.map((row) => ({ ...row, ...limit }));
  expect(describeLength(chess, { ...form, rows, ...more })).toBe(text);
});
