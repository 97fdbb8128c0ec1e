import { expect, test } from './app';
import { startMatch } from './playing';

const finished = (app) =>
  app.page.getByRole('list', { name: 'Finished games' }).getByRole('button');

test('a match is watched, paused, killed, resumed, and one of its games opened', async ({
  launch,
}) => {
  const first = await launch();
  await startMatch(first, 'Kalah', 12, '0.3+0.08');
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

  const app = await launch();
  await app.button('Match').click();
  await app.button(/Built-in #1 – Built-in #2/).click();
  await expect.poll(() => finished(app).count()).toBeGreaterThanOrEqual(before);
  await app.button('Resume').click();
  await expect(app.card('Match')).toContainText(/12 of 12 games\s*Finished/, { timeout: 60_000 });
  await expect(finished(app)).toHaveCount(12);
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
