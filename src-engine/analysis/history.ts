import type { Report } from '../engines/engine';
import type { Move } from '../games/game';
import type { Score } from '../games/score';

/** An engine's first choice at one moment of a search. */
export interface Sample {
  readonly timeMs: number;
  readonly depth: number;
  readonly move: Move;
  readonly score?: Score;
}

const MAX_SAMPLES = 400;

/** Adds a report if it differs from the last. Scores that are only bounds are skipped. */
export function withSample(
  history: readonly Sample[],
  { depth, timeMs, lines: [best] }: Report,
): readonly Sample[] {
  if (!best || best.bound) return history;
  const sample = { timeMs, depth: best.depth ?? depth, move: best.moves[0], score: best.score };
  const last = history.at(-1);
  const isRepeat = last && JSON.stringify({ ...last, timeMs }) === JSON.stringify(sample);
  return isRepeat ? history : [...history.slice(1 - MAX_SAMPLES), sample];
}

/** The first choice, and each sample at which it changed. */
export function changesOfMind(history: readonly Sample[]): Sample[] {
  return history.filter(({ move }, index) => move !== history[index - 1]?.move);
}
