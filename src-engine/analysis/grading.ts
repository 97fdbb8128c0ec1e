import { forcedSign } from '../games/exact-result';
import type { Game } from '../games/game';
import { familyOf } from '../games/registry';
import { winningChances, type Score } from '../games/score';

export const GRADES = ['Inaccuracy', 'Mistake', 'Blunder'] as const;
export type Grade = (typeof GRADES)[number];

export const GRADE_GLYPHS: Readonly<Record<Grade, number>> = {
  Inaccuracy: 6,
  Mistake: 2,
  Blunder: 4,
};

/**
 * Lichess's figures: scores are capped at ten pawns, and beyond seven a missed mate is graded less
 * harshly.
 */
const CEILING = 10;
const DECIDED = 7;
const ACCURACY = {
  scale: 103.1668100711649,
  decay: 0.04354415386753951,
  offset: 1 - 3.166924740191411,
};

const within = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

/** In the game's unit. */
export function boundedValue(game: Game, score: Score): number {
  if (score.kind === 'mate') return Math.sign(score.plies) * CEILING;
  return game.isCounted ? score.value : within(score.value, -CEILING, CEILING);
}

export function winPercent(game: Game, score: Score): number {
  return 50 + 50 * winningChances(game, { kind: 'eval', value: boundedValue(game, score) });
}

/** `lead` is how far the game is decided in any case. */
function mateGrade(lead: number): Grade {
  return lead >= CEILING ? 'Inaccuracy' : lead > DECIDED ? 'Mistake' : 'Blunder';
}

/** Both scores are from the mover's view. */
export function gradeOf(game: Game, before: Score, after: Score): Grade | undefined {
  // A table's win is as sure as a mate, so going from one to the other loses nothing.
  if (forcedSign(before) !== 0 && forcedSign(before) === forcedSign(after)) return undefined;
  if (before.kind === 'mate') {
    if (before.plies < 0) return undefined;
    if (after.kind !== 'mate') return mateGrade(after.value);
    return after.plies < 0 ? 'Blunder' : undefined;
  }
  if (after.kind === 'mate') return after.plies < 0 ? mateGrade(-before.value) : undefined;
  const loss = game.isCounted
    ? before.value - after.value
    : winningChances(game, before) - winningChances(game, after);
  if (loss <= 0) return undefined;
  const { gradeLosses } = familyOf(game);
  return GRADES.findLast((_, index) => loss >= gradeLosses[index]);
}

/** From the mover's drop in Win%. */
export function moveAccuracy(drop: number): number {
  return drop <= 0
    ? 100
    : within(ACCURACY.scale * Math.exp(-ACCURACY.decay * drop) + ACCURACY.offset, 0, 100);
}

/** A weight for a move: how much the game swings around it. `percents` has one entry more than there are moves. */
export function volatility(percents: readonly number[], move: number): number {
  const size = within(Math.floor((percents.length - 1) / 10), 2, 8);
  const start = Math.max(0, move + 2 - size);
  const end = Math.min(percents.length, start + size);
  let [sum, squares] = [0, 0];
  for (let at = start; at < end; at++) sum += percents[at];
  const middle = sum / (end - start);
  for (let at = start; at < end; at++) squares += (percents[at] - middle) ** 2;
  return within(Math.sqrt(squares / (end - start)), 0.5, 12);
}

/** The average of a weighted and a harmonic mean. */
export function gameAccuracy(moves: readonly { accuracy: number; weight: number }[]): number {
  let [weighted, weights, inverses] = [0, 0, 0];
  for (const { accuracy, weight } of moves) {
    weighted += accuracy * weight;
    weights += weight;
    inverses += 1 / Math.max(1, accuracy);
  }
  const { length } = moves;
  return (weighted / length / (weights / length) + 1 / (inverses / length)) / 2;
}
