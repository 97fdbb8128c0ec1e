import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../e2e/app';
import { violations } from '../e2e/axe';
import { expectDepth, fakeEngine, saveEngines } from '../e2e/cards';
import { panel, review, startGame, startMatch, statusOf } from '../e2e/playing';

test('no view has a serious accessibility fault', async ({ launch, folder }) => {
  test.slow();
  saveEngines(folder, [
    { name: 'Built-in', kind: 'builtin' },
    { name: 'Random', kind: 'random' },
    fakeEngine('crash'),
  ]);
  const app = await launch();
  const found = [];
  const check = async (view) => found.push(...(await violations(app, view)));
  for (const family of ['Draughts', 'Reversi', 'Kalah', 'Chess']) {
    await app.button(family).click();
    await check(family);
    await app.menu('setUp');
    await check(`${family} editor`);
    await app.press('Escape');
  }
  for (const dialog of ['newGame', 'newMatch', 'engines', 'settings', 'keys']) {
    await app.menu(dialog);
    await check(dialog);
    await app.press('Escape');
  }

  await app.button('Chess classics').click();
  await expect(app.moves).toContainText('Rd8#');
  await app.button('Analyse').click();
  await expectDepth(app.card('Built-in'), 8);
  await check('analysis');
  for (const dialog of ['whyNot', 'chooseMoves', 'analysisSettings']) {
    await app.menu(dialog);
    await check(dialog);
    await app.press('Escape');
  }
  await app.menu('toggleTable');
  await check('table');
  await app.menu('toggleTable');
  await app.button('Analyse').click();
  await app.button('Annotate').click();
  for (const name of ['Tags', 'Log', 'Compare']) {
    await panel(app, name);
    await check(name);
  }
  await panel(app, 'Explorer');
  await app.button("Filter the explorer's games").click();
  await expect(app.page.getByRole('table', { name: 'Top games' })).toBeVisible();
  await check('explorer');
  await app.menu('compareGame');
  await app.page.getByRole('spinbutton', { name: 'Budget' }).fill('10');
  await app.button('Compare game').click();
  await expect(app.button('Export CSV…')).toBeEnabled();
  await check('game comparison');
  writeFileSync(join(folder, 'one.epd'), '6k1/5ppp/8/8/8/8/8/R3K3 w - - dm 1;\n');
  await app.answer('showOpenDialog', { filePaths: [join(folder, 'one.epd')] });
  for (const name of ['Suite', 'Choose a suite…', 'Run suite']) await app.button(name).click();
  await expect(app.button('Export CSV…')).toBeEnabled();
  await check('suite');

  await review(app);
  await app.page.getByRole('table', { name: 'Marked moves' }).getByRole('button').first().click();
  await check('review');
  await app.button('Fold the tools').click();
  await check('reviewed moves');
  await panel(app, 'Review');
  await app.button('Retry my mistakes as Black').click();
  await check('retry');

  await app.answer('showSaveDialog', { filePath: join(folder, 'all.kdb') });
  writeFileSync(
    join(folder, 'two.pgn'),
    '[White "A"]\n\n1. e4 e5 *\n\n[White "A."]\n\n1. e4 e5 *\n',
  );
  await app.answer('showOpenDialog', { filePaths: [join(folder, 'two.pgn')] });
  await app.menu('newDatabase');
  await app.button('Import games…').click();
  await expect(app.rows).toHaveCount(2);
  for (const dialog of ['searchGames', 'manageDatabase', 'findDuplicates', 'makeBook']) {
    await app.menu(dialog);
    await check(dialog);
    await app.press('Escape');
  }

  await startGame(app, { 'Your clock': '5 min' });
  await check('play');
  await app.button('Resign').click();
  await check('question');
  await app.button('Resign', app.page.getByRole('dialog')).click();
  await expect(statusOf(app)).toContainText('resignation');
  await check('end');
  await startMatch(app, 'Kalah', 2, '0.2+0.01');
  await expect(app.card('Match')).toContainText('Finished');
  await check('match');
  expect(found).toEqual([]);
});
