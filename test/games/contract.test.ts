import { describe, expect, it } from 'vitest';
import { findGame, games, viewOf } from '../../src-engine/games/registry';
import { makeScore, rankScore, winningChances } from '../../src-engine/games/score';
import { gameOf, randomGame } from '../support/games';

describe.each(games)('$id', (game) => {
  it('reads back every position and move that it writes', () => {
    for (const { position } of randomGame(game, 1, 120)) {
      const text = game.makePosition(position);
      expect(game.makePosition(game.parsePosition(text).value)).toBe(text);
      for (const move of game.legalMoves(position)) {
        expect(game.parseMove(position, move).value).toBe(move);
        expect(game.parseMove(position, game.makeMove(position, move)).value).toBe(move);
      }
      expect(game.makePosition(position)).toBe(text);
    }
  });

  it('can enter every legal move on its board', () => {
    const view = viewOf(game);
    for (const { position } of randomGame(game, 2, 120)) {
      const cells = new Set(view.layout(position, false).cells.map(({ id }) => id));
      const gestures = view.gestures(game, position);
      const moves = game.legalMoves(position);
      expect(new Set(gestures.map(({ move }) => move))).toEqual(
        new Set(moves.filter((move) => move !== game.pass)),
      );
      const used = [
        ...gestures.flatMap((gesture) => gesture.cells),
        ...moves.flatMap((move) => view.route(position, move)),
        ...view.pieces(position).map(({ cell }) => cell),
      ];
      expect(used.filter((cell) => !cells.has(cell))).toEqual([]);
    }
  });

  it('is found by its id, its name and its aliases', () => {
    for (const name of [game.id, game.name.toUpperCase(), ...game.aliases])
      expect(findGame(name).value).toBe(game);
  });
});

describe('scores', () => {
  it.each([
    [{ kind: 'eval', value: 0.31 }, '+0.31'],
    [{ kind: 'eval', value: -0.001 }, '0.00'],
    [{ kind: 'mate', plies: 3 }, '#2'],
    [{ kind: 'mate', plies: -4 }, '#-2'],
    [{ kind: 'exact', value: -18 }, '-18'],
  ])('shows %o as %s', (score, text) => expect(makeScore(score)).toBe(text));

  it('prefers a quick win and a slow loss', () => {
    const worstFirst = [-2, -6]
      .map((plies) => ({ kind: 'mate', plies }))
      .concat({ kind: 'eval', value: 90 }, { kind: 'mate', plies: 5 }, { kind: 'mate', plies: 1 });
    expect([...worstFirst].reverse().sort((a, b) => rankScore(a) - rankScore(b))).toEqual(
      worstFirst,
    );
  });

  it.each([
    [0.15, 51.38],
    [1, 59.1],
    [3, 75.11],
    [10, 97.54],
  ])('gives %d pawns the chances that lichess does', (value, percent) => {
    expect(50 + 50 * winningChances(gameOf('chess'), { kind: 'eval', value })).toBeCloseTo(
      percent,
      2,
    );
  });
});
