import { expect, it } from 'vitest';
import { pdn } from '../../src-engine/records/draughts/pdn';
import { detectFormat, readGames } from '../../src-engine/records/formats';
import { mainLine } from '../../src-engine/records/navigate';
import { newRecord } from '../../src-engine/records/new-record';
import { tagValue } from '../../src-engine/records/tags';
import { gameOf, positionOf } from '../support/games';
import { mainMoves, outline } from '../support/records';

it.each([
  ['1.32-28 19-23 2.28x19 14x23 1-1', 'international', '32-28 19-23 28x19 14x23', '1-1'],
  [
    '01. 34-29 19-23 02. 40-34 14-19 03. 45-40 09-14 04. 50-45 3- 9 2-0',
    'international',
    '34-29 19-23 40-34 14-19 45-40 9-14 50-45 3-9',
    '2-0',
  ],
  ['[Result "4-6"]\n1. 32-28!? 19 - 23(!?!!!) 4-6', 'international', '32-28 19-23', '4-6'],
  [
    '1. ed4 dc5 2. fe3 cd6 3. cb4 ba5 4. db6 ac7 1:0',
    'russian',
    'e3-d4 d6-c5 f2-e3 c7-d6 c3-b4 b6-a5 d4:b6 a5:c7',
    '1-0',
  ],
  ['1.a3b4 1/2:1/2', 'russian', 'a3-b4', '1/2-1/2'],
  [
    '9-13 22-18 11-16 (A first choice (of many), since 1902.) 18-14 10-17 21-14',
    'american',
    '9-13 22-18 11-16 18-14 10x17 21x14',
    '*',
  ],
  [
    '[Variant "American/English"]\n[FEN "B:W14,23,32:B9"]\n1. 9x18 18x27 2. 32x23',
    'american',
    '9x27 32x23',
    '*',
  ],
  [
    '1. 34-30 20-25 2. 31-26 25x34 3. 39x30 17-21 4. 26x17 12x21 5. 44-39 21-26 6. 30-24 19x30 7. 35x24 14x34',
    'frisian',
    undefined,
    '*',
  ],
  ['[GameType "97"]\n1. 47-42 *', 'frysk', '47-42', '*'],
  ['[FEN "W:W33:B28"]\n1. 33x22 0-2', 'antidraughts', '33x22', '0-2'],
  ['[GameType "20,W,10,10,N1,0"]\n1. - - 2. - -', 'international', '', '*'],
])('reads %j', (text, game, moves, result) => {
  const [{ record, problems }, ...more] = readGames(text, pdn);
  expect([record.game.id, tagValue(record.tags, 'Result'), problems, more]).toEqual([
    game,
    result,
    [],
    [],
  ]);
  if (moves !== undefined) expect(mainMoves(record)).toBe(moves);
  const again = pdn.read(pdn.write(record));
  expect([outline(again.record), again.guessed]).toEqual([outline(record), false]);
});

const FORK = '[GameType "21"]\n[FEN "W:W31:B26,27,18,19,1"]\n1. 31x15';

it('lets later moves settle a short capture, and then writes its route', () => {
  const { record, problems } = pdn.read(`${FORK} 2. 18-22 *`);
  expect([mainMoves(record), problems]).toEqual(['31x24x15 18-22', []]);
  expect(pdn.write(record)).toContain('31x24x15');
  expect(pdn.read(`${FORK} 2. 1-5 *`).problems[0].message).toMatch(
    /ambiguous.*later moves do not tell/,
  );
});

it('takes a remark in round brackets for a comment', () => {
  expect(
    mainLine(pdn.read('9-13 (An old favourite.) 22-18 (22-17 13x22)').record.root)[0].comments,
  ).toEqual(['An old favourite.']);
});

it('obeys the caller where the text names no variant', () => {
  expect(pdn.read('1. c3-d4 *', { game: gameOf('brazilian') })).toMatchObject({
    record: { game: { id: 'brazilian' } },
    guessed: false,
  });
  expect(
    pdn.read('[GameType "25"]\n1. c3-d4 *', { game: gameOf('brazilian') }).record.game.id,
  ).toBe('russian');
});

it.each([
  ['[Event "x"]\n[GameType "22"]\n1. 21-18', 2, /Italian draughts is not supported/],
  ['1. 23-19 11-15 2. 21-17 10-14 3. 19x10 5x14', 1, /Italian draughts, which is not supported/],
])('refuses %j', (text, line, message) =>
  expect(pdn.read(text)).toEqual({ problems: [{ line, message: expect.stringMatching(message) }] }),
);

it('starts a new game with the tags of PDN 3.0', () => {
  const game = gameOf('american');
  expect(pdn.write(newRecord(game, positionOf(game, 'W:W21:B1')))).toMatch(
    /\[Black "\?"]\n\[White "\?"]\n\[Result "\*"]\n\[GameType "21"]\n\[FEN "W:W21:B1"]/,
  );
});

it.each([
  ['[Event "x"]\n\n1. 32-28 19-23', 'games.pgn', 'pdn'],
  ['[Event "x"]\n\n1. e4 e5 1-0', 'games.pdn', 'pgn'],
  ['1. c3-d4 b6-a5', 'games.txt', 'pdn'],
  ['1. e2-e4 e7-e5 2. Ng1-f3', 'games.txt', 'pgn'],
  ['[Event "x"]\n\n*', 'GAMES.PDN', 'pdn'],
])('tells the format of %j in %s', (text, name, id) =>
  expect(detectFormat(text, name).id).toBe(id),
);
