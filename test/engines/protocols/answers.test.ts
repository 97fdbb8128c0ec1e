import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { describeFailure } from '../../../src-engine/engines/engine';
import { openEngine } from '../../../src-engine/engines/open';
import { parseHubScore } from '../../../src-engine/engines/protocols/hub/dialect';
import { inOwnFolder } from '../../../src-engine/engines/protocols/own-folder';
import { fake, open } from '../../support/engines';
import { fileWith, scratch } from '../../support/files';
import { peer } from '../../support/peers';
import { overheard, scripted } from '../scripted';

const chess = { game: 'chess', limits: { depth: 9 } };
const pawns = (value) => ({ kind: 'eval', value });
const uci = (lines) => open(scripted('uci', { '^go': lines }));

it.each([
  [['depth 2 score cp 50', 'pv d2d4 d7d5'], 2, 0.5, ['d2d4', 'd7d5']],
  [['pv d2d4 d7d5', 'depth 2 score cp 50'], 2, 0.5, ['d2d4', 'd7d5']],
  [['depth 2', 'score cp 50', 'pv d2d4'], 2, 0.5, ['d2d4']],
  [['depth 1 score cp 9', 'pv e2e4', 'depth 2 score cp 50', 'pv d2d4'], 2, 0.5, ['d2d4']],
  [['pv e2e4', 'depth 1 score cp 9', 'pv d2d4', 'depth 2 score cp 50'], 2, 0.5, ['d2d4']],
  [['depth 1 score cp 9 pv d2d4 d7d5', 'depth 3 score cp 50'], 3, 0.5, ['d2d4', 'd7d5']],
  [['depth 1 score cp 9 pv e2e4', 'depth 3 score cp 50'], 3, 0.5, ['d2d4']],
  [['depth 1 score cp 9 pv e2e4', 'depth 2 pv d2d4'], 2, undefined, ['d2d4']],
])('merges the infos %j', async (infos, depth, value, moves) => {
  const engine = await uci([...infos.map((info) => `info ${info}`), 'bestmove d2d4']);
  const result = await engine.search(chess);
  expect([result.depth, result.lines]).toEqual([
    depth,
    [{ depth, moves, score: value && pawns(value) }],
  ]);
});

it('ends a search for a game on its last score that is not a bound', async () => {
  const infos = ['depth 4 score cp 20 pv e2e4', 'depth 5 score cp 90 lowerbound pv d2d4'];
  const engine = await uci([...infos.map((info) => `info ${info}`), 'bestmove d2d4']);
  const line = async (isGame) => (await engine.search({ ...chess, isGame })).lines[0];
  expect(await line(true)).toEqual({ depth: 4, score: pawns(0.2), moves: ['d2d4'] });
  expect(await line(false)).toMatchObject({ depth: 5, bound: 'lower' });
});

it.each([
  [79.99, pawns(79.99)],
  [89.95, { kind: 'mate', plies: 5 }],
  [-89.96, { kind: 'mate', plies: -4 }],
  [90, { kind: 'mate', plies: 1 }],
  [99.99, { kind: 'mate', plies: 1 }],
])("reads Scan's score %s", (value, score) => expect(parseHubScore(value)).toEqual(score));

it('lets a Hub engine use its book in a game, and not in analysis', async () => {
  const { engine, sent } = await overheard(fake('hub', 'none'));
  for (const isGame of [true, false])
    await engine.search({ game: 'international', isGame, limits: { timeMs: 5000 } });
  expect(sent.filter((line) => line.startsWith('go'))).toEqual(['go think', 'go analyze']);
});

it.each([
  ['uci', 'chess', 'isready'],
  ['hub', 'international', 'ping'],
])('starts the clock of a %s engine only when it is ready', async (kind, game, question) => {
  const { engine, sent } = await overheard(fake(kind, 'slow-ready'));
  await engine.search({ game, limits: { depth: 1 } }, { onStart: () => sent.push('start') });
  expect(sent.slice(sent.lastIndexOf(question)).slice(-2)).toEqual([
    'start',
    expect.stringMatching(/^go/),
  ]);
});

it('tells of the first illegal line of a search, though later ones are legal', async () => {
  const onIllegalLine = vi.fn();
  const lines = ['e2e4 e7e5', 'e2e4 e7e5 e4e5 a7a6', 'e2e5', 'e2e4 c7c5'];
  const engine = await uci([...lines.map((pv) => `info score cp 1 pv ${pv}`), 'bestmove e2e4']);
  await engine.search(chess, { onIllegalLine });
  expect(onIllegalLine.mock.calls).toEqual([
    ['e2e4 e7e5 e4e5: move 3: "e4e5" is illegal for white'],
  ]);
});

