import { expect, it } from 'vitest';
import { gameOf, positionOf } from '../../support/games';

const reversi = gameOf('reversi');
const FFO_40 = 'O--OOOOX-OOOOOOXOOXXOOOXOOXOOOXXOOOOOOXX---OOOOX----O--X-------- X';

it('makes a side with no move pass, and no other', () => {
  const position = positionOf(reversi, FFO_40, 'A2 b1 c1');
  expect(reversi.legalMoves(position)).toEqual(['pass']);
  expect(['PA', 'ps', 'pass'].map((text) => reversi.parseMove(position, text).value)).toEqual([
    'pass',
    'pass',
    'pass',
  ]);
  expect(reversi.parseMove(reversi.start(), 'pass').error).toBe('black cannot pass here');
});

it('gives the empty squares to the winner, and splits them in a draw', () => {
  expect(reversi.outcome(positionOf(reversi, '', 'e6 f4 e3 f6 g5 d6 e7 f5 c5'))).toEqual({
    winner: 0,
    margin: 64,
    reason: '64 discs to 0',
  });
  expect(reversi.outcome(positionOf(reversi, `X${'-'.repeat(62)}O X`))).toEqual({
    margin: 0,
    reason: '32 discs to 32',
  });
});

it('reads positions in other spellings, and as two bitboards', () => {
  const start = reversi.makePosition(reversi.start());
  for (const text of [
    start.replaceAll('X', '*').replace(/.{8}/g, '$& '),
    start.toLowerCase().replaceAll('-', '.'),
    '0x0000000810000000 1008000000',
  ]) {
    expect(reversi.makePosition(positionOf(reversi, text))).toBe(start);
  }
});

it.each([
  ['XO X', /needs 64 squares/],
  [`${'X'.repeat(63)}Z X`, /h8 must be X, O or -/],
  [`${'X'.repeat(64)} -`, /side to move/],
  ['ff 1', /both bitboards have h8/],
])('refuses %s', (text, error) => expect(reversi.parsePosition(text).error).toMatch(error));
