import type { Outcome } from '../games/game';
import { rankScore, type Score } from '../games/score';
import type { Adjudication } from './plan';

/** `scores` has one entry for each move that the engines made, from side 0's view. */
export function adjudicate(
  { win, draw }: Adjudication,
  scores: readonly (Score | undefined)[],
  ply: number,
): Outcome | undefined {
  const holds = (plies: number, test: (value: number) => boolean): boolean =>
    scores.length >= plies &&
    scores.slice(-plies).every((score) => score && test(rankScore(score)));
  const reason = 'adjudication';
  if (win && holds(win.plies, (value) => value >= win.score)) return { winner: 0, reason };
  if (win && holds(win.plies, (value) => value <= -win.score)) return { winner: 1, reason };
  return draw && ply >= draw.fromPly && holds(draw.plies, (value) => Math.abs(value) <= draw.score)
    ? { reason }
    : undefined;
}
