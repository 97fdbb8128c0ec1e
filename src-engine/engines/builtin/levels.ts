import type { Random } from '../../common/random';
import type { Game, Move } from '../../games/game';
import type { Score } from '../../games/score';
import type { Line } from '../engine';

/** A weak player looks less far ahead, and does not always take the best of what it sees. */
export interface Handicap {
  readonly depth: number;
  /** Without this it overlooks recaptures, as beginners do. */
  readonly quiesces: boolean;
  readonly candidates: number;
  /** A move that is worse by this share of a clear lead is e times less likely. */
  readonly temperature: number;
}

const ALL = 256;

const HANDICAPS: readonly Handicap[] = [
  { depth: 1, quiesces: false, candidates: ALL, temperature: 0.6 },
  { depth: 2, quiesces: false, candidates: ALL, temperature: 0.3 },
  { depth: 2, quiesces: true, candidates: ALL, temperature: 0.17 },
  { depth: 3, quiesces: true, candidates: 10, temperature: 0.12 },
  { depth: 4, quiesces: true, candidates: 8, temperature: 0.08 },
  { depth: 5, quiesces: true, candidates: 6, temperature: 0.05 },
  { depth: 7, quiesces: true, candidates: 4, temperature: 0.035 },
  { depth: 9, quiesces: true, candidates: 3, temperature: 0.02 },
  { depth: 11, quiesces: true, candidates: 2, temperature: 0.008 },
];

export const MAX_LEVEL = HANDICAPS.length + 1;

// prettier-ignore
const NAMES = [
  'Beginner', 'Very easy', 'Easy', 'Casual', 'Moderate',
  'Challenging', 'Hard', 'Very hard', 'Expert', 'Full strength',
];

export function levelName(level: number): string {
  return NAMES[Math.min(level, MAX_LEVEL) - 1];
}

/** By game, from the `ratings` benchmark, which must be run again when its search or weights change. */
const RATINGS: Partial<Record<string, readonly number[]>> = {
  chess: [300, 750, 1200, 1600, 1800, 2300, 2600, 2950, 3350, 3550],
};

/** On the scale of Stockfish's `UCI_Elo`, where it has been measured. */
export function levelRating(game: Game, level: number): number | undefined {
  return RATINGS[game.id]?.[level - 1];
}

/** The top level has no handicap. */
export function handicapOf(level: number): Handicap | undefined {
  return HANDICAPS[level - 1];
}

/**
 * As a multiple of `Game.clearLead`. A mate counts as more than any lead, and a nearer one as more
 * still.
 */
function worth(game: Game, score: Score | undefined): number {
  if (!score) return 0;
  if (score.kind !== 'mate') return Math.max(-20, Math.min(20, score.value / game.clearLead));
  return Math.sign(score.plies) * (100 - Math.abs(score.plies) / 2);
}

export function chooseMove(
  game: Game,
  lines: readonly Line[],
  { temperature }: Handicap,
  random: Random,
): Move {
  const worths = lines.map(({ score }) => worth(game, score));
  const best = Math.max(...worths);
  const weights = worths.map((value) => Math.exp((value - best) / temperature));
  let draw = random() * weights.reduce((sum, weight) => sum + weight);
  const chosen = lines.find((_, index) => (draw -= weights[index]) < 0) ?? lines[0];
  return chosen.moves[0];
}
