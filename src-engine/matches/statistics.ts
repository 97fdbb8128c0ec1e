import { sum } from '../common/sum';

/** Counts of equally spaced outcomes, worst first: loss, draw and win, or the five scores of a pair. */
export type Counts = readonly number[];

export interface Estimate {
  /** The share of the points. */
  readonly score: number;
  readonly elo: number;
  /** Half of the 95% interval. Absent when `elo` is a bound. */
  readonly eloError?: number;
  /** After a clean sweep, `elo` is the least (`lower`) or the most that is 95% certain. */
  readonly eloBound?: 'lower' | 'upper';
  /** The likelihood of superiority, from 0 to 1. */
  readonly los: number;
  /** Normalized Elo: the lead in units of the results' spread. Absent if they are all alike. */
  readonly nElo?: number;
  readonly nEloError?: number;
}

export const Z_95 = 1.959963984540054;
export const NORMALIZED_SCALE = 800 / Math.LN10;
/** Abramowitz and Stegun's formula 7.1.26, which is good to seven places. */
const ERF_TERMS = [0.254829592, -0.284496736, 1.421413741, -1.453152027, 1.061405429];

function erf(x: number): number {
  const t = 1 / (1 + 0.3275911 * Math.abs(x));
  return (
    Math.sign(x) *
    (1 - sum(ERF_TERMS.map((term, power) => term * t ** (power + 1))) * Math.exp(-x * x))
  );
}

export function momentsOf(counts: Counts): { total: number; mean: number; variance: number } {
  const total = sum(counts);
  const expect = (of: (outcome: number) => number): number =>
    sum(counts.map((count, index) => count * of(index / (counts.length - 1)))) / total;
  const mean = expect((outcome) => outcome);
  return { total, mean, variance: expect((outcome) => (outcome - mean) ** 2) };
}

function eloOf(score: number): number {
  return 400 * Math.log10(score / (1 - score));
}

export function scoreOf(elo: number): number {
  return 1 / (1 + 10 ** (-elo / 400));
}

/** Whether enough of the games came in pairs for the statistics to rest on those. */
export function isPaired(games: Counts, pairs: Counts): boolean {
  return sum(pairs) * 4 > sum(games);
}

/** The spread comes from `pairs` where there are enough, since the two games of an opening are not independent. */
export function estimate(games: Counts, pairs: Counts = []): Estimate | undefined {
  const { total, mean: score } = momentsOf(games);
  if (total === 0) return undefined;
  if (score === 0 || score === 1) {
    const sign = 2 * score - 1;
    const elo = sign * eloOf(0.05 ** (1 / total));
    return {
      score,
      elo,
      eloBound: score === 1 ? 'lower' : 'upper',
      los: 0.5 + sign * (0.5 - 0.5 ** (total + 1)),
    };
  }
  const counts = sum(pairs) > 1 && isPaired(games, pairs) ? pairs : games;
  const spread = momentsOf(counts);
  const isVaried = spread.variance > 1e-12;
  // Results that are all alike do not make the estimate certain: the next one might differ by half.
  const variance = isVaried ? spread.variance : 0.25 / (spread.total + 1);
  const error = Math.sqrt(variance / spread.total);
  const edge = 0.25 / total;
  const [low, high] = [-Z_95, Z_95].map((z) =>
    eloOf(Math.min(1 - edge, Math.max(edge, score + z * error))),
  );
  const normalized = NORMALIZED_SCALE / Math.sqrt(((counts.length - 1) / 2) * variance);
  return {
    ...(isVaried && { nElo: normalized * (score - 0.5), nEloError: normalized * Z_95 * error }),
    score,
    elo: eloOf(score),
    eloError: (high - low) / 2,
    los: (1 + erf((score - 0.5) / error / Math.SQRT2)) / 2,
  };
}

type Figure = Pick<Estimate, 'elo' | 'eloError' | 'eloBound'>;

export const TOO_FEW = 'too few games';

/** After winning all of only a few games, the bound is negative, which would read as a loss. */
export function isBackwards({ elo, eloBound }: Figure): boolean {
  return eloBound !== undefined && (eloBound === 'lower' ? 1 : -1) * Math.round(elo) <= 0;
}

export function describeElo(figure: Figure): string {
  if (isBackwards(figure)) return TOO_FEW;
  const { elo, eloError = 0, eloBound } = figure;
  const signed = `${Math.round(elo) > 0 ? '+' : ''}${Math.round(elo)}`;
  return eloBound
    ? `${eloBound === 'lower' ? '≥' : '≤'} ${signed}`
    : `${signed} ± ${Math.round(eloError)}`;
}
