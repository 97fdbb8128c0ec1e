import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app';
import { expectDepth } from './cards';
import { statusOf } from './playing';

const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Set up a position' });
const textOf = (app) => dialogOf(app).getByRole('textbox');

test('a position is set up and played from, and the game it came from is untouched', async ({
  launch,
}) => {
  const app = await launch();
  await app.button('Chess classics').click();
  await expect(app.moves).toContainText('Rd8#');
  const moves = await app.moves.innerText();
  await app.press('ArrowRight', 'e');
  const dialog = dialogOf(app);
  const click = async (...cells) => {
    for (const cell of cells) await dialog.locator(`[data-cell="${cell}"]`).click();
  };
  await expect(textOf(app)).toHaveValue(/4P3.* b KQkq - 0 1/);
  await click('h1', 'h3', 'd7', 'd4');
  await expect(dialog.getByRole('checkbox')).toHaveCount(3);
  await dialog.getByLabel('Square').selectOption('e3');
  await app.button('white king', dialog).click();
  await click('a5');
  await expect(dialog.getByRole('status')).toContainText('exactly one king');
  await expect(app.button('Play from here')).toBeDisabled();
  await click('a5');
  const fen = 'rnbqkbnr/ppp1pppp/8/8/3pP3/7R/PPPP1PPP/RNBQKBN1 b Qkq e3 0 1';
  await expect(textOf(app)).toHaveValue(fen);
  await app.button('Play from here').click();
  await app.button('Start').click();
  await expect(statusOf(app)).toHaveText('Your move');
  expect(await app.position()).toBe(fen);
  await app.type('dxe3');

  await app.button('Chess classics.pgn').click();
  await app.menu('playFromHere');
  await app.button('Start').click();
  await expect(statusOf(app)).toHaveText('Your move');
  await app.type('a6');
  await app.button('Chess classics.pgn').click();
  expect(await app.moves.innerText()).toBe(moves);
  await expect(app.button('Save')).toBeDisabled();
});

test('pockets, checks, draughts pieces, bitboards and seeds can be set', async ({ launch }) => {
  const app = await launch();
  const dialog = dialogOf(app);
  const fill = (group, name, value) =>
    dialog.getByRole('group', { name: group }).getByLabel(name, { exact: true }).fill(value);
  const choose = (label) => dialog.getByRole('combobox', { name: 'Game' }).selectOption({ label });
  await app.button('Set up').click();
  await choose('Crazyhouse');
  await fill("Black's pocket", 'N', '2');
  await expect(textOf(app)).toHaveValue(/\[nn\]/);
  await choose('Three-check');
  await fill('Checks given', 'White', '2');
  await expect(textOf(app)).toHaveValue(/ 1\+3 /);
  await choose('International');
  await app.button('black man', dialog).click();
  await dialog.locator('[data-cell="46"]').click();
  await expect(dialog.getByRole('status')).toContainText('the black man on 46 should be a king');
  await choose('Reversi');
  await textOf(app).fill('0x8000000000000000 0x4000000000000000');
  await expect(dialog.locator('[data-cell="b1"]')).toHaveAccessibleName('b1, white disc');
  await choose('Kalah');
  await fill('Board', 'Pits', '2');
  await fill("North's seeds", 'Store', '7');
  await app.button('Open in a new tab').click();
  expect(await app.position()).toBe('4,4,0/4,4,7 S');
});

test("notation changes, an engine's line is added and undone, and pictures are made", async ({
  launch,
  folder,
}) => {
  const app = await launch();
  await app.type('Nf3');
  for (const [label, text] of [
    ['Long (Ng1-f3)', 'Ng1-f3'],
    ['Figurine (♘f3)', '♘f3'],
  ]) {
    await app.button('Settings').click();
    await app.page.getByLabel('Chess notation').selectOption({ label });
    await app.press('Escape');
    await expect(app.currentMove).toHaveText(text);
  }
  await app.press('l');
  await expectDepth(app.card('Built-in'), 6);
  await app.button('More').click();
  await app.page.getByRole('menuitem', { name: 'Add its line to the game' }).click();
  await expect(app.moves).toContainText(/Built-in [+-]?\d\.\d\d\/\d+/);
  await app.menu('undo');
  await expect(app.moves.getByRole('button')).toHaveCount(1);

  for (const [name, start] of [
    ['board.png', '\x89PNG'],
    ['board.svg', '<svg'],
  ]) {
    const path = join(folder, name);
    await app.answer('showSaveDialog', { filePath: path });
    await app.menu('exportPicture');
    await expect.poll(() => existsSync(path)).toBe(true);
    expect(readFileSync(path, 'latin1').slice(0, 4)).toBe(start);
  }
  await app.menu('copyPicture');
  await expect(app.page.getByText('Copied the picture')).toBeVisible();
  await app.page.evaluate(() =>
    document.addEventListener(
      'paste',
      (event) => (globalThis.pasted = event.clipboardData.files[0]?.type),
    ),
  );
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.paste(),
  );
  await expect.poll(() => app.page.evaluate(() => globalThis.pasted)).toBe('image/png');
});
