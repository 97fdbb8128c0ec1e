import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { peer } from '../support/peers';
import { expect, test } from './app';

test('a reversi ending is proved, beside an engine that gives only a move', async ({ launch }) => {
  test.skip(!peer('gtp-rhino'), 'GRhino is not installed');
  const app = await launch();
  await app.paste('--XXXXX--OOOXX-O-OOOXXOX-OXOXOXXOXXXOXXX--XOXOXX-XXXOOO--OOOOO-- X');
  await expect(app.page.getByText('27 discs')).toBeVisible();
  await app.button('Add GRhino').click();
  await expect(app.card('Built-in')).toContainText(/\+18[^]*proven/);
  await expect(app.card('GRhino')).toContainText('gives only a move');
  await app.press('c');
  await expect(
    app.page.getByRole('list', { name: 'Changes of mind' }).getByRole('listitem'),
  ).toHaveText([/from depth \d/, /from [\d.]+ m?s/]);
  await app.click('g8');
  await expect(app.cell('g7')).toHaveAccessibleName('g7, black disc');
});

test('a pass is played, and a transcript warns before it drops a comment', async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'ending.txt');
  const text = 'O--OOOOX-OOOOOOXOOXXOOOXOOXOOOXXOOOOOOXX---OOOOX----O--X-------- X;a2b1c1\n';
  writeFileSync(path, text);
  const app = await launch(path);
  await app.press('End');
  await app.button('Pass').click();
  await app.button('Annotate').click();
  await app.page.getByRole('textbox', { name: 'Comment' }).fill('White is stuck');
  await app.answer('showSaveDialog', { filePath: join(folder, 'ending.pgn') });
  await app.press('ControlOrMeta+s');
  const dialog = app.page.getByRole('dialog');
  await expect(dialog).toContainText('cannot hold the comments');
  await app.button('Save As…', dialog).click();
  await expect(app.page.getByText('Saved ending.pgn')).toBeVisible();
  expect(readFileSync(join(folder, 'ending.pgn'), 'utf8')).toMatch(
    /Variant "Reversi"[^]*2\. c1 pass { White is stuck }/,
  );
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test("Kalah takes a size, and groups a turn's sowings", async ({ launch }) => {
  const app = await launch();
  await app.button('Kalah').click();
  await app.page.getByLabel('Pits').selectOption('4');
  await app.page.getByRole('combobox', { name: 'Seeds' }).selectOption('3');
  await app.button('Analyse').click();
  await expect(app.card('Built-in')).toContainText(/\+6[^]*proven/);
  await app.click('S2', 'S4', 'N1');
  await expect(app.cell('S0')).toHaveAccessibleName('S0, store with 2 seeds');
  await expect(app.moves.locator('.side').first().getByRole('button')).toHaveText(['2', '4']);
});
