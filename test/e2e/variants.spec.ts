import { chessGames } from '../../src-engine/games/chess/games';
import { positionOf } from '../support/games';
import { expect, test } from './app';
import { expectLegalLines } from './cards';

test('every chess variant opens and analyses', async ({ launch }) => {
  const app = await launch();
  for (const game of chessGames) {
    await app.page.getByLabel('Variant').selectOption({ label: game.name });
    await app.button('Analyse').click();
    await expectLegalLines(app.card('Built-in'), game, positionOf(game, await app.position()));
    await app.button('Close tab').click();
  }
});

test('a piece is dropped from a pocket, and checks are counted', async ({ launch }) => {
  const app = await launch();
  await app.page.getByLabel('Variant').selectOption({ label: 'Crazyhouse' });
  await app.type('e4', 'd5', 'exd5', 'Qxd5');
  await expect(app.cell('white pawn pocket')).toHaveAccessibleName('white pawn pocket, 1');
  await app.drag('white pawn pocket', 'e4');
  await expect(app.currentMove).toHaveText('@e4');
  await app.menu('copyGame');
  await expect.poll(() => app.clipboard()).toContain('[Variant "Crazyhouse"]');

  await app.paste('[Variant "Three-check"]\n1. e4 d5 2. Bb5+ c6 3. Bxc6+ Bd7 4. Bxd7+');
  await expect(app.page.getByText('0 of 3 checks')).toHaveCount(2);
  await app.press('End');
  await expect(app.page.getByText('3 of 3 checks')).toBeVisible();
  await expect(app.page.getByText('White wins by three checks')).toBeVisible();
});
