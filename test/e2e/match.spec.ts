import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { builtFile, packageRoot } from '../../src-engine/storage/package-files';
import { peer } from '../support/peers';
import { expect, test } from './app';
import { startMatch } from './playing';

const finished = (app) =>
  app.page.getByRole('list', { name: 'Finished games' }).getByRole('button');

const [fairyMax, glaurung] = ['fairymax', 'glaurung'].map(peer);
const field = (app, name) => app.page.getByLabel(name, { exact: true });
const table = (app, name) => app.page.getByRole('table', { name });

/** Gives the app these engines, by name, beside the built-in one. */
function saveEngines(folder, specs) {
  const engines = Object.entries(specs).map(([name, spec]) => ({ id: name, name, ...spec }));
  mkdirSync(join(folder, 'home'));
  writeFileSync(
    join(folder, 'home', 'engines.json'),
    JSON.stringify({
      version: 1,
      engines: [{ id: 'builtin', name: 'Built-in', kind: 'builtin' }, ...engines],
    }),
  );
}

/** Leaves the stored match a few games to play, and gives their total. */
function shortenMatch(folder) {
  const matches = join(folder, 'home', 'matches');
  const [plan, games] = ['.json', '.pgn'].map((extension) =>
    join(
      matches,
      readdirSync(matches).find((name) => name.endsWith(extension)),
    ),
  );
  const pairs = [...readFileSync(games, 'utf8').matchAll(/^\[Round "(\d+)/gm)];
  const stored = JSON.parse(readFileSync(plan, 'utf8'));
  stored.match.plan.games = 2 * (Math.max(...pairs.map(([, pair]) => Number(pair))) + 4);
  writeFileSync(plan, JSON.stringify(stored));
  return stored.match.plan.games;
}

test('a match is watched, paused, killed, resumed, and one of its games opened', async ({
  launch,
  folder,
}) => {
  const first = await launch();
  // So long that it cannot end before it is paused, however busy the computer is.
  await startMatch(first, 'Kalah', 400, '0.3+0.08');
  await expect(first.card(/^Game \d/)).toHaveCount(2);
  await expect(
    first
      .card(/^Game \d/)
      .first()
      .getByRole('timer'),
  ).toHaveCount(2);
  await expect(first.card(/^Game \d/).first()).toContainText(/\d\/\d+ \d/);
  await expect(finished(first).first()).toBeVisible();
  await first.button('Pause').click();
  await expect(first.button('Resume')).toBeVisible();
  const before = await finished(first).count();
  await first.kill();
  const total = shortenMatch(folder);

  const app = await launch();
  await app.button('Match').click();
  await app.button(/Built-in #1 – Built-in #2/, app.page.getByRole('dialog')).click();
  await expect.poll(() => finished(app).count()).toBeGreaterThanOrEqual(before);
  await app.button('Resume').click();
  await expect(app.card('Match')).toContainText(
    new RegExp(`${total} of ${total} games\\s*Finished`),
    { timeout: 60_000 },
  );
  await expect(finished(app)).toHaveCount(total);
  await expect(app.page.getByRole('table', { name: 'Standings' })).toContainText(
    /\+\d+ −\d+ =\d+\s*[\d.]+%\s*(\S+ ± \d+|[≥≤])/,
  );
  await expect
    .poll(() => app.children().filter(({ command }) => command.includes('NodeService')))
    .toEqual([]);
  await finished(app).last().click();
  await expect(app.moves).toContainText(/wins by|Draw by/);
  await expect(app.button('Analyse')).toBeVisible();
});

test('three engines, one of them XBoard, play a round robin at 40/10', async ({
  launch,
  folder,
}) => {
  test.skip(!fairyMax);
  saveEngines(folder, { 'Fairy-Max': { kind: 'xboard', command: fairyMax } });
  const app = await launch();
  await app.button('Match').click();
  await expect(field(app, 'Opening set')).toHaveValue('mainstream');
  await app.button('Another engine').click();
  for (const [at, label] of ['Fairy-Max', 'Built-in', 'Stockfish Lite'].entries())
    await field(app, `Engine ${at + 1}`).selectOption({ label });
  await field(app, 'Limit of engine 1').fill('40/10');
  await field(app, 'Games per pairing').fill('2');
  await field(app, 'Games at once').fill('2');
  await field(app, 'Time margin').fill('10000');
  await field(app, 'Plies of each opening').fill('6');
  await field(app, 'Draw after plies').fill('18');
  await field(app, 'Resign if down').check();
  await field(app, 'Deficit that loses').fill('0.3');
  await field(app, 'Moves of that deficit').fill('4');
  await app.button('Start').click();

  const live = app.card(/^Game \d/).first();
  await expect(live.getByRole('group', { name: 'Game so far' })).toContainText(
    /^1\.\s\S+ \S+ 2\..* 5\./,
  );
  await expect(live.getByRole('img', { name: "Both engines' scores" })).toBeVisible();
  await expect(app.card('Match')).toContainText(/6 of 6 games\s*Finished/, { timeout: 90_000 });
  const ratings = (await table(app, 'Standings').getByText(/± \d+/).allTextContents()).map(
    parseFloat,
  );
  expect(ratings).toHaveLength(3);
  expect(ratings).toEqual([...ratings].sort((a, b) => b - a));
  await expect(table(app, 'Crosstable').getByText(/\/2$/)).toHaveCount(6);

  const exported = async (button, name) => {
    await app.answer('showSaveDialog', { filePath: join(folder, name) });
    await app.button(button).click();
    await expect(app.page.getByText(`Saved ${name}`)).toBeVisible();
    const { defaultPath } = await app.electron.evaluate(() => globalThis.lastDialog);
    expect(defaultPath).toMatch(
      /Fairy-Max vs Built-in vs Stockfish Lite, chess, [\d-]{10}\.(pgn|csv)$/,
    );
    return readFileSync(join(folder, name), 'utf8');
  };
  const games = await exported('Export games', 'a.pgn');
  expect(games.match(/(?<=\[Round ")[\d.]+/g)).toEqual(['1.1', '1.2', '2.1', '2.2', '3.1', '3.2']);
  expect(games.match(/\[TimeControl "40\/10"/g)).toHaveLength(6);
  expect(games.match(/\[Termination "(adjudication|move limit|normal)"/g)).toHaveLength(6);
  expect((await exported('Export CSV', 'a.csv')).trim().split('\n')).toHaveLength(4);

  const widest = app.page.getByRole('list', { name: 'Disagreements' }).getByRole('button').first();
  const [, move] = /\d\.+ (\S+)/.exec(await widest.textContent());
  await widest.click();
  await expect(app.currentMove).toContainText(move);
  await expect(table(app, 'Candidate moves').getByRole('columnheader')).toHaveCount(3);
  await expect(app.page.getByText(/ as (White|Black)$/)).toHaveCount(2);
});

test('the dialog sets options, asks about text, and copies the same match as a command', async ({
  launch,
  folder,
}) => {
  test.skip(!glaurung || process.platform === 'win32');
  const command = join(folder, "my engine's build");
  copyFileSync(glaurung, command);
  saveEngines(folder, { Mine: { kind: 'uci', command, options: { Threads: 1 } } });
  const app = await launch();
  await app.button('Match').click();
  await field(app, 'Unit of engine 1').selectOption('depth');
  await field(app, 'Limit of engine 1').fill('2');
  await field(app, 'Games per pairing').fill('2');
  await field(app, 'Draw after plies').fill('24');
  await app.button('Options of engine 2').click();
  await field(app, 'Hash').fill('8');
  await field(app, 'Book File').fill('$(none), "at all"');
  await app.button('Same for all engines').click();
  await expect(app.button('Options of engine 1')).toHaveText('Options (1)');
  await app.page.getByText('Files and more').click();
  for (const [name, file] of [
    ['Games file', 'games.pgn'],
    ['Engine log', 'match.log'],
  ]) {
    await app.answer('showSaveDialog', { filePath: join(folder, file) });
    await app.button('Choose a file…', field(app, name)).click();
    await expect(field(app, name)).toContainText(file);
  }
  await app.button('Copy as command').click();
  await expect.poll(() => app.clipboard()).toContain('kibitzer match');
  const line = await app.clipboard();

  await app.answer('showMessageBox', { response: 0 });
  await app.button('Start').click();
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.lastDialog.detail))
    .toContain('Book File');
  await expect(app.button('Start')).toBeEnabled();
  expect(existsSync(join(folder, 'match.log'))).toBe(false);
  await app.answer('showMessageBox', { response: 1 });
  await app.button('Start').click();
  await expect(app.card('Match')).toContainText(/2 of 2 games\s*Finished/);
  expect(readFileSync(join(folder, 'match.log'), 'utf8')).toMatch(
    /Mine #\d+ <- setoption name Hash value 8/,
  );

  const { stderr } = spawnSync('sh', ['-c', `kibitzer() { "$NODE" "$CLI" "$@"; }; ${line}`], {
    env: {
      ...process.env,
      NODE: process.execPath,
      CLI: builtFile('main', 'cli.cjs'),
      KIBITZER_HOME: folder,
    },
    encoding: 'utf8',
  });
  expect(stderr).toContain('has 2 games of this match');

  await expect(app.card('Match')).toContainText(line);
  await app.button('Match').click();
  await expect(field(app, 'Draw after plies')).toHaveValue('24');
  await expect(app.button('Options of engine 2')).toHaveText('Options (2)');
});

test("an engine's last words are shown, and a changed engine stops the match until overruled", async ({
  launch,
  folder,
}) => {
  const script = join(folder, 'engine.mjs');
  copyFileSync(join(packageRoot, 'test/fakes/engine.js'), script);
  saveEngines(folder, {
    Fake: { kind: 'uci', command: process.execPath, args: [script, 'uci', 'crash'] },
  });
  const app = await launch();
  await app.button('Match').click();
  await app.button('Start').click();
  await expect(app.page.getByRole('list', { name: 'Warnings' })).toContainText('assertion failed');
  await expect(app.page.getByRole('img', { name: 'Score by game' })).toBeVisible();
  appendFileSync(script, '// rebuilt');
  await expect(app.card('Match').getByRole('alert')).toContainText(
    'Fake is not the engine that played',
  );
  const before = await finished(app).count();
  await app.button('Resume anyway').click();
  await expect.poll(() => finished(app).count()).toBeGreaterThan(before);
});
