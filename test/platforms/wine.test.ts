import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageRoot } from '../../src-engine/storage/package-files';
import { CLI } from '../support/cli';
import { examplesIn, promisesOf } from '../support/docs';
import { processesWith, stillRunning } from '../support/processes';
import { NODE, windowsFolder, windowsPath } from './wine';

const MATE = ['--moves', 'f3 e5 g4', '--depth', '3'];
const GAMES = '[White "Réti"]\r\n\r\n1. f3 e5 2. g4 Qh4# 0-1\r\n\r\n1. d4 d5 1-0\r\n';
const MARK = `mark${process.pid}`;
const FAKE = join(packageRoot, 'test', 'fakes', 'engine.js');

const batch = (script, ...args) =>
  `@"${windowsPath(NODE)}" "${windowsPath(script)}" ${args.join(' ')}\r\n`;

it('is Windows, as far as Node can tell', async () => {
  expect(await windowsFolder().program('console.log(process.platform)')).toBe('win32\n');
});

it('converts a file, and reviews one in place', async () => {
  const { cwd, write, read, kibitzer } = windowsFolder();
  write('mes parties.pgn', GAMES);
  await kibitzer('convert', 'mes parties.pgn', windowsPath(join(cwd, 'copié.pgn')));
  expect(read('copié.pgn')).toMatch(/Réti[^]*Qh4#[^]*1\. d4 d5/);
  await kibitzer('review', 'mes parties.pgn', '--depth', '4', '--out', 'MES PARTIES.PGN');
  expect(read('mes parties.pgn')).toMatch(/Réti[^]*g4\s+\$4[^]*1\. d4/);
});

const holding = (then) => `
  import { closeSync, openSync, renameSync, writeFileSync, rmSync } from 'node:fs';
  import { readGames, writeGameFile } from 'kibitzer';
  const held = openSync('held.pgn');
  writeFileSync('other', '');
  try { renameSync('other', 'held.pgn'); } catch (error) { console.log(error.code); }
  rmSync('other');
  const save = () => writeGameFile('held.pgn', [readGames('1. c4 *')[0].record]);
  ${then}`;

it('saves over a file once another program lets go of it', async () => {
  const { write, read, program } = windowsFolder();
  write('held.pgn', GAMES);
  const code = holding('setTimeout(() => closeSync(held), 300); await save();');
  expect(await program(code)).toBe('EPERM\n');
  expect(read('held.pgn')).toContain('1. c4 *');
});

it('leaves a file that stays locked as it was, and says so', async () => {
  const { cwd, write, read, program } = windowsFolder();
  write('held.pgn', GAMES);
  const code = holding('await save().catch(({ message }) => console.log(message));');
  expect(await program(code)).toMatch(/^EPERM\n.*held\.pgn.*another program/);
  expect(read('held.pgn')).toBe(GAMES);
  expect(readdirSync(cwd).filter((name) => name.includes('held'))).toEqual(['held.pgn']);
});

it.each(['builtin', 'stockfish-lite'])('analyses with %s on two threads', async (engine) => {
  const spec = `${engine},option.Threads=2`;
  expect(await windowsFolder().kibitzer('analyse', ...MATE, '--engine', spec)).toContain('Qh4#');
});

it('runs an engine from a batch file whose name has shell characters', async () => {
  const { write, kibitzer } = windowsFolder();
  write('my engine & co.bat', batch(CLI, 'uci'));
  const spec = 'uci:.\\my engine & co.bat';
  expect(await kibitzer('analyse', ...MATE, '--engine', spec)).toContain('Qh4#');
});

/** Gives the processes of an engine that ignores quit and has a child, once Kibitzer has ended. */
async function stubbornEngine({ start }, spec) {
  const { ended } = start('analyse', '--depth', '1', '--engine', spec);
  let family = [];
  await expect
    .poll(() => (family = processesWith(` ${MARK}`)), {
      interval: 5,
      timeout: 60_000,
    })
    .toHaveLength(2);
  expect((await ended).status).toBe(0);
  return family;
}

it('ends an engine that ignores quit, with its child', async () => {
  const args = [windowsPath(FAKE), 'uci', 'stubborn', MARK].map((word) => `arg=${word}`);
  const family = await stubbornEngine(windowsFolder(), `uci:${windowsPath(NODE)},${args.join()}`);
  await expect.poll(() => stillRunning(family), { timeout: 30_000 }).toEqual([]);
});

// Wine 8's taskkill cannot end a tree, so here only the batch file's shell is ended.
it('does not wait for ever on such an engine in a batch file', async () => {
  const folder = windowsFolder();
  folder.write('stubborn.bat', batch(FAKE, 'uci', 'stubborn', MARK));
  const family = await stubbornEngine(folder, 'uci:.\\stubborn.bat');
  for (const { pid } of stillRunning(family)) process.kill(pid, 'SIGKILL');
});

it('imports into a database, searches it and backs it up', async () => {
  const { write, json, kibitzer } = windowsFolder();
  write('a.pgn', GAMES);
  expect(await json('db', 'import', 'mes jeux.kdb', 'a.pgn')).toMatchObject({ added: 2 });
  expect(await json('db', 'search', 'mes jeux.kdb', '--player', 'reti')).toMatchObject({
    count: 1,
  });
  await kibitzer('db', 'backup', 'mes jeux.kdb', 'copy.kdb');
  await kibitzer('db', 'compact', 'copy.kdb');
  expect(await json('db', 'explore', 'copy.kdb')).toMatchObject({ games: 2 });
});

it('plays a match, and goes on from its file', async () => {
  const { read, kibitzer } = windowsFolder();
  const match = ['match', '--game', 'reversi', '--engine', 'builtin,depth=2', '--engine', 'random'];
  await kibitzer(...match, '--games', '2', '--out', 'match.pgn');
  const first = read('match.pgn');
  await kibitzer(...match, '--games', '4', '--out', 'match.pgn');
  expect(read('match.pgn').startsWith(first)).toBe(true);
  expect(read('match.pgn').match(/\[Result /g)).toHaveLength(4);
});

it.each(['library.md', 'reports.md', 'practice.md'])('runs the examples of %s', async (page) => {
  const { program } = windowsFolder();
  for (const code of examplesIn(page)) {
    expect((await program(code)).trim().split('\n')).toEqual(promisesOf(code));
  }
});
