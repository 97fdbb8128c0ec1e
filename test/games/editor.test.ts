import { expect, it } from 'vitest';
import { withPiece } from '../../src-engine/games/editor';
import { familyOf, games, viewOf } from '../../src-engine/games/registry';
import { gameOf, positionOf, randomGame } from '../support/games';

const chess = gameOf('chess');
const { editor } = familyOf(chess);
const offered = (game, draft, group) =>
  editor.fields(game, draft).filter((field) => field.group === group);

it.each(games)('a draft of $id writes the position that it came from', (game) => {
  const own = familyOf(game).editor;
  // The editor has no way to mark a promoted piece.
  const textOf = (position) => game.makePosition(position).replaceAll('~', '');
  for (const { position } of randomGame(game, 5, 60))
    expect(textOf(positionOf(game, own.write(game, own.draftOf(position))))).toBe(textOf(position));
});

it('offers castling only with the king and the rook at home', () => {
  const start = editor.draftOf(chess.start());
  const labels = (draft, game = chess) =>
    offered(game, draft, 'Castling').map(({ label }) => label);
  const moved = withPiece(
    withPiece(withPiece(start, 'h1', undefined), 'e8', undefined),
    'e6',
    'black-king',
  );
  expect(labels(start)).toHaveLength(4);
  expect(labels(moved)).toEqual(['White O-O-O']);
  expect(chess.makePosition(positionOf(chess, editor.write(chess, moved)))).toContain(' w Q - ');
  expect(labels(start, gameOf('antichess'))).toEqual([]);
});

it.each([
  ['4k3/8/8/3pPp2/8/8/8/4K3 w - - 0 1', ['none', 'd6', 'f6']],
  ['4k3/3p4/8/3pP3/8/8/8/4K3 w - - 0 1', undefined],
  ['4k3/8/8/K2pP2r/8/8/8/8 w - - 0 1', undefined],
])('offers en passant in %s on %s', (fen, choices) => {
  expect(offered(chess, editor.draftOf(positionOf(chess, fen)), 'En passant')[0]?.choices).toEqual(
    choices,
  );
});

it.each([
  ['', 'Nf3', 'Ng1-f3', '♘f3'],
  ['e4 d5', 'exd5', 'e4xd5', 'exd5'],
  ['e4 e5 Nf3 Nc6 Bc4 Bc5', 'O-O', 'O-O', 'O-O'],
  ['d4 d5 Nf3 Nf6', 'Nbd2', 'Nb1-d2', '♘bd2'],
  ['a4 b5 axb5 a6 bxa6 Bb7 axb7 d5', 'bxa8=Q', 'b7xa8=Q', 'bxa8=♕'],
])('after %s, %s is also %s and %s', (moves, text, long, figurine) => {
  const position = positionOf(chess, '', moves);
  const move = chess.parseMove(position, text).value;
  expect([chess.notations.long(position, move), chess.notations.figurine(position, move)]).toEqual([
    long,
    figurine,
  ]);
});

it('finds checking pieces, and pinned pieces of both sides', () => {
  expect(
    viewOf(chess).threats(positionOf(chess, '4k3/3n4/8/1B6/1b6/8/3P2n1/4K3 w - - 0 1')),
  ).toEqual([
    { cell: 'g2', kind: 'checker' },
    { cell: 'd2', kind: 'pinned' },
    { cell: 'd7', kind: 'pinned' },
  ]);
});
