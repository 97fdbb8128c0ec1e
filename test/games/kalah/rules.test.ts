import { expect, it } from 'vitest';
import { Kernel } from '../../../src-engine/engines/builtin/kernel';
import { placedMove } from '../../../src-engine/games/replay';
import { gameOf, positionOf } from '../../support/games';

it.each([
  ['kalah', '', '3', '4,4,0,5,5,5,1/4,4,4,4,4,4,0 S', 'an extra turn'],
  ['kalah', '1,0,2,0/3,4,5,0 S', '1', '0,0,2,5/3,0,5,0 N', 'a capture'],
  ['kalah', '1,0,2,0/3,0,5,0 S', '1', '0,1,2,0/3,0,5,0 N', 'no capture with nothing opposite'],
  ['kalah-empty', '1,0,2,0/3,0,5,0 S', '1', '0,0,2,1/3,0,5,0 N', 'the empty capture'],
  [
    'kalah',
    '1,1,0/5,1,9 N',
    '1',
    '2,0,0/0,2,13 S',
    'a full lap, which skips their store and captures',
  ],
  ['kalah', '0,1,3/2,2,0 S', '2', '0,0,4/0,0,4 S', 'the end, when either row is empty'],
])('%s "%s" then %s: %s, %s', (id, text, move, after) =>
  expect(gameOf(id).makePosition(positionOf(gameOf(id), text, move))).toBe(after),
);

it.each([
  ['4,4,0/4,0 S', /South has 2 pits and North has 1/],
  [`${'1,'.repeat(9)}0/${'1,'.repeat(9)}0 S`, /at most 8 pits/],
  ['4,0/4,0', /must look like/],
  ['600,0/600,0 S', /more than 999/],
])('refuses %s', (text, error) => expect(gameOf('kalah').parsePosition(text).error).toMatch(error));

it('the kernel orders extra turns and full laps, then captures, then the rest', () => {
  const kernel = Kernel.alone(gameOf('kalah'));
  kernel.load(positionOf(gameOf('kalah'), '13,1,0,9,2,3,0/1,1,1,5,1,1,0 S'));
  const moves = kernel.legalMoves();
  expect([moves.slice(0, 2).sort(), moves[2], moves.slice(3).sort()]).toEqual([
    ['1', '5'],
    '2',
    ['4', '6'],
  ]);
});

it('the kernel refuses more seeds than it can hold', () => {
  expect(() =>
    Kernel.alone(gameOf('kalah')).load(positionOf(gameOf('kalah'), '200,0/200,0 S')),
  ).toThrow(/more than 255 seeds/);
});

it.each([
  ['3', 'South, turn 1: pit 2'],
  ['1', 'North, turn 1: pit 2'],
])('after %s, a move is shown as %s', (move, label) =>
  expect(placedMove(gameOf('kalah'), positionOf(gameOf('kalah'), '', move), '2')).toBe(label),
);
