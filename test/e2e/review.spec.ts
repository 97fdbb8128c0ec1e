import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app';
import { panel, review } from './playing';

test('a review is cancelled, done twice, saved, reopened and retried', async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'game.pgn');
  writeFileSync(
    path,
    '[White "Ann"]\n[Black "Bob"]\n\n1. e4 e5 2. Bc4 Nc6 3. Qh5 Nf6 4. Qxf7# 1-0\n',
  );
  const first = await launch(path);
  await expect(first.moves).toContainText('Qxf7#');
  await panel(first, 'Review');
  await first.page.getByRole('combobox', { name: 'Time a move' }).selectOption({ index: 2 });
  await first.button('Start review').click();
  await first.button('Cancel').click();
  await expect(first.button('Start review')).toBeVisible();
  await expect(first.button('Save')).toBeDisabled();
  await review(first);
  await review(first);
  const summary = await first.page.getByRole('table', { name: 'Summary' }).innerText();
  expect(summary).toMatch(/Accuracy\s+\d+%\s+\d+%[^]*Blunders\s+0\s+1/);
  await first.button('Save').click();
  await expect.poll(() => readFileSync(path, 'utf8').match(/Blunder\./g)).toHaveLength(1);
  await expect(first.button('Save')).toBeDisabled();
  await first.quit();

  const app = await launch(path);
  await expect(app.button(/^Nf6\s*\?\?/, app.moves)).toBeVisible();
  const graph = app.page.getByRole('img', { name: 'Evaluation graph' });
  const { width, height } = await graph.boundingBox();
  await graph.click({ position: { x: width - 12, y: height / 2 } });
  await expect(app.currentMove).toHaveText('Qxf7#');
  await panel(app, 'Review');
  expect(await app.page.getByRole('table', { name: 'Summary' }).innerText()).toBe(summary);

  await app.button('Retry my mistakes as Black').click();
  const retry = app.card('Retry');
  while (!(await retry.innerText()).includes('Nf6')) await app.button('Skip').click();
  for (const [move, answer] of [
    ['Nf6', 'what was played'],
    ['a6', 'a6 is a blunder'],
    ['Qe7', /Qe7 is (good|the best)/],
  ]) {
    await app.type(move);
    await expect(retry.getByRole('status')).toContainText(answer);
  }
  await app.button('Back to the game').click();
  await expect(app.button('Save')).toBeDisabled();
});

test('R reviews a game, and only shows a review that it has', async ({ launch }) => {
  const app = await launch();
  for (const move of ['f3', 'e5']) await app.type(move);
  await app.menu('review');
  await expect(app.button('Review again')).toBeVisible();
  await panel(app, 'Tags');
  await app.menu('review');
  await expect(app.page.getByRole('table', { name: 'Summary' })).toBeVisible();
  expect(await app.button('Cancel').count()).toBe(0);
});

test("R leaves lichess's marks alone, and the chosen pace is kept", async ({ launch, folder }) => {
  const path = join(folder, 'game.pgn');
  writeFileSync(path, '1. f3 e5 2. g4?? { (-0.7 → Mate in 1) Blunder. Nc3 was best. } Qh4# 0-1\n');
  const pace = (app) => app.page.getByRole('combobox', { name: 'Time a move' });
  const first = await launch(path);
  await expect(first.moves).toContainText('Qh4#');
  await first.press('r');
  await expect(first.page.getByText('has the marks of a review')).toBeVisible();
  await pace(first).selectOption({ label: 'Quick, 0.1 s' });
  await expect(first.button('Save')).toBeDisabled();
  await first.quit();

  const app = await launch(path);
  await panel(app, 'Review');
  await expect(pace(app)).toHaveValue('100');
  await app.button('Start review').click();
  await expect(app.page.getByText('The review replaced 1 earlier evaluation.')).toBeVisible();
});
