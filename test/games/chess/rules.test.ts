import { describe, expect, it } from 'vitest';
import { chess960Start } from '../../../src-engine/games/chess/chess960';
import { gameOf, positionOf } from '../../support/games';

const chess = gameOf('chess');
const BUSY = 'r3k2r/1P4P1/8/3pP3/8/1N3N2/8/R3K2R w KQkq d6 0 1';

describe('reading chess moves', () => {
  it.each([
    ['O-O', 'e1g1'],
    ['0-0-0', 'e1c1'],
    ['o-o', 'e1g1'],
    ['O–O+', 'e1g1'],
    ['e1g1', 'e1g1'],
    ['e1h1', 'e1g1'],
    ['Ke1-g1', 'e1g1'],
    ['Nbd4', 'b3d4'],
    ['nfd4', 'f3d4'],
    ['Nf3-d4', 'f3d4'],
    ['♘fd4', 'f3d4'],
    ['♞b3d4!?', 'b3d4'],
    ['exd6', 'e5d6'],
    ['exd6e.p.', 'e5d6'],
    ['ed6', 'e5d6'],
    ['e5:d6', 'e5d6'],
    ['b8=Q+', 'b7b8q'],
    ['b8N', 'b7b8n'],
    ['b7a8r', 'b7a8r'],
    ['gxh8(B)', 'g7h8b'],
    ['Ra1xa8+', 'a1a8'],
  ])('%s is %s', (text, move) =>
    expect(chess.parseMove(positionOf(chess, BUSY), text).value).toBe(move),
  );

  it.each([
    ['Nd4', /ambiguous.*Nbd4 or Nfd4/],
    ['b8', /ambiguous.*b8=Q/],
    ['b8=K', /illegal for white/],
    ['e7', /illegal for white/],
    ['Kg1', /illegal/],
    ['N@e4', /illegal/],
    ['hello', /not a move/],
    ['', /not a move/],
  ])('%s is refused', (text, error) =>
    expect(chess.parseMove(positionOf(chess, BUSY), text).error).toMatch(error),
  );

  it('takes a lower-case b for a pawn before a bishop', () => {
    const position = positionOf(chess, '4k3/8/8/8/8/2n5/1P1B4/4K3 w - - 0 1');
    expect(chess.parseMove(position, 'bxc3').value).toBe('b2c3');
    expect(chess.parseMove(position, 'be3').value).toBe('d2e3');
  });

  it('spells castling as king takes rook wherever a king step would be unclear', () => {
    const odd = '4k3/8/8/8/8/8/8/5K1R w H - 0 1';
    expect(chess.parseMove(positionOf(chess, odd), 'O-O').value).toBe('f1h1');
    expect(chess.makeMove(positionOf(chess, odd), 'f1g1')).toBe('Kg1');
    expect(gameOf('chess960').parseMove(positionOf(gameOf('chess960'), BUSY), 'O-O').value).toBe(
      'e1h1',
    );
  });
});

it('numbers the usual start 518 in Chess960', () =>
  expect(chess960Start(518)).toBe(chess.makePosition(chess.start())));

