import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasDisplay } from '../../src-engine/cli/launcher/open-app';
import { addMove, annotate } from '../../src-engine/records/edit';
import { formatFor } from '../../src-engine/records/formats';
import { newRecord } from '../../src-engine/records/new-record';
import { builtFile } from '../../src-engine/storage/package-files';
import { App } from '../e2e/app';
import { expectDepth } from '../e2e/cards';
import { openByCommand } from '../e2e/command';
import { gameOf, randomGame } from '../support/games';
import { inScratch, need } from './support';

const PLIES = 300;
const STEP_MS = 60;
const IDLE_MS = 10_000;

/** Every move has a score and a clock, and every fifth a glyph, a comment and a variation. */
function annotatedGame() {
  const game = gameOf('chess');
  const games = Array.from({ length: 20 }, (_, seed) => [...randomGame(game, seed, PLIES)]);
  let cursor = { record: newRecord(game), path: [] };
  for (const [ply, { position, move }] of games
    .find(({ length }) => length > PLIES)
    .slice(0, PLIES)
    .entries()) {
    const evaluation = {
      score: { kind: 'eval', value: Math.round(300 * Math.sin(ply / 9)) / 100 },
    };
    const notes =
      ply % 5 === 0 ? { glyphs: [2], comments: ['A sentence or so about this move.'] } : {};
    const next = annotate(addMove(cursor, move), {
      evaluation,
      clockMs: 600_000 - ply * 1000,
      ...notes,
    });
    const others =
      ply % 5 === 0
        ? [...randomGame(game, ply, 6, position)].flatMap((step) => step.move ?? [])
        : [];
    const { record } = (others[0] === move ? [] : others).reduce(addMove, {
      record: next.record,
      path: cursor.path,
    });
    cursor = { record, path: next.path };
  }
  return formatFor(game).write(cursor.record);
}

/** Processor time so far, in the hundredths of a second that Linux counts. */
function ticksOf(pids) {
  const fields = pids.map((pid) =>
    readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' '),
  );
  return fields.reduce((sum, each) => sum + Number(each[11]) + Number(each[12]), 0);
}

export async function* window() {
  need(hasDisplay() && process.platform === 'linux', 'Linux with a display');
  const folder = mkdtempSync(join(tmpdir(), 'kibitzer-'));
  writeFileSync(join(folder, 'long.pgn'), annotatedGame());
  const app = await App.launch(join(folder, 'home'), [join(folder, 'long.pgn')]);
  try {
    await app.moves.getByRole('button').first().waitFor();
    await app.press('l');
    await expectDepth(app.card('Built-in'), 5);
    const session = await app.page.context().newCDPSession(app.page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const scriptMs = async () =>
      1000 *
      (await session.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ScriptDuration',
      ).value;
    const times = [];
    for (let ply = 0, before = await scriptMs(); ply < PLIES; ply++) {
      await app.press('ArrowRight');
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
      const after = await scriptMs();
      times.push(after - before);
      before = after;
    }
    times.sort((a, b) => a - b);
    const at = (share) => `${times[Math.floor(PLIES * share)].toFixed(1)} ms`;
    yield [
      'script time a step, with an engine searching',
      `median ${at(0.5)}, 95th percentile ${at(0.95)}`,
    ];

    await app.press('l');
    await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
    const pids = [app.process.pid, ...app.children().map(({ pid }) => pid)];
    const [ticks, script] = [ticksOf(pids), await scriptMs()];
    await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
    yield [
      `idle for ${IDLE_MS / 1000} s`,
      `${((await scriptMs()) - script).toFixed(1)} ms of script, ${10 * (ticksOf(pids) - ticks)} ms in all processes`,
    ];
  } finally {
    await app.kill();
    rmSync(folder, { recursive: true });
  }
}

const STARTS = 9;
const UNDISTURBED_MS = 2500;

/** Through the `kibitzer` command. Playwright joins late, as joining would slow the start. */
async function timeStart(home) {
  const began = Date.now();
  const { page, close } = await openByCommand(
    builtFile('main', 'cli.cjs'),
    { ...process.env, KIBITZER_HOME: home },
    { afterMs: UNDISTURBED_MS },
  );
  try {
    await page.locator('[data-cell="e2"]').waitFor();
    // The page is empty until it is drawn whole.
    const paintedAt = await page.evaluate(
      () =>
        performance.timeOrigin +
        performance.getEntriesByName('first-contentful-paint')[0].startTime,
    );
    const asked = performance.now();
    await page.keyboard.press('l');
    await page.waitForFunction(() =>
      document.querySelector('[aria-label="Built-in"] li')?.textContent.includes('1.'),
    );
    return [paintedAt - began, performance.now() - asked];
  } finally {
    await close();
  }
}

export async function* launch() {
  need(hasDisplay(), 'a display');
  const times = [];
  for (let start = 0; start < STARTS; start++) times.push(await inScratch(timeStart));
  for (const [at, measure] of [
    'from the command to a board',
    'from asking to the first line',
  ].entries()) {
    const sorted = times.map((each) => each[at] / 1000).sort((a, b) => a - b);
    yield [
      measure,
      `median ${sorted[STARTS >> 1].toFixed(2)} s, slowest ${sorted.at(-1).toFixed(2)} s`,
    ];
  }
}
