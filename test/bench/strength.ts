// Matches against rivals, on one thread each and from paired openings.
import { dirname, join } from 'node:path';
import { STOCKFISH_LITE } from '../../src-engine/engines/spec';
import { TABLES_OPTION } from '../../src-engine/engines/tables/folders';
import { games as allGames } from '../../src-engine/games/registry';
import { readOpenings } from '../../src-engine/matches/openings';
import { mainLine } from '../../src-engine/records/navigate';
import { gameOf } from '../support/games';
import { CHESS_ADJUDICATION, describe, play } from './play';
import { corpusFile, need, scanAt } from './support';

const OURS = { kind: 'builtin', name: 'Kibitzer' };
const BLITZ = { timeControl: { initialMs: 5000, incrementMs: 50 } };
const TENTH = { limits: { timeMs: 100 } };

const paces = ({ standings }) =>
  standings.map(({ engine, meanMoveMs }) => `${engine} ${meanMoveMs.toFixed(0)} ms`).join(', ');

async function* blitz(name, rival, settings) {
  const openings = await readOpenings(corpusFile('epd', 'openings-balanced.epd'), gameOf('chess'));
  const entrants = [OURS, { kind: 'uci', name, ...rival }].map((spec) => ({ ...spec, ...BLITZ }));
  const summary = await play('chess', entrants, settings, {
    openings,
    adjudication: CHESS_ADJUDICATION,
  });
  yield [`chess at 5+0.05 against ${name}`, describe(summary)];
}

export function glaurung(settings) {
  const command = need(settings.glaurung, '--glaurung PATH');
  return blitz(
    'Glaurung',
    { command, options: { Threads: 1, OwnBook: false, Hash: 64 } },
    settings,
  );
}

export function lozza(settings) {
  const args = [need(settings.lozza, '--lozza PATH')];
  return blitz('Lozza', { command: process.execPath, args, options: { Hash: 64 } }, settings);
}

export function stockfish(settings) {
  const command = need(settings.stockfish, '--stockfish PATH');
  return blitz('Stockfish', { command, options: { Hash: 64 } }, settings);
}

export function lite(settings) {
  return blitz('Stockfish Lite', { ...STOCKFISH_LITE, options: { Hash: 64 } }, settings);
}

/** With `--tables`, Kibitzer alone has the endgame tables in that folder. */
export async function* scan({ tables, ...settings }) {
  const entrants = [
    { ...OURS, options: tables ? { [TABLES_OPTION]: tables } : {} },
    { ...scanAt(settings.scan), name: tables ? 'Scan against tables' : 'Scan' },
  ];
  const summary = await play(
    'international',
    entrants.map((spec) => ({ ...spec, ...TENTH })),
    settings,
  );
  yield ['international at 0.1 s a move against Scan', describe(summary)];
  yield ['mean time a move', paces(summary)];
}

/** Zebra searches to a fixed depth, so a short match first finds the time that this takes. */
export async function* zebra(settings) {
  const command = join(import.meta.dirname, 'zebra.mjs');
  const Path = join(dirname(need(settings.zebra, '--zebra PATH')), 'zebra');
  const at = (name, Depth) => ({ kind: 'module', name, command, options: { Path, Depth } });
  // At depth 1 nearly all of a move's time goes on starting the program, which must not count.
  const meanTimes = async (...entrants) =>
    (await play('reversi', entrants, { ...settings, games: 10 })).standings.map(
      ({ meanMoveMs }) => meanMoveMs,
    );
  const [, startMs] = await meanTimes(at('Zebra trial', 1), at('Zebra start', 1));
  const [ourMs, zebraMs] = await meanTimes({ ...OURS, ...TENTH }, at('Zebra trial', 12));
  // Solved and forced moves leave some of a limit unused, and it is the means that must be equal.
  const timeMs = Math.round(((zebraMs - startMs) * TENTH.limits.timeMs) / ourMs);
  const summary = await play(
    'reversi',
    [{ ...OURS, limits: { timeMs } }, at('Zebra', 12)],
    settings,
  );
  const margins = summary.readings.map(({ record: { game, root, tags } }) => {
    const isFirst = tags.some(([name, value]) => name === game.sides[0] && value === OURS.name);
    return game.outcome(mainLine(root).at(-1).position).margin * (isFirst ? 1 : -1);
  });
  yield [`reversi at up to ${timeMs} ms a move against Zebra at depth 12`, describe(summary)];
  yield ['mean disc margin', (margins.reduce((a, b) => a + b) / margins.length).toFixed(1)];
  yield ['mean time a move', `${paces(summary)}, of which ${startMs.toFixed(0)} ms to start`];
}

async function* variantMatches(ids, rival, settings) {
  const entrants = [OURS, { kind: 'uci', options: { Hash: 64 }, ...rival }].map((spec) => ({
    ...spec,
    ...TENTH,
  }));
  for (const id of ids) {
    const summary = await play(id, entrants, { ...settings, games: settings.games ?? 60 });
    yield [`${id} at 0.1 s a move`, `${describe(summary)}; ${paces(summary)}`];
  }
}

const VARIANTS = allGames.flatMap(({ family, id }) =>
  family === 'chess' && id !== 'chess' ? [id] : [],
);

export function variants(settings) {
  const rival = { name: 'Fairy-Stockfish', command: need(settings.fairy, '--fairy PATH') };
  // Version 11.1 lacks atomic chess.
  const ids = VARIANTS.filter((id) => id !== 'atomic');
  return variantMatches(ids, rival, settings);
}

export function multiVariant(settings) {
  const args = [join(import.meta.dirname, 'stockfish-mv.mjs'), need(settings.mv, '--mv FOLDER')];
  const rival = { name: 'Stockfish MV', command: process.execPath, args };
  return variantMatches(
    VARIANTS.filter((id) => id !== 'chess960'),
    rival,
    settings,
  );
}

/** Every game, or those of `--family`, against the build in the folder `--release`. */
export async function* release(settings) {
  const command = join(import.meta.dirname, 'release.mjs');
  const options = { Folder: need(settings.release, '--release FOLDER') };
  const entrants = [OURS, { kind: 'module', name: 'Release', command, options }].map((spec) => ({
    ...spec,
    limits: { timeMs: 10 },
  }));
  for (const { id, family } of allGames) {
    if (family !== (settings.family ?? family)) continue;
    const summary = await play(id, entrants, { ...settings, games: settings.games ?? 60 });
    yield [`${id} at 10 ms a move`, `${describe(summary)}; ${paces(summary)}`];
  }
}
