import { describe, expect, it } from 'vitest';
import { Kernel } from '../../src-engine/engines/builtin/kernel';
import { games } from '../../src-engine/games/registry';
import { gameOf, positionOf, randomGame } from '../support/games';

function evaluations(game, texts) {
  const kernel = Kernel.alone(game);
  return texts.map((text) => (kernel.load(positionOf(game, text)), kernel.evaluate().value));
}

const samplePositions = (game) =>
  [1, 2, 3]
    .flatMap((seed) => [...randomGame(game, seed, 70)])
    .filter(({ move }) => move)
    .map(({ position }) => game.makePosition(position));

const swapCase = (text) =>
  text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));

describe.each(games.filter(({ family }) => family === 'chess'))('the network in $id', (game) => {
  it('gives the same score move by move as from scratch, also after moves that it did not score', () => {
    const [walker, fresh] = [Kernel.alone(game), Kernel.alone(game)];
    const [walked, loaded] = [[], []];
    for (let seed = 1; seed <= 12; seed++) {
      [...randomGame(game, seed, 150)].forEach(({ position, move }, ply) => {
        if (ply === 0) walker.load(position);
        if (move && ply % ((seed % 4) + 1) === 0) {
          fresh.load(position, 0);
          walked.push(walker.evaluate().value);
          loaded.push(fresh.evaluate().value);
        }
        if (move) walker.play(move);
      });
    }
    expect(new Set(loaded).size).toBeGreaterThan(50);
    expect(walked).toEqual(loaded);
  });
});

it.each([
  ['4k3/pppp4/8/8/8/8/PPPP4/5KR1 w G - 0 1', 'f1g1'],
  ['4k3/pppp4/8/8/8/8/PPPP4/2RK4 w C - 0 1', 'd1c1'],
])('the network follows castling in which king and rook change places: %s', (text, move) => {
  const game = gameOf('chess960');
  const kernel = Kernel.alone(game);
  kernel.load(positionOf(game, text));
  kernel.evaluate();
  kernel.play(move);
  const after = game.makePosition(game.play(positionOf(game, text), move));
  expect([kernel.evaluate().value]).toEqual(evaluations(game, [after]));
});

it('the network follows moves on a board with far more pawns and attacks than a game has', () => {
  const game = gameOf('chess');
  const start = positionOf(
    game,
    'nbk5/pppppppp/pppppppp/pppppppp/PPPPPPPP/PPPPPPPP/PPPPPPPP/NBK5 w - - 0 1',
  );
  const kernel = Kernel.alone(game);
  const walked = game.legalMoves(start).map((move) => {
    kernel.load(start);
    kernel.evaluate();
    kernel.play(move);
    return kernel.evaluate().value;
  });
  const after = game.legalMoves(start).map((move) => game.makePosition(game.play(start, move)));
  expect(new Set(walked).size).toBeGreaterThan(5);
  expect(walked).toEqual(evaluations(game, after));
});

it('chess is judged alike with the colours swapped', () => {
  const game = gameOf('chess');
  const texts = samplePositions(game).map((text) => `${text.split(' ', 2).join(' ')} - - 0 1`);
  const swapped = texts.map((text) => {
    const [board, turn] = text.split(' ');
    return `${swapCase(board).split('/').reverse().join('/')} ${turn === 'w' ? 'b' : 'w'} - - 0 1`;
  });
  expect(evaluations(game, swapped)).toEqual(evaluations(game, texts));
});

it.each(games.filter(({ family }) => family === 'draughts'))(
  '$id is judged alike with the board turned round',
  (game) => {
    const textOf = (turn, board) => {
      const list = (man) =>
        board.flatMap((piece, at) =>
          piece.toLowerCase() === man ? `${piece === man ? '' : 'K'}${at + 1}` : [],
        );
      return `${turn}:W${list('w')}:B${list('b')}`;
    };
    const [plain, turned] = [[], []];
    for (const text of samplePositions(game)) {
      const board = [...positionOf(game, text).board.slice(1)];
      plain.push(textOf(text[0], board));
      turned.push(
        textOf(
          text[0] === 'W' ? 'B' : 'W',
          board.toReversed().map((piece) => ({ w: 'b', b: 'w', W: 'B', B: 'W' })[piece] ?? piece),
        ),
      );
    }
    expect(evaluations(game, turned)).toEqual(evaluations(game, plain));
  },
);

it('reversi is judged alike in every turn and mirror of the board', () => {
  const game = gameOf('reversi');
  const texts = samplePositions(game);
  for (const image of [(square) => square ^ 7, (square) => ((square & 7) << 3) | (square >> 3)]) {
    const moved = texts.map(
      (text) =>
        Array.from({ length: 64 }, (_, square) => text[image(square)]).join('') + text.slice(64),
    );
    expect(evaluations(game, moved)).toEqual(evaluations(game, texts));
  }
});

it('a lead in material far beyond any in training still counts in full', () => {
  const [chess] = evaluations(gameOf('chess'), ['3rk3/3pp3/8/8/8/1QQQ4/PQQQ4/KQQQ4 w - - 0 1']);
  const [draughts] = evaluations(gameOf('international'), ['W:WK31-50:B1-5']);
  expect(Math.min(chess, draughts)).toBeGreaterThan(25);
});
