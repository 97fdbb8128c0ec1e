import { expect } from './app';

/** Starts a game from the New game dialog. `choices` are options' labels, by their fields' names. */
export async function startGame(app, choices = {}) {
  await app.button('Play').click();
  for (const [name, label] of Object.entries(choices))
    await app.page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  await app.button('Start').click();
  await expect(statusOf(app)).not.toHaveText('Starting…');
}

export const statusOf = (app) => app.card('Game').getByRole('heading');

export const panel = (app, name) => app.page.getByRole('tab', { name, exact: true }).click();

export async function review(app) {
  await panel(app, 'Review');
  await app.page.getByRole('combobox', { name: 'Time a move' }).selectOption({ index: 0 });
  await app.button(/^(Start review|Review again)$/).click();
  await expect(app.button('Cancel')).toBeVisible();
  await expect(app.button('Review again')).toBeVisible({ timeout: 60_000 });
}

/** The built-in engine against itself, on two boards. */
export async function startMatch(app, game, games, clock) {
  const field = (name) => app.page.getByRole('combobox', { name, exact: true });
  await app.button('Match').click();
  await field('Game').selectOption({ label: game });
  await field('Engine 2').selectOption({ label: 'Built-in' });
  await app.page.getByLabel('Limit of engine 1').fill(clock);
  await app.page.getByLabel('Games per pairing').fill(String(games));
  await app.page.getByLabel('Games at once').fill('2');
  await app.button('Start').click();
}
