// The whole way from a user's online games to a scheduled puzzle.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MockServices, onlineGame, onlineGames } from '../support/mock-services';
import { expect, test as base } from './app';
import { violations } from './axe';
import { trainerOf } from './trainer';

const MISSED_MATE = { moves: 'e4 e5 Qh5 Nc6 Bc4 Nf6 Qh3 d5', result: '0-1' };

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  mock: async ({}, use) => {
    const ann = [
      onlineGame('lichess', 'Ann', 0, MISSED_MATE),
      ...onlineGames('lichess', 'Ann', 2, 1),
    ];
    const mock = await MockServices.start({ lichess: { ann } });
    const { env } = process;
    process.env = { ...env, KIBITZER_SERVER: mock.url, no_proxy: '127.0.0.1', LICHESS_TOKEN: '' };
    await use(mock);
    process.env = env;
    await mock.close();
  },
});

test('downloads, reviews, reports, and schedules a puzzle from a mistake', async ({
  mock,
  launch,
}) => {
  test.slow();
  let app = await launch();
  const dialog = app.page.getByRole('dialog');
  await app.menu('downloadGames');
  await dialog.getByRole('textbox', { name: 'User name' }).fill('Ann');
  await app.button('Download', dialog).click();
  await expect(app.rows).toHaveCount(mock.users.lichess.ann.length);

  await app.menu('reviewGames');
  await expect(dialog.getByRole('combobox', { name: /^Games(?! at)/ })).toContainText(
    'All: 3 games',
  );
  await app.button('Start', dialog).click();
  const reviewing = app.page.getByRole('group', { name: 'Review of the games' });
  await expect(reviewing).toBeVisible();
  await expect(reviewing).toBeHidden({ timeout: 120_000 });

  await app.menu('playerReport');
  const totals = app.card('Player report').getByRole('group', { name: 'Totals' });
  await expect(app.card('Player report').getByRole('heading', { name: 'Ann' })).toBeVisible();
  await expect(app.button(/^Score/, totals)).toContainText('+1 =0 −2');
  await expect(totals).toContainText('in 3 reviewed');

  await app.tabs.getByRole('button').first().click();
  await app.menu('makePuzzles');
  await expect(dialog.getByRole('combobox', { name: 'Mistakes of' })).toHaveValue('Ann');
  const found = await violations(app, 'making puzzles');
  await app.button('Make puzzles', dialog).click();
  await expect(dialog.getByRole('status')).toContainText(/Made \d puzzle/, { timeout: 60_000 });
  await app.button('Solve now', dialog).click();

  const { feedback, asks } = trainerOf(app);
  await asks(1);
  await expect(feedback).toContainText('4. Qh3 was played. Find a better move for White.');
  await app.drag('h5', 'f7');
  await expect(feedback).toContainText('Solved');
  await expect(feedback).toContainText('Due again in 3 days');
  expect([...found, ...(await violations(app, 'solved'))]).toEqual([]);
  // Otherwise the round would go on at the next start.
  await app.button('All decks').click();
  await app.quit('Save');

  app = await launch();
  await expect(trainerOf(app).deck('My mistakes')).toContainText('1 scheduled, next in 3 days');
});

test("the puzzles just made come first, and a report makes its own player's", async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'missed mates.pgn');
  const scored = (moves, ...scores) =>
    moves.split(' ').map((move, ply) => (scores[ply] ? `${move} {[%eval ${scores[ply]}]}` : move));
  const game = (white, black, moves) =>
    `[White "${white}"]\n[Black "${black}"]\n\n${moves.join(' ')} *\n\n`;
  writeFileSync(
    path,
    game('Bob', 'Cy', scored('f3 e5 g4 a6', '-0.5', '-0.5', '#-1', '-0.5')) +
      game(
        'Ann',
        'Dee',
        scored('e4 e5 Bc4 Nc6 Qh5 Nf6 Qh3', '', '', '0.1', '0.1', '0.1', '#1', '0.1'),
      ) +
      game('Ann', 'Eve', ['d4']),
  );
  let app = await launch(path);
  const dialog = () => app.page.getByRole('dialog');
  async function make(then) {
    await app.button('Make puzzles', dialog()).click();
    await expect(dialog().getByRole('status')).toContainText('Made 1 puzzle', { timeout: 60_000 });
    await app.button(then, dialog()).click();
  }
  await expect(app.moves).toContainText('a6');
  await app.menu('makePuzzles');
  await dialog().getByRole('combobox', { name: 'Games' }).selectOption('current');
  await make('Later');

  await app.row('Dee').click();
  await app.page.getByRole('tab', { name: 'Review' }).click();
  await expect(app.page.getByRole('group', { name: 'Review' })).toContainText('3 moves unchecked');

  await app.menu('playerReport');
  await expect(app.card('Player report').getByRole('heading').first()).toHaveText('Ann');
  await app.menu('makePuzzles');
  await expect(dialog()).toContainText('1 game of missed mates.pgn');
  await make('Solve now');
  await expect(trainerOf(app).feedback).toContainText('4. Qh3 was played');
  await app.quit();

  app = await launch();
  await expect(app.tabs).toContainText('Report: Ann');
});
