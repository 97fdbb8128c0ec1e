import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gameOf, positionOf } from '../support/games';
import { peer } from '../support/peers';
import { expect, test } from './app';
import { depthOf, expectDepth, expectLegalLines, fakeEngine, saveEngines } from './cards';

const stockfish = peer('stockfish');
const STOCKFISH = { name: 'Stockfish', kind: 'uci', command: stockfish };
const table = (app, name) => app.page.getByRole('table', { name });
const stockfishes = (app) => app.children().filter(({ command }) => command.trim() === stockfish);

test.skip(!stockfish, 'Stockfish is not installed');

test('each engine scores the choice of the other', async ({ launch, folder }) => {
  saveEngines(folder, [STOCKFISH, { name: 'Hasty', kind: 'random' }], { lines: 1 });
  const app = await launch();
  await app.type('f3', 'e5', 'g4');
  await app.press('l', 'c');
  const rows = table(app, 'Candidate moves').getByRole('row');
  await expect(rows.filter({ hasText: 'Qh4#' })).toContainText(/#-1\s+no\. 1/);
  await expect(rows.filter({ hasText: /[+-]?\d\.\d\d\s+asked/ })).toHaveCount(1);
  await expect(
    app.page.getByText(/They disagree\.\s+Their lines part at ply 1: 2\.\.\.Qh4# or/),
  ).toBeVisible();
});

test('agreement is marked, changes of mind are charted, and a candidate can be played', async ({
  launch,
  folder,
}) => {
  saveEngines(folder, [{ name: 'Built-in', kind: 'builtin' }, STOCKFISH]);
  const app = await launch();
  await app.type('e4', 'e5', 'Nf3', 'Qh4');
  await app.press('l', 'c');
  const best = table(app, 'Candidate moves').getByRole('row').nth(1);
  await expect(best).toContainText(/Nxh4[^]*no\. 1[^]*no\. 1/);
  await expect(best.getByRole('img', { name: 'agreed' })).toBeVisible();
  await expect(
    app.page.getByRole('list', { name: 'Changes of mind' }).getByRole('listitem'),
  ).toHaveText([/Nxh4 from depth 1/, /Nxh4 from depth 1/]);
  await app.button('By time').click();
  await expect(app.page.getByRole('img', { name: 'Scores by time' })).toBeVisible();
  await app.button('Nxh4', best).click();
  await expect(app.cell('h4')).toHaveAccessibleName('h4, white knight');
});

test('a whole game is compared, cancelled, and exported', async ({ launch, folder }) => {
  saveEngines(folder, [{ name: 'Built-in', kind: 'builtin' }, STOCKFISH]);
  const app = await launch();
  await app.button('Chess classics').click();
  await expect(app.moves).toContainText('Rd8#');
  await app.menu('compareGame');
  await app.page.getByRole('spinbutton', { name: 'Budget' }).fill('60000');
  await app.button('Compare game').click();
  await expect(app.page.getByRole('progressbar', { name: 'Progress' })).toBeVisible();
  await expect.poll(() => stockfishes(app)).toHaveLength(1);
  await app.button('Cancel').click();
  await expect.poll(() => stockfishes(app)).toHaveLength(0);

  await app.page.getByRole('combobox', { name: 'Unit of the budget' }).selectOption('plies');
  await app.page.getByRole('spinbutton', { name: 'Budget' }).fill('6');
  await app.button('Compare game').click();
  await expect(app.button('Export CSV…')).toBeEnabled({ timeout: 60_000 });
  await expect(table(app, 'Best-move agreement').getByRole('row').nth(1)).toContainText(
    /\d+% \d+\/\d\d/,
  );

  const path = join(folder, 'out.csv');
  await app.answer('showSaveDialog', { filePath: path });
  await app.button('Export CSV…').click();
  await expect.poll(() => existsSync(path)).toBe(true);
  const rows = readFileSync(path, 'utf8')
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
  // The Opera Game has 33 plies, and ends in a mate that both engines see.
  expect(rows).toHaveLength(34);
  expect(rows[33].slice(3).join()).toMatch(/^Rd8#,Rd8#,,1,\d+,Rd8#,,1,\d+$/);

  const largest = table(app, 'Largest disagreements').getByRole('button').first();
  const [number] = (await largest.innerText()).split(' ');
  await largest.click();
  expect(await app.position()).toBe(rows.find((row) => row[1] === number)[2]);
  await expect(app.button('Save')).toBeDisabled();
  await app.button('Open as annotated game').click();
  await expect(app.moves).toContainText(/Built-in [+-]?\d\.\d\d\/6, Stockfish/);
});

test('a suite runs, and an engine that fails stops no other', async ({ launch, folder }) => {
  saveEngines(folder, [{ name: 'Built-in', kind: 'builtin' }, STOCKFISH, fakeEngine('crash')]);
  const path = join(folder, 'two.epd');
  const position = '6k1/5ppp/8/8/8/8/8/R3K3 w - -';
  writeFileSync(path, `${position} dm 1; id "<b>mate</b>";\nnonsense\n${position} bm Ra2;\n`);
  const app = await launch();
  await app.menu('runSuite');
  await app.answer('showOpenDialog', { filePaths: [path] });
  await app.button('Choose a suite…').click();
  await expect(app.page.getByRole('alert')).toContainText(/line 2/i);
  await app.button('Run suite').click();
  const rows = table(app, 'Suite results').getByRole('row');
  await expect(rows.nth(1).getByRole('cell')).toHaveText(['1 of 2', '1 of 2']);
  await expect(rows.nth(4).getByRole('cell')).toHaveText(['✗ Ra8#', '✗ Ra8#']);
  await expect(app.page.getByRole('alert').last()).toContainText(/crash: .*code 3/);
  await app.button('<b>mate</b>').click();
  await expect(app.cell('g8')).toHaveAccessibleName('g8, black king');
});

test('engines that exceed the machine can run in turn', async ({ launch, folder }) => {
  saveEngines(folder, [{ name: 'Built-in', kind: 'builtin' }, STOCKFISH, fakeEngine('greedy')]);
  const app = await launch();
  await app.press('l');
  await expect(app.card('Stockfish')).toContainText('1 thread, 16 MB');
  await expect(app.page.getByText(/The engines ask for 5002 threads on/)).toBeVisible();
  await app.button('Run in turn').click();
  const cards = [app.card('Built-in'), app.card('Stockfish')];
  for (const [working, waiting] of [cards, [...cards].reverse()]) {
    await expect(waiting).toContainText(/waiting/i);
    await expect(working).toContainText('/s');
    const depth = await depthOf(working);
    await expect(working).toContainText(/waiting/i);
    expect(await depthOf(working)).toBeGreaterThanOrEqual(depth);
  }
});

test('each failure is told on its own card, while the others go on', async ({ launch, folder }) => {
  mkdirSync(join(folder, 'a folder'));
  const [missing, plain] = [join(folder, 'a folder', 'missing'), join(folder, 'plain.txt')];
  writeFileSync(plain, 'text');
  const faults = {
    crash: /code 3[^]*assertion failed/,
    'endless-line': /line/,
    garbage: /segmentation/,
  };
  saveEngines(folder, [
    STOCKFISH,
    { name: 'missing', kind: 'uci', command: missing },
    { name: 'plain', kind: 'uci', command: plain },
    ...Object.keys(faults).map((fault) => fakeEngine(fault, { startupMs: 4000 })),
  ]);
  const app = await launch();
  await app.press('l');
  for (const [name, message] of Object.entries({
    ...faults,
    missing: /missing/,
    plain: /plain\.txt/,
  })) {
    await expect(app.card(name).getByRole('alert')).toContainText(message, { timeout: 30_000 });
    await expect(app.button('Restart', app.card(name))).toBeAttached();
  }
  await expectDepth(app.card('Stockfish'), 8);

  process.kill(stockfishes(app)[0].pid, 'SIGKILL');
  await app.button('Restart', app.card('Stockfish')).click();
  await app.page.mouse.move(0, 0);
  await expectLegalLines(app.card('Stockfish'), gameOf('chess'), positionOf(gameOf('chess')));
});
