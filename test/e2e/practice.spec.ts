import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app';
import { violations } from './axe';
import { trainerOf } from './trainer';

const OPEN_GAMES = `[Event "Open games"]

1. e4 e5 (1... Nc6 2. Nf3 e5) (1... c5 2. c3 { The Alapin keeps it simple. }) 2. Nf3 Nc6 3. Bb5 *
`;

function fileIn(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function addRepertoire(app, side) {
  await app.menu('addRepertoire');
  const dialog = app.page.getByRole('dialog', { name: 'Add a repertoire' });
  await dialog.getByRole('combobox', { name: 'I play' }).selectOption({ label: side });
  await app.button('Add', dialog).click();
  await expect(dialog).toBeHidden();
}

/** Moves every stored time back, which is the same as that many days passing. */
function letDaysPass(folder, days) {
  const path = join(folder, 'home', 'practice.json');
  const progress = JSON.parse(readFileSync(path, 'utf8'));
  for (const memory of progress.decks.flatMap(({ memories }) => Object.values(memories)))
    for (const time of ['due', 'last']) memory[time] -= days * 86_400_000;
  writeFileSync(path, JSON.stringify(progress));
}

test('drills a chess repertoire, and the start page shows what is due', async ({
  launch,
  folder,
}) => {
  let app = await launch(fileIn(folder, 'Open games.pgn', OPEN_GAMES));
  const { deck, feedback } = trainerOf(app);
  let { asks, counts } = trainerOf(app);
  await app.menu('practice');
  await expect(app.button('A repertoire…')).toBeVisible();
  const found = await violations(app, 'no decks');
  await addRepertoire(app, 'White');
  // 1... Nc6 2. Nf3 e5 transposes, and adds no card for 3. Bb5.
  await expect(deck('Open games for White')).toContainText('5 positions');
  await app.button('Practise').click();

  await asks(1, 5);
  await app.drag('e2', 'e4');
  await asks(2, 5);
  await app.click('f2', 'f4');
  await expect(feedback).toContainText('f4 is not your move here');
  await asks(2, 5);
  found.push(...(await violations(app, 'wrong move')));
  await app.type('Nf3');
  await asks(3, 5);
  await app.press('h');
  await expect(feedback).toContainText('f1');
  await app.type('Bb5');
  await asks(4, 5);
  await app.type('Nf3');
  await asks(5, 5);
  await expect(app.page.getByText('The Alapin')).toBeHidden();
  await app.type('c3');
  await expect(app.page.getByText('The Alapin keeps it simple.')).toBeVisible();
  await expect(feedback).toContainText('Due again in 3 days');
  found.push(...(await violations(app, 'right move')));
  await app.press('Space');
  await asks(2, 5);
  await expect(app.card('Exercise')).toContainText('Once more');
  await app.type('Nf3');
  await expect(counts).toHaveText(['3', '1', '1']);
  await expect(app.card('Round')).toContainText('The next review is tomorrow');
  found.push(...(await violations(app, 'summary')));
  await app.kill();

  letDaysPass(folder, 1);
  app = await launch();
  ({ asks, counts } = trainerOf(app));
  await app.menu('newTab');
  const due = app.button(
    /^Open games for White/,
    app.page.getByRole('group', { name: 'Practice' }),
  );
  await expect(due).toContainText('1 due');
  expect([...found, ...(await violations(app, 'start page'))]).toEqual([]);
  await due.click();
  await asks(1, 1);
  await expect(app.moves.getByRole('button')).toHaveText(['1. e4', 'e5']);
  await app.type('Nf3');
  await expect(counts).toHaveText(['1', '0', '0']);
});

test('drills a reversi repertoire, whose mirror images are one card', async ({
  launch,
  folder,
}) => {
  const lines = ['1. f5 d6 2. c3 d3 *', '1. e6 f4 2. e3 f6 *'];
  const text = lines.map((moves) => `[Variant "Reversi"]\n\n${moves}\n`).join('\n');
  const app = await launch(fileIn(folder, 'Tiger.pgn', text));
  const { deck, feedback, asks, counts } = trainerOf(app);
  await expect(app.rows).toHaveCount(2);
  await addRepertoire(app, 'White');
  await expect(deck('Tiger for White')).toContainText('Reversi · Repertoire for White · 3 pos');
  await app.button('Practise').click();
  await asks(1, 3);
  await app.click('d6');
  await asks(2, 3);
  await app.press('h');
  await app.button('Show the answer').click();
  await expect(feedback).toContainText('2... d3');
  expect(await violations(app, 'answer')).toEqual([]);
  await app.button('Next').click();
  await asks(3, 3);
  await app.click('f6');
  await asks(2, 3);
  await app.click('d3');
  await expect(counts).toHaveText(['2', '0', '1']);
  await app.button('All decks').click();
  await expect(deck('Tiger for White')).toContainText('3 scheduled, next tomorrow');
});

test('a round goes on after a quit, and a reversi board stays the same way up', async ({
  launch,
  folder,
}) => {
  const text = '[Variant "Reversi"]\n\n1. f5 d6 2. c3 d3 3. c4 f4 *\n';
  const first = await launch(fileIn(folder, 'Tiger.pgn', text));
  const topLeft = (app) =>
    app.page.getByRole('grid', { name: 'Board' }).getByRole('gridcell').first();
  await expect(topLeft(first)).toHaveAccessibleName(/^a1/);
  await addRepertoire(first, 'White');
  await first.button('Practise').click();
  await trainerOf(first).asks(1, 3);
  await expect(topLeft(first)).toHaveAccessibleName(/^a1/);
  await first.button('Show the answer').click();
  await first.button('Next').click();
  await trainerOf(first).asks(2, 3);
  await first.click('d3');
  await trainerOf(first).asks(3, 3);
  await first.quit();

  const app = await launch();
  const { asks, counts } = trainerOf(app);
  await asks(3, 3);
  await app.click('f4');
  await asks(1, 3);
  await app.click('d6');
  await expect(counts).toHaveText(['2', '0', '1']);
});

test('follows edits to a repertoire, and checks it against games', async ({ launch, folder }) => {
  const played = [
    ['Ann', 'Bob', '1. e4 e5 2. Nf3 Nc6 3. Bc4'],
    ['Ann', 'Cy', '1. e4 e5 2. Nf3 Nc6 3. Bc4'],
    ['Ann', 'Di', '1. e4 e6'],
    ['Ann', 'Ed', '1. e4 e5 2. Nf3 Nc6 3. Bb5 a6'],
    ['Bob', 'Ann', '1. e4 c6'],
  ].map(([white, black, moves]) => `[White "${white}"]\n[Black "${black}"]\n\n${moves} *\n`);
  const app = await launch(
    fileIn(folder, 'club.pgn', played.join('\n')),
    fileIn(folder, 'Open games.pgn', OPEN_GAMES),
  );
  const { deck, asks, choose } = trainerOf(app);
  await expect(app.moves).toContainText('Alapin');
  await addRepertoire(app, 'White');
  await app.button('Practise').click();
  await asks(1, 5);
  await app.type('e4');
  await asks(2, 5);
  await app.button('All decks').click();

  await choose('Open games for White', 'Check against games');
  const rows = app.page.getByRole('list', { name: 'Moves outside' }).getByRole('listitem');
  await app.button('Check').click();
  await expect(rows).toHaveText([
    /3\. Bc4\s+You left it: Bb5 is prepared\s+2 games/,
    /1\. e4 e6\s+Your opponent left it\s+1 game/,
  ]);
  expect(await violations(app, 'departures')).toEqual([]);
  await app.button(/^Ann – Cy/).click();
  await expect(app.currentMove).toContainText('Bc4');
  await app.menu('practice');
  await app.page.getByRole('tab', { name: 'Unanswered replies' }).click();
  await app.button('Check').click();
  await expect(rows).toHaveCount(2);
  await expect(rows.filter({ hasText: '1. e4 c6' })).toContainText('20% of the replies');

  await app.button('Edit the lines').click();
  await app.menu('toStart');
  await app.type('e4', 'c6', 'd4');
  await app.menu('save');
  await expect.poll(() => readFileSync(join(folder, 'Open games.pgn'), 'utf8')).toContain('d4');
  await app.menu('practice');
  await app.button('All decks').click();
  await expect(deck('Open games for White')).toContainText('6 positions');
  await expect(deck('Open games for White')).toContainText('1 scheduled');
});

test('solves puzzles from files in draughts and Kalah, and exports the progress', async ({
  launch,
  folder,
}) => {
  const app = await launch();
  const { deck, feedback, asks } = trainerOf(app);
  const dialog = app.page.getByRole('dialog', { name: 'Add puzzles from a file' });
  async function add(name, text) {
    await app.answer('showOpenDialog', { filePaths: [fileIn(folder, name, text)] });
    await app.menu('importPuzzles');
    await app.button('Choose a file…', dialog).click();
    await app.button('Add', dialog).click();
  }
  await add(
    'Shots.pdn',
    '[GameType "20"]\n[FEN "W:W28,33,39:B17,18"]\n\n1. 28-22 17x28 2. 33x13 *',
  );
  await app.button('Practise', deck('Shots')).click();
  await asks(1, 1);
  await app.click('28', '22');
  await expect(app.currentMove).toContainText('17x');
  await app.button('All decks').click();

  const chain = '[Variant "Kalah"]\n[FEN "0,0,0,3,2,1,0/4,4,4,4,4,4,0 S"]\n\n';
  await add('Chains.pgn', `${chain}1. 6 5 6 *\n\n${chain}1. 1 *\n`);
  await expect(dialog.getByRole('status')).toContainText(/Added 1 puzzle.*1 was left out.*Line 9/s);
  const found = await violations(app, 'import');
  await app.button('Done', dialog).click();
  await app.button('Practise', deck('Chains')).click();
  await asks(1, 1);
  await app.press('h');
  await expect(feedback).toContainText(/Hint: look at pit [45] or pit 6\./);
  for (const pit of ['S6', 'S5', 'S6']) {
    await asks(1, 1);
    await app.click(pit);
  }
  await expect(feedback).toContainText(/Solved\s*Pits 6 5 6\./);
  await app.button('All decks').click();
  await expect(deck('Chains')).toContainText('1 scheduled');
  expect([...found, ...(await violations(app, 'decks'))]).toEqual([]);

  const exported = join(folder, 'export.json');
  await app.answer('showSaveDialog', { filePath: exported });
  await app.menu('exportProgress');
  await expect(app.page.getByText('Exported your decks')).toBeVisible();

  const progress = join(folder, 'home', 'practice.json');
  const cut = readFileSync(progress, 'utf8').slice(0, 100);
  writeFileSync(progress, cut);
  await app.page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(app.card('Decks').getByRole('alert')).toContainText('could not be read');
  expect(readFileSync(progress, 'utf8')).toBe(cut);
  await app.button(/start again/).click();
  await expect(app.button('A repertoire…')).toBeVisible();
  await app.answer('showOpenDialog', { filePaths: [exported] });
  await app.menu('importProgress');
  await expect(deck('Chains')).toContainText('1 scheduled');
});
