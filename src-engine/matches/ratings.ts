// Ratings for three or more engines: the Bradley–Terry model, fitted to all results by maximum
// likelihood, with a draw as half a win. Unlike Elo against the field, it allows for who met whom.
import { sum } from '../common/sum';
import { Z_95, type Counts } from './statistics';

export interface Rating {
  readonly engine: string;
  /** The engines' mean is zero. */
  readonly elo: number;
  /** Half of the 95% interval. */
  readonly eloError: number;
}

/** All games between two engines, from the view of the first. */
export interface Meeting {
  readonly engine: string;
  readonly opponent: string;
  /** Losses, draws and wins in games that belong to no pair. */
  readonly singles: Counts;
  readonly pairs: Counts;
}

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly games: number;
  readonly points: number;
  readonly meeting: Meeting;
}

type Matrix = number[][];

const ELO_PER_LOGIT = 400 / Math.LN10;
const MOST_STEPS = 200;
const SETTLED = 1e-9;

const pointsOf = (counts: Counts): number => sum(counts.map((count, half) => (count * half) / 2));
const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, value, index) => total + value * b[index], 0);

function reachesAll(size: number, links: readonly (readonly [number, number])[]): boolean {
  const reached = new Set([0]);
  for (const at of reached) for (const [from, to] of links) if (from === at) reached.add(to);
  return reached.size === size;
}

/** Gauss–Jordan elimination, which needs no pivoting since the matrix is positive definite. */
function inverseOf(matrix: Matrix): Matrix {
  const rows = matrix.map((row, at) => [...row, ...row.map((_, index) => Number(index === at))]);
  for (const at of rows.keys()) {
    const scale = rows[at][at];
    const pivot = rows[at].map((value) => value / scale);
    for (const [index, row] of rows.entries())
      rows[index] =
        index === at ? pivot : row.map((value, column) => value - row[at] * pivot[column]);
  }
  return rows.map((row) => row.slice(rows.length));
}

/**
 * The squared residuals of the points between two engines. The two games of a pair count as one
 * result.
 */
function scatterOf({ singles, pairs }: Meeting, expected: number): number {
  const squares = (counts: Counts, games: number): number =>
    sum(counts.map((count, half) => count * (half / 2 - games * expected) ** 2));
  // Results that are all alike do not make a rating certain: the next might differ by half a point a game.
  return Math.max(squares(singles, 1) + squares(pairs, 2), sum(pairs) > 0 ? 1 : 0.25);
}

/** Best first. There are none unless games link every engine to the others. */
export function fitRatings(engines: readonly string[], meetings: readonly Meeting[]): Rating[] {
  const size = engines.length;
  const played = meetings.map((meeting): Edge => ({
    from: engines.indexOf(meeting.engine),
    to: engines.indexOf(meeting.opponent),
    games: sum(meeting.singles) + 2 * sum(meeting.pairs),
    points: pointsOf(meeting.singles) + pointsOf(meeting.pairs),
    meeting,
  }));
  const scoredOn = played.flatMap(({ from, to, games, points }) => [
    ...(points > 0 ? [[from, to] as const] : []),
    ...(points < games ? [[to, from] as const] : []),
  ]);
  const concededTo = scoredOn.map(([from, to]) => [to, from] as const);
  if (!reachesAll(size, [...scoredOn, ...concededTo])) return [];
  // Engines that won every game against the rest would be infinitely strong, but for an added draw.
  const isFinite = reachesAll(size, scoredOn) && reachesAll(size, concededTo);
  const edges = isFinite
    ? played
    : played.map((edge) => ({ ...edge, games: edge.games + 1, points: edge.points + 0.5 }));

  let strengths = engines.map(() => 0);
  const expectedIn = ({ from, to }: Edge): number =>
    1 / (1 + Math.exp(strengths[to] - strengths[from]));
  let inverse: Matrix = [];
  for (let step = 0; step < MOST_STEPS; step++) {
    // Only differences are known. The constant in every cell holds the mean at zero.
    const information = engines.map(() => engines.map(() => 1 / size));
    const surplus = engines.map(() => 0);
    for (const edge of edges) {
      const { from, to, games, points } = edge;
      const expected = expectedIn(edge);
      for (const [own, other, sign] of [
        [from, to, 1],
        [to, from, -1],
      ]) {
        information[own][own] += games * expected * (1 - expected);
        information[own][other] -= games * expected * (1 - expected);
        surplus[own] += sign * (points - games * expected);
      }
    }
    inverse = inverseOf(information);
    const changes = inverse.map((row) => dot(row, surplus));
    const largest = Math.max(...changes.map(Math.abs));
    // Newton's method, in steps too short to overshoot.
    strengths = strengths.map((value, index) => value + changes[index] / Math.max(1, largest));
    if (largest < SETTLED) break;
  }

  // The sandwich estimate, since draws and paired openings scatter less than the model assumes.
  const scatters = edges.map((edge) => scatterOf(edge.meeting, expectedIn(edge)));
  return engines
    .map((engine, index) => {
      const weights = edges.map(({ from, to }) => (inverse[index][from] - inverse[index][to]) ** 2);
      return {
        engine,
        elo: ELO_PER_LOGIT * strengths[index],
        eloError: ELO_PER_LOGIT * Z_95 * Math.sqrt(dot(weights, scatters)),
      };
    })
    .sort((a, b) => b.elo - a.elo);
}
