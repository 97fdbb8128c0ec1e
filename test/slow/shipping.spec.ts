// Kibitzer as other people get it: packed, or installed by npm, and run far from the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRoot } from '../../src-engine/cli/launcher/system-packages';
import { STOCKFISH_LITE } from '../../src-engine/engines/spec';
import { builtFile, packageRoot } from '../../src-engine/storage/package-files';
import { examplesIn, promisesOf } from '../support/docs';
import { peer } from '../support/peers';
import { App, expect, test } from '../e2e/app';
import { expectDepth, saveEngines } from '../e2e/cards';
import { openByCommand } from '../e2e/command';
import { expectSandboxedPage, hasNamespaces, openAsUser } from '../e2e/ordinary-user';

test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'these are for Linux on x64');
test.describe.configure({ timeout: 420_000 });

// A user's shell has none of the settings that npm gives to its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD|FORCE_COLOR|KIBITZER_)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const AWKWARD_NAME = 'Échecs et dames';

function installed(folder, source) {
  const project = join(folder, AWKWARD_NAME, 'project');
  mkdirSync(project, { recursive: true });
  run(project, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', source);
  return project;
}

/** The native menu is out of reach here, so this asks for what About would show. */
async function expectCredits(page) {
  const { value } = await page.evaluate(() => globalThis.kibitzer.request('listCredits'));
  expect([...value.parts, ...value.packages].map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Stockfish', 'Electron', 'konva', 'zod']),
  );
}

/** On a file, the explorer needs all that a database does: its process, SQLite and the readers. */
async function expectExplorer(page) {
  await page.getByRole('button', { name: 'Chess classics' }).click();
  await expect(page.getByRole('group', { name: 'Moves' })).toContainText('Rd8#');
  await page.getByRole('tab', { name: 'Explorer' }).click();
  await expect(page.getByRole('table', { name: 'Known moves' })).toContainText(/e4\s*67%\s*2/);
}

async function expectWorkingCommand(project) {
  const kibitzer = join(project, 'node_modules/.bin/kibitzer');
  const analysis = run(project, kibitzer, 'analyse', '--moves', 'f3 e5 g4', '--depth', '3');
  expect(analysis).toContain('Qh4#');
  const lite = ['--engine', 'stockfish-lite,option.Threads=2', '--depth', '3'];
  expect(run(project, kibitzer, 'analyse', '--moves', 'f3 e5 g4', ...lite)).toMatch(
    /Stockfish 19 Lite[^]*Qh4#/,
  );
  expect(existsSync(join(project, 'node_modules/stockfish'))).toBe(false);
  expect(
    readFileSync(join(project, 'node_modules/kibitzer/out/stockfish/Copying.txt'), 'utf8'),
  ).toContain('GNU GENERAL PUBLIC LICENSE');
  run(project, kibitzer, 'diagram', '--out', 'board.png');
  expect(readFileSync(join(project, 'board.png'), 'latin1').slice(1, 4)).toBe('PNG');

  writeFileSync(join(project, 'a.pgn'), '1. d4 d5 1-0\n');
  run(project, kibitzer, 'db', 'import', 'a.kdb', 'a.pgn');
  expect(JSON.parse(run(project, kibitzer, 'db', 'explore', 'a.kdb', '--json')).games).toBe(1);

  await expectWorkingWindow(kibitzer, project);
}

/** As an ordinary user and inside the sandbox, on a system that has user namespaces. */
async function expectWorkingWindow(command, cwd) {
  const appEnv = { ...env, KIBITZER_HOME: join(cwd, 'settings') };
  const { page, close } = await (hasNamespaces
    ? openAsUser([command], appEnv, cwd)
    : openByCommand(command, appEnv, { cwd }));
  try {
    await page.getByRole('button', { name: 'Analyse', exact: true }).click();
    await expectDepth(page.getByRole('region', { name: 'Built-in' }), 5);
    await page.getByRole('button', { name: 'Add Stockfish Lite' }).click();
    await expectDepth(page.getByRole('region', { name: 'Stockfish Lite' }), 5);
    await expectExplorer(page);
    await expectCredits(page);
    if (hasNamespaces) expectSandboxedPage();
  } finally {
    await close();
  }
}

test('the packed app analyses with every kind of engine, and saves a file', async ({ folder }) => {
  test.skip(!peer('stockfish'), 'Stockfish is not installed');
  const out = join(folder, AWKWARD_NAME);
  run(packageRoot, 'npm', 'run', 'package', '--', '--fallback-runtime', '--out', out);
  const [path, module] = [join(folder, 'my game.pgn'), join(folder, 'squeeze.mjs')];
  writeFileSync(path, '1. e4 e5 *\n');
  writeFileSync(module, examplesIn('engines.md')[0].replace("'reversi'", "'chess'"));
  saveEngines(folder, [
    { kind: 'builtin', name: 'Built-in' },
    { kind: 'uci', name: 'Stockfish', command: peer('stockfish') },
    // As saved by a copy of the app in another place.
    { ...STOCKFISH_LITE, name: 'Stockfish Lite', options: { Threads: 2 } },
    { kind: 'module', name: 'Squeeze', command: module },
  ]);
  const executablePath = join(out, 'linux-unpacked', 'kibitzer');
  const ownArgs = isRoot() ? ['--no-sandbox'] : [];
  const appEnv = { ...env, KIBITZER_HOME: join(folder, 'home') };
  const app = await App.start({
    executablePath,
    // A Linux desktop passes a file as a URL.
    args: [...ownArgs, pathToFileURL(path).href],
    cwd: folder,
    env: appEnv,
  });
  try {
    await expect(app.page.getByText(/build for testing/)).toBeVisible();
    await expect(app.moves).toContainText('e5');
    await app.press('End', 'l');
    for (const name of ['Built-in', 'Stockfish', 'Stockfish Lite'])
      await expectDepth(app.card(name), 6);
    await expectDepth(app.card('Squeeze'), 1);
    await app.type('Nf3');
    await app.press('Control+s');
    await expect.poll(() => readFileSync(path, 'utf8')).toContain('1. e4 e5 2. Nf3 *');

    await app.button('Close tab').click();
    await app.button(/Draughts shots/).click();
    await expect(app.moves).toContainText(/\dx\d/);

    await app.button('Close tab').click();
    await app.button('Chess').click();
    await expectExplorer(app.page);
    const database = join(folder, 'all.kdb');
    run(folder, 'node', builtFile('main', 'cli.cjs'), 'db', 'import', database, path);
    // A second start hands its file to the first.
    execFileSync(executablePath, [...ownArgs, database], { env: appEnv, stdio: 'ignore' });
    await expect(app.button('Database')).toBeVisible();
    await expect(app.moves).not.toContainText('Rd8#');
    await expect(app.moves).toContainText('Nf3');
    await app.type('d4');
    await app.press('Control+s');
    await expect(app.page.getByText('Saved all.kdb')).toBeVisible();

    await app.press('F1');
    await expect(app.page.getByRole('article', { name: 'Using the app' })).toBeVisible();
    await expectCredits(app.page);
    expect(app.errors).toEqual([]);
  } finally {
    await app.kill();
  }
  if (hasNamespaces) await expectWorkingWindow(executablePath, out);
});

test("a tarball gives the app, the commands, and a library that runs the manual's examples", async ({
  folder,
}) => {
  run(packageRoot, 'npm', 'pack', '--pack-destination', folder);
  const project = installed(folder, join(folder, readdirSync(folder)[0]));
  await expectWorkingCommand(project);

  const examples = ['library.md', 'reports.md', 'practice.md'].flatMap(examplesIn);
  expect(examples).toHaveLength(7);
  for (const code of examples) {
    writeFileSync(join(project, 'example.mjs'), code);
    expect(run(project, 'node', 'example.mjs').trim().split('\n')).toEqual(promisesOf(code));
  }
  expect(run(project, 'node', '-p', 'require("kibitzer").games[0].id')).toBe('chess\n');

  const typed = `import { findGame, unwrap, type EngineModule } from 'kibitzer';
    export const engine: EngineModule = { search: (_r, _c, { candidates }) => ({ bestMove: candidates[0] }) };
    // @ts-expect-error A move is text.
    unwrap(findGame('chess')).play(unwrap(findGame('chess')).start(), 1);`;
  writeFileSync(join(project, 'typed.mts'), typed);
  const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc');
  expect(
    run(project, 'node', tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.mts'),
  ).toBe('');
});

test('a git URL gives the app and the commands', async ({ folder }) => {
  test.skip(!existsSync(join(packageRoot, '.git')), 'this is not a git checkout');
  // A repository of its own, so that changes not yet committed are tested too.
  const repository = join(folder, 'repository');
  const files = run(
    packageRoot,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0'))
    if (file && existsSync(join(packageRoot, file)))
      cpSync(join(packageRoot, file), join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'All',
  );
  await expectWorkingCommand(installed(folder, `git+${pathToFileURL(repository)}`));
});
