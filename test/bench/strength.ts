// Matches against rivals, on one thread each and from paired openings.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { openEngine } from '../../src-engine/engines/open';
import { games as allGames } from '../../src-engine/games/registry';
import { builtinOpenings, readOpenings } from '../../src-engine/matches/openings';
import { USUAL_MAX_PLIES } from '../../src-engine/matches/plan';
import { Match } from '../../src-engine/matches/runner';
import { formatFor } from '../../src-engine/records/formats';
import { mainLine } from '../../src-engine/records/navigate';
import { gameOf } from '../support/games';
import { readingsOf } from '../support/readings';
import { corpusFile, inScratch, millions, need, scanAt, using } from './support';

const OURS = { kind: 'builtin', name: 'Kibitzer' };
const BLITZ = { timeControl: { initialMs: 5000, incrementMs: 50 } };
const TENTH = { limits: { timeMs: 100 } };
const CHESS_ADJUDICATION = {
  win: { score: 7, plies: 6 },
  draw: { score: 0.08, plies: 16, fromPly: 80 },
};

/** With `--out`, the games stay in that folder, and a second run goes on from them. */
function play(id, entrants, { out, games = 200, concurrency = 1 }, rules = {}) {
  const game = gameOf(id);
  return inScratch(async (scratch) => {
    if (out) mkdirSync(out, { recursive: true });
    const path = join(out ?? scratch, `${id} ${entrants[1].name}.${formatFor(game).extensions[0]}`);
    const openings = await builtinOpenings(game);
    const plan = { game: id, entrants, games: Number(games), openings, seed: 1 };
    const match = new Match(
      { ...plan, maxPlies: USUAL_MAX_PLIES, adjudication: {}, ...rules },
      { launch: openEngine, concurrency: Number(concurrency), out: { path } },
    );
    await match.recover();
    await match.run();
    return { ...match.scoreboard.summary, readings: await readingsOf(path) };
  });
}

function describe({ standings: [{ wins, losses, draws, estimate }], endings }) {
  const percent = (elo) => (100 / (1 + 10 ** (-elo / 400))).toFixed(0);
  const { score, elo, eloError } = estimate;
  const interval = eloError
    ? `${percent(elo - eloError)} to ${percent(elo + eloError)}`
    : `beyond ${percent(elo)}`;
  const forfeits = Object.entries(endings)
    .filter(([ending]) => !['rules', 'adjudication', 'limit'].includes(ending))
    .map(([ending, count]) => `; ${count} ended by ${ending}`);
  return `+${wins} −${losses} =${draws}, ${(100 * score).toFixed(1)}% (${interval})${forfeits.join('')}`;
}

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

export async function* scan(settings) {
  const entrants = [OURS, { ...scanAt(settings.scan), name: 'Scan' }];
  const summary = await play(
    'international',
    entrants.map((spec) => ({ ...spec, ...TENTH })),
    settings,
  );
  yield ['international at 0.1 s a move against Scan', describe(summary)];
  yield ['mean time a move', paces(summary)];
}

/** GRhino searches to a fixed depth, so a short match first finds the time that this takes. */
export async function* grhino(settings) {
  const command = need(settings.grhino, '--grhino PATH');
  const rival = { kind: 'gtp', name: 'GRhino', command, args: ['-l', '5', '-b', '0'] };
  const trial = await play(
    'reversi',
    [
      { ...OURS, ...TENTH },
      { ...rival, name: 'GRhino trial' },
    ],
    { ...settings, games: 2 },
  );
  const timeMs = Math.round(trial.standings[1].meanMoveMs);
  const summary = await play('reversi', [{ ...OURS, limits: { timeMs } }, rival], settings);
  const margins = summary.readings.map(({ record: { game, root, tags } }) => {
    const isFirst = tags.some(([name, value]) => name === game.sides[0] && value === OURS.name);
    return game.outcome(mainLine(root).at(-1).position).margin * (isFirst ? 1 : -1);
  });
  yield [`reversi at up to ${timeMs} ms a move against GRhino's level 5`, describe(summary)];
  yield ['mean disc margin', (margins.reduce((a, b) => a + b) / margins.length).toFixed(1)];
  yield ['mean time a move', paces(summary)];
}

/** Rounded, so that a run that goes on from earlier games is likely to find the same number. */
function nodesInATenth(game) {
  return using(OURS, async (engine) => {
    const counts = [];
    await engine.newGame(game.id);
    for (const { position, moves } of (await builtinOpenings(game)).slice(0, 21))
      counts.push((await engine.search({ game: game.id, position, moves, ...TENTH })).nodes);
    return Number((counts.slice(1).reduce((a, b) => a + b) / 20).toPrecision(2));
  });
}

export async function* variants(settings) {
  const command = need(settings.fairy, '--fairy PATH');
  const isPlayed = ({ family, id }) => family === 'chess' && !['chess', 'atomic'].includes(id);
  for (const game of allGames.filter(isPlayed)) {
    const nodes = Math.round((await nodesInATenth(game)) / 100);
    const rival = { kind: 'uci', name: 'Fairy-Stockfish', command, limits: { nodes } };
    const summary = await play(game.id, [{ ...OURS, ...TENTH }, rival], {
      ...settings,
      games: settings.games ?? 40,
    });
    const ours = millions(summary.standings[0].meanMoveNodes);
    yield [`${game.id} at 0.1 s (${ours} nodes) against ${nodes} nodes`, describe(summary)];
  }
}
