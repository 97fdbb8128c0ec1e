import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { timeBudget } from '../../../src-engine/engines/builtin/time';
import { games } from '../../../src-engine/games/registry';
import { rankScore } from '../../../src-engine/games/score';
import { builtin, expectLegal, open, searchUntil } from '../../support/engines';
import { fileWith } from '../../support/files';
import { gameOf, randomGame } from '../../support/games';

const KIWIPETE = 'r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1';
const chess = (position, limits, moves) => ({ game: 'chess', position, moves, limits });

describe.each(games)('in $id', (game) => {
  const moves = [...randomGame(game, 5, 24)].map(({ move }) => move).slice(0, -2);
  const position = game.makePosition([...randomGame(game, 5, 0)][0].position);
  const requests = [4, 13, moves.length].map((plies) => ({
    game: game.id,
    position,
    moves: moves.slice(0, plies),
  }));

  it('the plain algorithms agree, with or without ordering and the table', async () => {
    const engine = await builtin();
    const depth = game.family === 'chess' ? 3 : 5;
    for (const request of requests) {
      const results = [];
      for (const [Algorithm, ordering, table] of [
        ['negamax', false, false],
        ['negamax', true, true],
        ['alphabeta', false, false],
        ['alphabeta', true, true],
        ['pvs', false, true],
        ['pvs', true, false],
      ]) {
        for (const option of Object.entries({
          Algorithm,
          'Move Ordering': ordering,
          'Transposition Table': table,
        }))
          await engine.setOption(...option);
        results.push(await engine.search({ ...request, limits: { depth } }));
        expectLegal(request, results.at(-1));
      }
      expect(results.map(({ lines }) => lines[0].score)).toEqual(
        results.map(() => results[0].lines[0].score),
      );
      expect(results[3].nodes).toBeLessThanOrEqual(results[0].nodes);
    }
  });

  it('the full search gives distinct legal lines, best first, on two threads', async () => {
    const engine = await builtin({ Threads: 2 });
    for (const request of requests) {
      const result = await engine.search({ ...request, limits: { nodes: 30_000, lines: 3 } });
      expectLegal(request, result);
      const ranks = result.lines.map(({ score }) => rankScore(score));
      expect(ranks).toEqual([...ranks].sort((a, b) => b - a));
      expect(new Set(result.lines.map((line) => line.moves[0])).size).toBe(ranks.length);
      expect(result.bestMove).toBe(result.lines[0].moves[0]);
    }
  });

  it('a low level beats the random engine', async () => {
    const engines = [await builtin({ Level: 5 }), await open({ kind: 'random' })];
    const played = [];
    let now = game.start();
    while (!game.outcome(now)) {
      played.push((await engines[now.turn].search({ game: game.id, moves: played })).bestMove);
      now = game.play(now, played.at(-1));
    }
    expect(game.outcome(now).winner).toBe(0);
  });
});

it('each technique saves nodes', async () => {
  const nodes = [];
  const steps = [
    { Algorithm: 'negamax', 'Move Ordering': false, 'Transposition Table': false },
    { Algorithm: 'alphabeta' },
    { 'Move Ordering': true },
    { 'Transposition Table': true },
    { Algorithm: 'full' },
  ];
  for (const index of steps.keys()) {
    const engine = await builtin(Object.assign({}, ...steps.slice(0, index + 1)));
    nodes.push(
      (await engine.search(chess('8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1', { depth: 5 }))).nodes,
    );
  }
  expect(nodes).toEqual([...new Set(nodes)].sort((a, b) => b - a));
});

