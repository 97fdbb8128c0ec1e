import { describe, expect, it } from 'vitest';
import { viewOf } from '../../src-engine/games/registry';
import { arrowShapes } from '../../src-engine/diagram/arrows';
import { BoardInput } from '../../src-renderer/board/board-input.svelte';
import { clockText } from '../../src-engine/play/clock-text';
import { cellAt, findCell, fitUnit, neighbour } from '../../src-engine/diagram/geometry';
import { pairPieces } from '../../src-renderer/board/piece-changes';
import { gameOf, positionOf } from '../support/games';

const chess = gameOf('chess');
const view = viewOf(chess);
const layout = view.layout(chess.start(), false);
const POSITION = '4k3/1P6/8/8/8/8/4P3/R3K2R w KQ - 0 1';

function enter(actions, game = chess, text = POSITION) {
  const played = [];
  const gestures = viewOf(game).gestures(game, positionOf(game, text));
  const input = new BoardInput({
    gestures: () => gestures,
    play: (move) => played.push(move),
    draw: (arrow) => played.push(arrow),
  });
  for (const [from, to = from] of actions.map((action) => action.split('>'))) {
    input.press(from);
    input.release(to);
  }
  return { input, played };
}

describe('entering a move', () => {
  it.each([
    [['e2', 'e4'], ['e2e4']],
    [['e2>e4'], ['e2e4']],
    [['a1', 'e2', 'e3'], ['e2e3']],
    [['e2', 'e2>e3'], ['e2e3']],
    [['e1>g1'], ['e1g1']],
    [['e1', 'a1'], ['e1c1']],
    [['e2', 'e2', 'e4'], []],
    [['e2>e5', 'e4'], []],
    [['e8', 'e7'], []],
  ])('%j plays %j', (actions, moves) => expect(enter(actions).played).toEqual(moves));

  it('asks which piece to promote to', () => {
    const { input, played } = enter(['b7>b8']);
    expect([played, input.choices.map(({ choice }) => choice.label)]).toEqual([
      [],
      ['Queen', 'Knight', 'Rook', 'Bishop'],
    ]);
  });
});

it('moves both pieces in castling, and only those', () => {
  const changes = pairPieces(
    layout,
    view.pieces(positionOf(chess, POSITION)),
    view.pieces(positionOf(chess, POSITION, 'O-O')),
  );
  expect(
    changes
      .filter(({ from, to }) => from.cell !== to.cell)
      .map(({ from, to }) => from.cell + to.cell),
  ).toEqual(['h1f1', 'e1g1']);
});

it('finds cells from either side of the board', () => {
  expect(cellAt(layout, { x: 0.5, y: 7.5 }).id).toBe('a1');
  expect(cellAt(view.layout(chess.start(), true), { x: 0.5, y: 7.5 }).id).toBe('h8');
  expect(neighbour(layout, findCell(layout, 'e2'), { x: 0, y: -1 }).id).toBe('e3');
  expect(fitUnit(layout, 501, 900, 2)).toBe(62.5);
});

it('keeps the arrows of two engines apart when they choose the same move', () => {
  const shapes = arrowShapes(
    layout,
    ['#111111', '#222222'].map((colour) => ({ route: ['e2', 'e4'], colour })),
  );
  const [left, right] = shapes
    .map(({ points }) => points.filter((_, index) => index % 2 === 0).sort())
    .sort((a, b) => a[0] - b[0]);
  expect(left.at(-2)).toBeLessThan(right[1]);
});

it('shows clocks as players read them', () =>
  expect([3_723_000, 65_000, 9_450].map(clockText)).toEqual(['1:02:03', '1:05', '0:09.4']));
