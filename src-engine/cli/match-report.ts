import { appendFile, stat } from 'node:fs/promises';
import { makeCsv } from '../analysis/csv';
import { ENDINGS, type Ending } from '../matches/result';
import type { Standing, Summary } from '../matches/scoreboard';
import { describeElo } from '../matches/statistics';
import { causeOf } from '../storage/file-errors';
import { count, plural, printResult, type OutputArguments } from './output';

export interface ReportArguments extends OutputArguments {
  readonly csv?: string;
}

export const CSV_OPTION = ['--csv <file>', 'append a summary row to this file'] as const;

function fieldsOf({
  estimate,
  meanMoveMs = NaN,
  meanMoveNodes = NaN,
  ...counts
}: Standing): object {
  const { score = null, elo = null, eloError = null, eloBound = null, los = null } = estimate ?? {};
  return { ...counts, score, elo, eloError, eloBound, los, meanMoveMs, meanMoveNodes };
}

export function describeStanding({ engine, wins, losses, draws, estimate }: Standing): string {
  const figures = estimate
    ? `, ${(estimate.score * 100).toFixed(1)}%, Elo ${describeElo(estimate)}`
    : '';
  return `${engine}: +${wins} -${losses} =${draws}${figures}`;
}

function describe({ games, meanPlies = 0, endings, standings, sprt }: Summary): string[] {
  const [{ estimate, pairs }] = standings;
  const ends = Object.entries(endings).map(
    ([ending, times]) => `${times} ${ending === 'crash' ? ending : ENDINGS[ending as Ending]}`,
  );
  return [
    ...standings.map((standing) => {
      const { meanMoveMs, meanMoveNodes } = standing;
      const nodes = meanMoveNodes ? ` and ${count(meanMoveNodes)} nodes` : '';
      return (
        describeStanding(standing) +
        (meanMoveMs === undefined ? '' : `; ${meanMoveMs.toFixed(1)} ms${nodes} a move`)
      );
    }),
    ...(estimate
      ? [`Likelihood that ${standings[0].engine} is stronger: ${(estimate.los * 100).toFixed(1)}%`]
      : []),
    ...(pairs.some(Boolean)
      ? [`Its pairs with 0, ½, 1, 1½ and 2 points: ${pairs.join(', ')}`]
      : []),
    `${plural(games, 'game')} of ${meanPlies.toFixed(1)} plies on average${games > 0 ? `; endings: ${ends.join(', ')}` : ''}`,
    ...(sprt
      ? [
          `SPRT: LLR ${sprt.llr.toFixed(2)} (${sprt.lower.toFixed(2)}, ${sprt.upper.toFixed(2)}), ${sprt.accepted ? `${sprt.accepted} accepted` : 'undecided'}`,
        ]
      : []),
  ];
}

async function appendRow(
  path: string,
  game: string,
  { games, meanPlies, standings: [first, ...others] }: Summary,
): Promise<void> {
  const { engine, wins, losses, draws, estimate, meanMoveMs, meanMoveNodes } = first;
  const { score, elo, eloError, eloBound, los } = estimate ?? {};
  const opponents = others.map((other) => other.engine).join(' / ');
  const row = {
    date: new Date().toISOString(),
    game,
    engine,
    opponents,
    games,
    wins,
    losses,
    draws,
    score,
    elo,
    eloError,
    eloBound,
    los,
    meanPlies,
    meanMoveMs,
    meanMoveNodes,
  };
  const cells = Object.values(row).map((value) =>
    typeof value === 'number' ? Number(value.toFixed(4)) : value,
  );
  const isNew = !(await stat(path).catch(() => undefined))?.size;
  await appendFile(path, makeCsv(isNew ? [Object.keys(row), cells] : [cells])).catch(
    (error: unknown) => {
      throw new Error(`cannot write ${path}: ${causeOf(error)}`);
    },
  );
}

/** The first engine's figures stand at the top of the JSON. */
export async function reportMatch(
  options: ReportArguments,
  game: string,
  summary: Summary,
): Promise<void> {
  const { standings, games, meanPlies = null, endings, sprt } = summary;
  const json = {
    ...fieldsOf(standings[0]),
    games,
    meanPlies,
    endings,
    sprt: sprt ? { ...sprt, accepted: sprt.accepted ?? null } : null,
    standings: standings.map(fieldsOf),
  };
  printResult(options, json, () => describe(summary));
  if (options.csv !== undefined) await appendRow(options.csv, game, summary);
}