describe('limits', () => {
  it('one thread with a node limit is deterministic, until the table remembers', async () => {
    const [first, second] = [await builtin(), await builtin()];
    const search = async (engine) => ({
      ...(await engine.search(chess(KIWIPETE, { nodes: 100_000 }))),
      timeMs: 0,
    });
    const result = await search(first);
    expect([result.nodes, await search(second)]).toEqual([100_000, result]);
    expect(await search(first)).not.toEqual(result);
    await first.setOption('Clear Hash');
    expect(await search(first)).toEqual(result);
  });

  it('reports every iteration, and a stop gives the best finished result', async () => {
    const { result, reports } = await searchUntil(
      await builtin(),
      chess(KIWIPETE),
      ({ depth }) => depth >= 8,
    );
    expect([...new Set(reports.map(({ depth }) => depth))].slice(0, 8)).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8,
    ]);
    expect(result.depth).toBe(reports.at(-1).depth);
    expectLegal(chess(KIWIPETE), result);
  });

  it('reports within an iteration that never seems to end', async () => {
    let seen = 0;
    const engine = await builtin({ Algorithm: 'negamax', 'Transposition Table': false });
    const { reports } = await searchUntil(
      engine,
      chess(KIWIPETE),
      ({ depth }) => depth >= 3 && ++seen > 3,
    );
    expect(reports.at(-1).depth).toBe(reports.at(-2).depth);
    expect(reports.at(-1).nodes).toBeGreaterThan(reports.at(-2).nodes);
  });

  it.each([
    { nodes: 1 },
    { timeMs: 1 },
    { clocks: { remainingMs: [0, 0], incrementMs: [0, 0] } },
    { clocks: { remainingMs: [900, 1], incrementMs: [10, 0], movesToGo: 3 } },
  ])('has a move under %j', async (limits) =>
    expect((await (await builtin()).search(chess(undefined, limits))).lines).toHaveLength(1),
  );

  it('keeps to the given root moves', async () => {
    const { lines } = await (
      await builtin()
    ).search(chess(KIWIPETE, { depth: 5, lines: 5, rootMoves: ['a3', 'O-O'] }));
    expect(lines.map(({ moves }) => moves[0]).sort()).toEqual(['a2a3', 'e1g1']);
  });

  it('never plans to use the whole clock, and spends more when more is to come', () => {
    const budget = (remaining, increment, movesToGo) =>
      timeBudget(
        { clocks: { remainingMs: [1, remaining], incrementMs: [0, increment], movesToGo } },
        1,
        60,
      );
    for (const remaining of [5, 70, 1000, 600_000]) {
      for (const { targetMs, maximumMs } of [
        budget(remaining, 0),
        budget(remaining, 30_000),
        budget(remaining, 0, 1),
      ]) {
        expect(targetMs).toBeLessThanOrEqual(maximumMs);
        expect(maximumMs).toBeLessThan(remaining);
      }
    }
    expect(budget(60_000, 1000).targetMs).toBeGreaterThan(budget(60_000, 0).targetMs);
    expect(budget(60_000, 0, 5).targetMs).toBeGreaterThan(budget(60_000, 0, 40).targetMs);
  });
});