it.each([
  ['chess', '8/8/8/8/8/8/8/8 w - - 0 1', /board is empty/],
  ['chess', '8/8/8/8/8/8/8/K7 w - - 0 1', /exactly one king/],
  ['chess', 'k7/8/8/8/8/8/8/KK6 w - - 0 1', /exactly one king/],
  ['chess', 'k6P/8/8/8/8/8/8/K7 w - - 0 1', /pawn stands on the back rank/],
  ['chess', 'k6R/8/8/8/8/8/8/K7 w - - 0 1', /black is in check but it is white's turn/],
  ['chess', 'k7/8/8/8/8/8/8/K7[Q] w - - 0 1', /only crazyhouse has pockets/],
  ['chess', 'k7/8/8/8/8/8/K7 w - - 0 1', /eight ranks/],
  ['chess', 'k7/8/8/8/8/8/8/K7 x - - 0 1', /w or b/],
  ['crazyhouse', 'k7/8/8/8/8/8/8/K7[K] w - - 0 1', /pocket cannot hold a king/],
  ['crazyhouse', `k7/8/8/8/8/8/8/K7[${'P'.repeat(63)}] w - - 0 1`, /more than 64/],
  ['racingkings', '8/8/8/8/8/8/P7/K6k w - - 0 1', /no pawns and no checks/],
  ['horde', 'k7/8/8/8/8/8/8/K7 w - - 0 1', /horde needs one king/],
  ['3check', 'k7/8/8/8/8/8/8/K7 w - - 4+3 0 1', /check counters/],
])('%s refuses %s', (id, fen, error) => expect(gameOf(id).parsePosition(fen).error).toMatch(error));

it.each([
  ['chess', '', 'f3 e5 g4 Qh4', 1, 'checkmate'],
  ['chess', 'k7/8/1Q6/8/8/8/8/K7 b - - 0 1', '', undefined, 'stalemate'],
  ['chess', 'k7/8/8/8/8/8/8/KN6 w - - 0 1', '', undefined, 'insufficient material'],
  ['chess', 'k7/8/8/8/8/8/8/KR6 w - - 99 80', 'Rb2', undefined, 'the fifty-move rule'],
  ['chess', 'k7/8/1K6/8/8/8/8/7R w - - 99 80', 'Rh8', 0, 'checkmate'],
  ['chess', '', 'Nf3 Nf6 Ng1 Ng8 Nf3 Nf6 Ng1 Ng8', undefined, 'threefold repetition'],
  ['crazyhouse', 'k7/8/8/8/8/8/8/K7[N] w - - 0 1', '', undefined, 'insufficient material'],
  ['atomic', '', 'Nf3 a6 Ne5 a5 Nxd7', 0, 'exploding the king'],
  ['atomic', 'k7/8/8/8/8/8/8/KR6 w - - 0 1', '', undefined, 'insufficient material'],
  ['antichess', '8/8/8/8/8/8/r7/R7 w - - 0 1', 'Rxa2', 1, 'losing every piece'],
  ['antichess', '8/8/8/8/8/p7/P7/8 w - - 0 1', '', 0, 'being stalemated'],
  ['antichess', '8/8/8/8/8/8/8/Bb6 w - - 0 1', '', undefined, 'insufficient material'],
  ['kingofthehill', 'k7/8/8/8/8/4K3/8/8 w - - 0 1', 'Ke4', 0, 'reaching the centre'],
  ['3check', 'k7/8/8/8/8/8/8/K6N w - - 0 1 +2+0', 'Ng3 Kb8 Nf5 Ka8 Nd4 Kb8 Nc6', 0, 'three checks'],
  ['horde', '8/8/8/8/8/8/k7/P7 b - - 0 1', 'Kxa1', 1, 'destroying the horde'],
  ['racingkings', '8/7K/8/k7/8/8/8/8 w - - 0 1', 'Kh8', 0, 'reaching the eighth rank'],
  [
    'racingkings',
    '8/k6K/8/8/8/8/8/8 w - - 0 1',
    'Kh8 Ka8',
    undefined,
    'both kings reaching the eighth rank',
  ],
])('%s from "%s" after "%s" ends', (id, fen, moves, winner, reason) => {
  expect(gameOf(id).outcome(positionOf(gameOf(id), fen, moves))).toEqual({ winner, reason });
});

it.each([
  ['chess', '', 'Nf3 Nf6 Ng1 Ng8'],
  ['kingofthehill', 'k7/8/8/8/8/8/8/K7 w - - 0 1', ''],
  ['3check', 'k7/8/8/8/8/8/8/KN6 w - - 0 1', ''],
  ['crazyhouse', 'k7/8/8/8/8/8/8/KR6 w - - 120 80', ''],
  ['racingkings', '8/k6K/8/8/8/8/8/8 w - - 0 1', 'Kh8'],
])('%s from "%s" after "%s" goes on', (id, fen, moves) => {
  expect(gameOf(id).outcome(positionOf(gameOf(id), fen, moves))).toBeUndefined();
});