describe('an engine that fails', () => {
  it.concurrent.for([
    ['uci', 'chess', '^go', 'error No weights file found'],
    ['hub', 'international', '^go', 'error message="no weights"'],
    ['gtp', 'reversi', '^genmove', '? no weights'],
    ['xboard', 'chess', '^go', 'tellusererror no weights'],
  ])('over %s and stays alive is given up on', async ([kind, game, go, line], context) => {
    const engine = await openEngine(scripted(kind, { [go]: [line] }));
    context.onTestFinished(() => engine.close());
    const failure = await engine
      .search({ game, isGame: true, limits: { depth: 9 } })
      .catch((e) => e);
    expect([failure.kind, failure.message]).toEqual([
      'protocol',
      `it gave no move, but said: ${line}`,
    ]);
  });

  it('may complain and still move', async () => {
    const engine = await uci(['Error: no book', 'bestmove e2e4']);
    expect((await engine.search(chess)).bestMove).toBe('e2e4');
  });

  it('is quoted from standard error, whatever it printed after', async () => {
    const program = `console.error('assert: 1'); console.error('at a.c:2');
      setTimeout(() => { for (let i = 0; i < 9; i++) console.log('info', i); process.exit(3); }, 50)`;
    const spec = { kind: 'uci', command: process.execPath, args: ['-e', program] };
    expect(await open(spec).catch(describeFailure)).toMatch(
      /code 3.*: assert: 1 \/ at a\.c:2 \/ info 8$/,
    );
  });

  it.each([
    ['4k3/8/8/8/8/8/PPPPPPPP/QQ2K3 w - - 0 1', true],
    ['4k3/8/8/8/8/8/PPPPPPPP/B1B1K3 w - - 0 1', true],
    ['4k3/8/8/8/8/8/PPPPPPP1/QQ2K3 w - - 0 1', false],
  ])('on %s has the position blamed: %s', async (position, isBlamed) => {
    const engine = await open(scripted('uci', { '^position': ['EXIT'] }));
    const { message } = await engine.search({ ...chess, position }).catch((error) => error);
    expect(message).toMatch(/exit code 1/);
    expect(message.includes('position is the likely cause')).toBe(isBlamed);
  });

  it.skipIf(process.platform === 'win32').each(['uci', 'gtp', 'xboard'])(
    'over %s for want of the file beside it is pointed to dir=',
    async (kind) => {
      const { command, args } = scripted(kind, {});
      const folder = dirname(fileWith('', 'net.bin'));
      const spec = { kind, command: join(folder, 'engine') };
      writeFileSync(
        spec.command,
        `#!/bin/sh\ntest -f net.bin && exec "${[command, ...args].join('" "')}"`,
      );
      chmodSync(spec.command, 0o755);
      await expect(open(spec)).rejects.toThrow(/exit code 1 .*dir=/);
      expect((await (await open(inOwnFolder(spec))).describe()).games).toHaveLength(1);
    },
  );
});

it('gives a GTP engine its clock, and asks for a move that it must think about', async () => {
  const script = { '^genmove': ['= d3'], '^reg_genmove': ['= a1'] };
  const { engine, sent } = await overheard(scripted('gtp', script));
  const clocks = { remainingMs: [61_900, 5000], incrementMs: [0, 0] };
  sent.length = 0;
  for (const limits of [{ clocks }, { clocks: { ...clocks, movesToGo: 20 } }, { timeMs: 3000 }])
    expect((await engine.search({ game: 'reversi', limits })).bestMove).toBe('d3');
  expect(sent.filter((line) => line.startsWith('time'))).toEqual([
    'time_settings 61 0 0',
    'time_left black 61 0',
    'time_settings 3 61 20',
    'time_left black 61 20',
    'time_settings 3 3 1',
    'time_left black 3 1',
  ]);
});

describe.skipIf(!peer('toga2') || !peer('polyglot'))('Toga with a book', () => {
  it('uses it in a game, and in analysis only if the user says so', async () => {
    const games = fileWith('[Result "1/2-1/2"]\n\n1. f3 e5 2. g4 1/2-1/2\n', 'a.pgn');
    const folder = dirname(games);
    execFileSync(
      peer('polyglot'),
      ['make-book', '-pgn', games, '-bin', 'book.bin', '-min-game', '1'],
      { cwd: folder },
    );
    const options = { BookFile: join(folder, 'book.bin') };
    const engine = await open({ kind: 'uci', command: 'toga2', options });
    const choice = async (isGame) =>
      (await engine.search({ game: 'chess', moves: ['f3', 'e5'], isGame, limits: { depth: 4 } }))
        .bestMove;
    expect(await choice(false)).not.toBe('g2g4');
    expect(await choice(true)).toBe('g2g4');
    await engine.setOption('OwnBook', true);
    expect(await choice(false)).toBe('g2g4');
  });
});

describe.skipIf(!peer('stockfish'))('Stockfish', () => {
  it('is told the usual start as such, and when it is analysing', async () => {
    const { engine, sent } = await overheard({ kind: 'uci', command: 'stockfish' });
    const position = 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1';
    await engine.search({ game: 'chess', position, moves: ['e4'], limits: { depth: 1 } });
    await engine.search({ game: 'chess', isGame: true, limits: { depth: 1 } });
    expect(sent.filter((line) => /^position|AnalyseMode/.test(line))).toEqual([
      'setoption name UCI_AnalyseMode value true',
      'position startpos moves e2e4',
      'setoption name UCI_AnalyseMode value false',
      'position startpos',
    ]);
  });

  it('makes no file when its log is set to nothing', async () => {
    const folder = scratch();
    const engine = await open({ kind: 'uci', command: 'stockfish', folder });
    const write = async (name) => {
      await engine.setOption('Debug Log File', name);
      await engine.newGame('chess');
      return readdirSync(folder);
    };
    expect([await write(''), await write('log')]).toEqual([[], ['log']]);
  });
});