describe('knowledge', () => {
  const best = async (request) => (await (await builtin()).search(request)).lines[0];

  it("finds Morphy's mate in two, with its quiet sacrifice", async () => {
    expect(await best(chess('kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1', { depth: 10 }))).toMatchObject({
      score: { kind: 'mate', plies: 3 },
      moves: ['a1a6', expect.anything(), expect.anything()],
    });
  });

  it('finds a quiet mate in three where other moves win easily too', async () => {
    const position = '1r4r1/5Q2/3q4/3pk3/4p1p1/6P1/PP4BP/4RR1K w - - 0 1';
    const { score } = await best(chess(position, { nodes: 1_500_000 }));
    expect(score).toEqual({ kind: 'mate', plies: 5 });
  });

  it.each([4, 5, 6, 7])(
    'does not overlook that an attacked queen can leave, at depth %i',
    async (depth) => {
      const moves = `e3 d5 d4 Nc6 Bb5 a6 Bxc6+ bxc6 Nc3 Nf6 Nf3 Bf5 Ne5 Qd6 Bd2 Rb8 Rb1 e6 f3 Be7
      g4 Bg6 O-O O-O f4 Be4 g5 Nd7`.split(/\s+/);
      // Stockfish gives +0.7. After Nxe4 dxe4 Nc4 the queen goes to d5.
      expect((await best(chess(undefined, { depth }, moves))).score.value).toBeLessThan(1.5);
    },
  );

  it('saves a lost game by a repetition that only its history shows', async () => {
    const [position, moves] = [
      '6k1/8/8/8/8/8/q7/6NK w - - 0 1',
      'Nf3 Kh8 Ng1 Kg8 Nf3 Kh8 Ng1 Kg8'.split(' '),
    ];
    expect((await best(chess(position, { depth: 6 }))).score.value).toBeLessThan(-3);
    expect(await best(chess(position, { depth: 6 }, moves))).toMatchObject({
      score: { value: 0 },
      moves: ['g1f3'],
    });
  });

  it('sees a two-for-one shot in draughts that starts at the horizon', async () => {
    // With weights of zero only men count, so it is the search that must see it.
    const blank = fileWith(gzipSync(new Int16Array(239_844)), 'blank.gz');
    const engine = await builtin({ Algorithm: 'alphabeta', 'Weights File': blank });
    const scoreAfter = async (move) => {
      const position = 'B:W32,37,41,47,48,49,50:B1,2,3,4,5,21,23';
      const limits = { depth: 1, rootMoves: [move] };
      return (await engine.search({ game: 'international', position, limits })).lines[0].score
        .value;
    };
    // Unless Black steps aside, 32-27 21x32 37x19 wins a man.
    expect([await scoreAfter('5-10'), await scoreAfter('21-26')]).toEqual([-1, 0]);
  });

  it('sees the fifty-move rule coming', async () => {
    expect((await best(chess('7k/8/8/8/8/8/8/KQ6 w - - 97 90', { depth: 8 }))).score).toEqual({
      kind: 'eval',
      value: 0,
    });
  });

  it.each([
    ['chess', '4k3/8/8/8/8/8/8/R3K3 w - - 0 1', 'r3k3/8/8/8/8/8/8/4K3 w - - 0 1'],
    ['crazyhouse', 'r3k3/8/8/8/8/8/8/R3K3[N] w - - 0 1', 'r3k3/8/8/8/8/8/8/R3K3[n] w - - 0 1'],
    ['atomic', '4k3/5p2/8/6N1/8/8/P7/4K3 w - - 0 1', '4k3/5p2/8/1N6/8/8/P7/4K3 w - - 0 1'],
    ['antichess', '8/pppp4/8/8/8/8/7P/8 w - - 0 1', '8/p7/8/8/8/8/4PPPP/8 w - - 0 1'],
    ['kingofthehill', 'rq2k3/8/8/8/8/4K3/8/6QR w - - 0 1', 'rq2k3/8/8/8/8/8/8/4K1QR w - - 0 1'],
    ['3check', 'r3k3/8/8/8/8/8/8/4K2R w - - 1+3 0 1', 'r3k3/8/8/8/8/8/8/4K2R w - - 3+3 0 1'],
    ['horde', '4k3/8/8/PPPP4/PPPP4/8/8/8 w - - 0 1', '4k3/8/8/8/8/8/P1P1P1P1/P1P1P1P1 w - - 0 1'],
    ['racingkings', '8/8/7K/8/8/8/k7/8 w - - 0 1', '8/8/k7/8/8/8/7K/8 w - - 0 1'],
  ])('the static evaluation of %s understands its goal', async (game, better, worse) => {
    const engine = await builtin();
    const [high, low] = [
      await engine.evaluate({ game, position: better }),
      await engine.evaluate({ game, position: worse }),
    ];
    expect(high.value).toBeGreaterThan(low.value + 0.5);
  });
});

describe('weak play', () => {
  async function choices(spec, position) {
    const engine = await open(spec);
    const moves = [];
    for (let seed = 0; seed < 40; seed++) {
      await engine.setOption('Seed', seed);
      moves.push((await engine.search(chess(position))).bestMove);
    }
    return moves;
  }

  it('level 1 grabs a guarded piece with its queen, and level 5 does not', async () => {
    const position = '4k3/8/4p3/3r4/8/8/8/3QK3 w - - 0 1';
    expect(await choices({ kind: 'builtin', options: { Level: 1 } }, position)).toContain('d1d5');
    expect(await choices({ kind: 'builtin', options: { Level: 5 } }, position)).not.toContain(
      'd1d5',
    );
  });

  it('the random engine repeats itself for a seed, and varies between seeds', async () => {
    const moves = await choices({ kind: 'random' });
    expect(await choices({ kind: 'random' })).toEqual(moves);
    expect(new Set(moves).size).toBeGreaterThan(
      gameOf('chess').legalMoves(gameOf('chess').start()).length / 2,
    );
  });
});
