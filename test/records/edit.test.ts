import { expect, it } from 'vitest';
import {
  addMoves,
  deleteMove,
  makeMainLine,
  promoteVariation,
  toggleArrow,
  toggleGlyph,
} from '../../src-engine/records/edit';
import { endOfLine, historyAt, nodeAt, switchVariation } from '../../src-engine/records/navigate';
import { readPasted } from '../../src-engine/records/paste';
import { pgn } from '../../src-engine/records/pgn/format';
import { gameOf } from '../support/games';
import { mainMoves } from '../support/records';

const TEXT = '1. e4 ( 1. d4 d5 ( 1... Nf6 ) ) 1... e5 *';
const { record } = pgn.read(TEXT);
const movetext = (cursor) => pgn.write(cursor.record).split('\n\n')[1];

it('follows known moves and adds new ones as variations, leaving the old tree as it was', () => {
  expect(addMoves({ record, path: [] }, ['d2d4', 'g8f6'])).toEqual({ record, path: [1, 1] });
  expect(movetext(addMoves({ record, path: [] }, ['e2e4', 'c7c5']))).toContain(
    '1... e5 ( 1... c5 )',
  );
  expect(movetext({ record })).toBe(TEXT);
});

it('promotes one fork at a time, or all at once', () => {
  const once = promoteVariation({ record, path: [1, 1] });
  expect([movetext(once), once.path]).toEqual([
    '1. e4 ( 1. d4 Nf6 ( 1... d5 ) ) 1... e5 *',
    [1, 0],
  ]);
  expect(movetext(makeMainLine({ record, path: [1, 1] }))).toBe(
    '1. d4 ( 1. e4 e5 ) 1... Nf6 ( 1... d5 ) *',
  );
});

it('deletes a move with what follows', () =>
  expect(movetext(deleteMove({ record, path: [1] }))).toBe('1. e4 e5 *'));

it('toggles glyphs by group, and arrows by colour', () => {
  const at = ({ record: { root }, path }) => nodeAt(root, path);
  expect(at([1, 14, 4].reduce(toggleGlyph, { record, path: [0] })).glyphs).toEqual([4, 14]);
  const [green, red] = ['green', 'red'].map((colour) => ({ from: 'a1', to: 'a2', colour }));
  expect(at([green, red].reduce(toggleArrow, { record, path: [] })).arrows).toEqual([red]);
  expect(at([green, green].reduce(toggleArrow, { record, path: [] })).arrows).toEqual([]);
});

it('moves between variations and to the end of one', () => {
  expect(switchVariation(record.root, [0, 0], 1)).toEqual([1]);
  expect(switchVariation(record.root, [1, 0], -1)).toEqual([1, 1]);
  expect(endOfLine(record.root, [1])).toEqual([1, 0]);
});

it('gives an engine only the history after a null move', () => {
  const { game, root } = pgn.read('1. e4 -- 2. d4').record;
  const { start, moves } = historyAt(root, [0, 0, 0]);
  expect([game.makePosition(start.position), moves]).toEqual([
    'rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR w KQkq - 1 2',
    ['d2d4'],
  ]);
});

it('works out what was pasted', () => {
  const paste = (text, id = 'chess') => readPasted(text, gameOf(id));
  expect(paste(' 7k/8/8/8/8/8/8/KR6 w - - 0 1\n').value[0].record.tags).toContainEqual([
    'FEN',
    '7k/8/8/8/8/8/8/KR6 w - - 0 1',
  ]);
  expect(paste('7k/8/8/8/8/8/8/KR6[Q] w - - 0 1').value[0].record.game.id).toBe('crazyhouse');
  expect(paste('1. e4 e5', 'atomic').value[0].record.game.id).toBe('atomic');
  expect(
    paste('[Event "a"]\n1. e4 *\n[Event "b"]\n1. d4 *', 'atomic').value.map((each) => [
      each.record.game.id,
      mainMoves(each.record),
    ]),
  ).toEqual([
    ['chess', 'e4'],
    ['chess', 'd4'],
  ]);
  expect(paste('8/8/8/8/8/8/8/K7 w - - 0 1').error).toMatch(/exactly one king/);
  expect(paste('good morning').error).toMatch(/neither/);
});
