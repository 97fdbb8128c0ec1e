import { describe, expect, it } from 'vitest';
import { gameOf, positionOf } from '../../support/games';

const movesIn = (id, fen, played) =>
  [...gameOf(id).legalMoves(positionOf(gameOf(id), fen, played))].sort();

describe('captures', () => {
  it.each([
    ['international', 'W:W32:B28,27,17', ['32x12'], 'the most pieces'],
    ['russian', 'W:Wc3:Bb4,d4,d6', ['c3:a5', 'c3:c7'], 'any in Russian'],
    ['american', 'W:W18:B15,23', ['18x11'], 'forward only in American'],
    ['international', 'W:W32:B17,18,27,28', ['32x32'], 'a round trip, once'],
    ['international', 'W:WK46:B37,19', ['46x10', '46x14', '46x5'], 'a flying king lands anywhere'],
    ['russian', 'W:Wb6:Bc7,g5', ['b6:h4'], 'a Russian man goes on as a king'],
    ['brazilian', 'W:Wb6:Bc7,g5', ['b6xd8'], 'a Brazilian man does not'],
    [
      'frisian',
      'W:W28:B18,38,27,29',
      ['28x26', '28x30', '28x48', '28x8'],
      'along files and ranks in Frisian',
    ],
    ['frisian', 'W:W28:BK18,38', ['28x8'], 'a king before a man'],
    ['frisian', 'W:W28:BK38,18,9', ['28x10'], 'two men before a king'],
  ])('%s %s: %j, %s', (id, fen, moves) => expect(movesIn(id, fen)).toEqual(moves));

  it('crowns a man only where its capture ends, in international', () => {
    const game = gameOf('international');
    expect(game.makePosition(positionOf(game, 'W:W12:B8,9,45', '12x14'))).toBe('B:W14:B45');
  });

  it('names the route only when the ends are ambiguous, and reads any spelling of it', () => {
    const game = gameOf('international');
    const position = positionOf(game, 'W:W32:B27,28,17,18');
    for (const text of [
      '32x32',
      '32x21x12x23x32',
      '32x23x12x21x32',
      '32x12x32',
      '32x32x17x18x27x28',
    ])
      expect(game.parseMove(position, text).value).toBe('32x32');
    const forked = positionOf(game, 'W:W33:B28,29,18,19');
    const american = gameOf('american');
    const choice = positionOf(american, 'W:W31:B26,27,18,19');
    expect(game.legalMoves(forked)).toEqual(['33x33']);
    expect(american.parseMove(choice, '31x15')).toMatchObject({
      ok: false,
      candidates: ['31x22x15', '31x24x15'],
    });
    expect(american.parseMove(choice, '31-24-15').value).toBe('31x24x15');
    expect(american.parseMove(choice, '31-27').error).toMatch(/must capture/);
  });
});

it('lets a Frisian king move three times in a row, while its side has a man', () => {
  const three = '46-41 2-7 41-36 7-12 36-31 12-17';
  expect(movesIn('frisian', 'W:WK46,50:B1,2', three)).toEqual(['50-44', '50-45']);
  expect(movesIn('frisian', 'W:WK46,50:B1,2', `${three} 50-45 1-6`)).toContain('31-36');
  expect(movesIn('frisian', 'W:WK46:B1,2', three)).toContain('31-36');
});

/** Plays king moves that offer no capture and repeat nothing, and counts the plies to the end. */
function shuffle(id, fen, isAllowed = () => true) {
  const game = gameOf(id);
  const extend = (position, plies, seen) => {
    const outcome = game.outcome(position);
    if (outcome) return [plies, outcome.reason];
    for (const move of game.legalMoves(position)) {
      const next = game.play(position, move);
      const text = game.makePosition(next);
      const isQuiet =
        next.board.replace(/[WB]/g, 'e') === position.board.replace(/[WB]/g, 'e') &&
        game.legalMoves(next).every((reply) => reply.includes('-'));
      const found =
        isQuiet &&
        isAllowed(text) &&
        !seen.includes(text) &&
        game.legalMoves(next).length > 0 &&
        extend(next, plies + 1, [...seen, text]);
      if (found) return found;
    }
    return undefined;
  };
  return extend(positionOf(game, fen), 0, []);
}

const offDiagonal = (text) => !/BK(a1|b2|c3|d4|e5|f6|g7|h8)/.test(text);
const aloneOnDiagonal = (text) =>
  !offDiagonal(text) && !/[W,]K(a1|b2|c3|d4|e5|f6|g7|h8)/.test(text);

it.each([
  ['international', 'W:WK47,K48:BK3,K2', 50],
  ['international', 'W:WK47,K48,36:BK2', 32],
  ['international', 'W:WK47,36:BK2', 10],
  ['american', 'W:WK30,K31:BK2,K3', 80],
  ['russian', 'W:WKc1,Ke1:BKb8', 10],
  ['russian', 'W:WKc1,Ke1,Kg1:BKb8', 30, offDiagonal],
  ['brazilian', 'W:WKc1,Ke1,Kg1:BKh8', 10, aloneOnDiagonal],
  ['russian', 'W:WKc1,Ke1:BKb8,Kd8', 60],
  ['russian', 'W:WKc1,a3,h2:BKd8,a7,h6', 120],
  ['russian', 'W:WKc1,a3,h2,g1:BKd8,a7,h6,b8', 30],
  ['frisian', 'W:WK46,K47:BK4', 14],
  ['frisian', 'W:WK46:BK4', 4],
])('%s %s is drawn after %i plies', (id, fen, plies, isAllowed) => {
  expect(shuffle(id, fen, isAllowed)).toEqual([
    plies,
    expect.stringContaining(`${plies / 2}-move rule`),
  ]);
});

it.each([
  ['international', 'W:W32:B28', '32x23', 0, 'capturing every piece'],
  ['international', 'W:W46:B41,37', '', 1, 'leaving no move'],
  ['antidraughts', 'W:W32:B28', '32x23', 1, 'losing every piece'],
  ['breakthrough', 'W:W6:B20', '6-1', 0, 'crowning first'],
  [
    'antidraughts',
    'W:WK47:BK2',
    '47-42 2-7 42-47 7-2 47-42 2-7 42-47 7-2',
    undefined,
    'threefold repetition',
  ],
])('%s %s after "%s" ends', (id, fen, moves, winner, reason) => {
  expect(gameOf(id).outcome(positionOf(gameOf(id), fen, moves))).toEqual({ winner, reason });
});

describe('FEN', () => {
  it.each([
    ['international', '?:B1-3:WK50,31.', 'W:W31,K50:B1,2,3'],
    ['international', ' b : w 31 : b :H0:F12', 'B:W31:B'],
    ['russian', 'W:W21,Kc1:Bb8', 'W:Wa3,Kc1:Bb8'],
    ['american', 'B:W21-22:B1', 'B:W21,22:B1'],
  ])('%s reads %s', (id, text, fen) =>
    expect(gameOf(id).makePosition(positionOf(gameOf(id), text))).toBe(fen),
  );

  it.each([
    ['international', 'W:W51:B1', /"51" is not a dark square/],
    ['russian', 'W:Wa2:Bb8', /"a2" is not a dark square/],
    ['international', 'W:W31:B31', /31 is named twice/],
    ['international', 'W:W3:B10', /white man on 3 should be a king/],
    ['american', 'W:W13-32:B1', /more than 12/],
    ['international', 'W:W:B', /empty/],
    ['international', 'hello', /must look like/],
  ])('%s refuses %s', (id, text, error) =>
    expect(gameOf(id).parsePosition(text).error).toMatch(error),
  );
});
