import { Resvg } from '@resvg/resvg-wasm';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pngOf } from '../../src-engine/cli/png';
import { json, kibitzer } from '../support/cli';
import { scratch } from '../support/files';

const typed = (...lines) => ({ input: `${lines.join('\n')}\n` });

it('two people play to a mate, with a slip, a takeback and a rematch', () => {
  const out = join(scratch(), 'games.pgn');
  const { status, stdout } = kibitzer(
    ['play', '--two-players', '--clock', '5+3', '--out', out],
    typed('e5', 'e4', 'takeback', 'f3', 'e5', 'g4', 'Qh4', 'rematch', 'd4', 'resign'),
  );
  expect(status).toBe(0);
  expect(stdout).toContain('8  r  n  b  q  k  b  n  r');
  expect(stdout).toMatch(
    /type moves or help[^]*Black wins by checkmate[^]*White wins by resignation/,
  );
  expect(json(['check', out])).toMatchObject({ games: 2, plies: 5, problems: [] });
  expect(readFileSync(out, 'utf8')).toMatch(/1\. f3 \{ \[%clk 0:0[45]:/);
  expect(kibitzer(['play', '--out', out]).stderr).toContain('exists already');
});

it.each([
  ['chess', 'black', 'White'],
  ['international', 'black', 'White'],
  ['reversi', 'white', 'Black'],
  ['kalah', 'north', 'South'],
])('the engine opens at %s, gives a hint and takes a resignation', (game, side, other) => {
  const { stdout } = kibitzer(
    ['play', '--game', game, '--side', side, '--level', '1'],
    typed('hint', 'resign'),
  );
  expect(stdout).toMatch(
    new RegExp(`${other} plays [^]*Hint: \\w[^]*${other} wins by resignation`),
  );
});

it('says so when the opponent cannot start', () => {
  expect(kibitzer(['play', '--engine', 'uci:nowhere-to-be-found'], typed())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nowhere-to-be-found'),
  });
});

it('draws the pieces where they stand, from either side', async () => {
  // This also loads the renderer.
  await pngOf(kibitzer(['diagram']).stdout, 64);
  const brightness = (args, file, rank) => {
    const { pixels } = new Resvg(kibitzer(['diagram', '--moves', 'e4', ...args]).stdout).render();
    return pixels[4 * ((rank * 100 + 65) * 800 + file * 100 + 50)];
  };
  expect([brightness([], 4, 4), brightness([], 4, 1)]).toEqual([255, 0]);
  expect([brightness(['--flip'], 3, 3), brightness(['--flip'], 3, 6)]).toEqual([255, 0]);
});

it.each(['crazyhouse', 'russian', 'reversi', 'kalah'])('writes a PNG of %s', (game) => {
  const out = join(scratch(), 'board.png');
  kibitzer(['diagram', '--game', game, '--width', '320', '--out', out]);
  const bytes = readFileSync(out);
  expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 320]);
});
