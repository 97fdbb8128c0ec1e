import { expect, it } from 'vitest';
import { chessGames } from '../../../src-engine/games/chess/games';
import { json, kibitzer } from '../../support/cli';
import { talkTo } from '../../support/dialogue';
import { expectLegal, open, served } from '../../support/engines';

it('plays every chess game for a UCI client', async () => {
  const engine = await open(served('uci'));
  for (const { id } of chessGames) {
    const result = await engine.search({ game: id, limits: { depth: 4, lines: 2 } });
    expect(result.lines).toHaveLength(2);
    expectLegal({ game: id }, result);
  }
});

it('answers isready during a search, and keeps its move until the stop', async () => {
  const say = talkTo('uci');
  await say('position fen 6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1\ngo infinite', /depth 100/);
  expect(await say('isready', /readyok|bestmove/)).toEqual(['readyok']);
  expect((await say('stop', /bestmove/)).slice(-2)).toEqual([
    expect.stringContaining('score mate 1'),
    'bestmove a1a8',
  ]);
  expect((await say('position startpos\ngo infinite\nstop', /bestmove/)).at(-1)).toMatch(
    /^bestmove [a-h][12]/,
  );
});

it('ponders, and gives one move after the hit', async () => {
  const say = talkTo('uci');
  await say('position startpos moves e2e4\ngo ponder wtime 500 btime 500', /depth 5/);
  await say('ponderhit', /bestmove/);
  expect(await say('isready', /readyok/)).toEqual(['readyok']);
});

it('spells castling by the mode', async () => {
  const say = talkTo('uci');
  const go = 'position fen 4k3/8/8/8/8/8/8/4K2R w K - 0 1\ngo depth 1 searchmoves';
  expect((await say(`${go} e1g1`, /bestmove/)).at(-1)).toBe('bestmove e1g1');
  expect((await say(`setoption name UCI_Chess960 value true\n${go} e1h1`, /bestmove/)).at(-1)).toBe(
    'bestmove e1h1',
  );
});

it('says what is wrong, and never searches a position other than the one asked for', async () => {
  const say = talkTo('uci');
  expect(await say('position startpos moves e2e5\ngo depth 1', /bestmove/)).toEqual([
    expect.stringMatching(/^info string error: move 1: "e2e5" is illegal/),
    expect.stringContaining('no valid position'),
    'bestmove (none)',
  ]);
  expect(await say('setoption name Hash value lots\nisready', /readyok/)).toEqual([
    expect.stringContaining('Hash must be'),
    'readyok',
  ]);
});

it.each([['as declared'], ['with empty texts blank']])(
  'plays on after every default is sent back %s',
  async (form) => {
    const say = talkTo('uci');
    const settings = (await say('uci', /uciok/)).flatMap((line) => {
      const [, name, value] = /^option name (.+) type \w+(?: default (\S+))?/.exec(line) ?? [];
      const text = form === 'as declared' ? value : value?.replace('<empty>', '');
      return name ? `setoption name ${name}${text === undefined ? '' : ` value ${text}`}` : [];
    });
    expect(settings.join()).toContain('Weights File value ');
    const heard = await say(`${settings.join('\n')}\nposition startpos\ngo depth 2`, /bestmove/);
    expect(heard.filter((line) => !line.startsWith('info depth'))).toEqual([
      expect.stringMatching(/^bestmove [a-h][12]/),
    ]);
  },
);

it('skips unknown words, and illegal moves among those to search', async () => {
  const say = talkTo('uci');
  expect(await say('joho isready', /./)).toEqual(['readyok']);
  const go = 'joho position joho startpos\ngo depth 2 searchmoves';
  expect((await say(`${go} e2e5 h2h3 joho`, /bestmove/)).at(-1)).toMatch(/^bestmove h2h3/);
  expect((await say(`${go} e2e5`, /bestmove/)).at(-1)).toMatch(/^bestmove [a-h][12]/);
});

it('finishes a limited search when its input ends', () => {
  expect(kibitzer(['uci'], { input: 'eval\ngo depth 6' })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/static evaluation [^]*depth 6 [^]*bestmove/),
  });
});

// A change that is meant to alter the search or the weights gives new counts here.
it.each([
  ['chess', 129_044],
  ['crazyhouse', 163_804],
  ['international', 385_681],
  ['reversi', 63_644],
  ['kalah', 42_254],
])('bench keeps its node count in %s', (game, nodes) => {
  expect(json(['bench', '--game', game, '--depth', '9']).nodes).toBe(nodes);
});

it('bench gives the same node count each time', () => {
  const [first, second] = [0, 1].map(() => json(['bench', '--depth', '6']));
  expect(first.nodes).toBeGreaterThan(1000);
  expect(second.nodes).toBe(first.nodes);
});
