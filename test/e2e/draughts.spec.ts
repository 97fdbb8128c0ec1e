import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFile } from '../../src-engine/storage/package-files';
import { gameOf } from '../support/games';
import { expect, test } from './app';
import { expectDepth, expectLegalLines } from './cards';

test('a capture is entered by its end, step by step, or by choosing', async ({ launch }) => {
  const app = await launch();
  await app.paste('[GameType "21"]\n[FEN "W:W31:B26,27,18,19,1"]\n*');
  await expect(app.page.getByText('A capture is compulsory')).toBeVisible();
  await app.drag('31', '15');
  await app
    .button('31x22x15, taking 26, 18', app.page.getByRole('dialog', { name: 'Which move?' }))
    .click();
  await expect(app.currentMove).toHaveText('31x22x15');
  await app.press('ArrowLeft');
  await app.click('31', '24', '15');
  await expect(app.currentMove).toHaveText('1...31x24x15');
  await expect(app.cell('27')).toHaveAccessibleName('27, empty');
});

test('a guessed variant is shown, can be changed, and is saved', async ({ launch, folder }) => {
  const path = join(folder, 'club.pdn');
  const italian = '[Event "Roma"]\n[GameType "22"]\n1. 21-18   10-14 *\n';
  writeFileSync(path, `[Event "Club"]\n1. cd4 ba5 *\n\n${italian}`);
  const app = await launch(path);
  const choice = app.page.getByLabel('Games that name no variant');
  await expect(choice.locator('option:checked')).toHaveText('Russian (a guess)');
  await app.press('PageDown');
  await expect(app.page.getByRole('alert')).toContainText('Italian draughts is not supported');
  await app.press('PageUp');
  await expect(app.moves).toContainText('c3-d4');
  await choice.selectOption({ label: 'Brazilian' });
  await choice.blur();
  await app.press('End');
  await app.type('dc5', 'db4');
  await app.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(path, 'utf8'))
    .toContain(`[GameType "26"]\n[Result "*"]\n\n1. c3-d4 b6-a5 2. d4-c5 d6xb4 *\n\n${italian}`);
});

const scan = process.env.KIBITZER_SCAN;
const hub = scan
  ? { command: scan, args: '', name: /^Scan/ }
  : { command: process.execPath, args: `"${builtFile('main', 'cli.cjs')}" hub`, name: /^Kibitzer/ };

test('a Hub engine analyses beside the built-in one', async ({ launch }) => {
  const app = await launch();
  await app.button('Draughts').click();
  await app.answer('showMessageBox', { response: 1 });
  await app.button('Engines').click();
  await app.page.getByLabel('Program').fill(hub.command);
  await app.page.getByLabel('Arguments').fill(hub.args);
  await app.button('Add').click();
  await app.button('Use in this tab').click();
  for (const game of [gameOf('international'), gameOf('frisian')]) {
    if (game.id === 'frisian') {
      await app.page.getByLabel('Variant').selectOption({ label: game.name });
      await app.button('Analyse').click();
    }
    for (const card of [app.card('Built-in'), app.card(hub.name)]) {
      await expectDepth(card, 10);
      await expectLegalLines(card, game, game.start());
    }
    await expect(app.page.getByRole('meter')).toHaveCount(2);
  }
  await app.page.getByLabel('Variant').selectOption({ label: 'Russian' });
  await app.button('Analyse').click();
  await expect(app.card(hub.name)).toContainText('does not play Russian');
});
