import { codecOf } from '../../src-engine/engines/builtin/codecs';
import type { Game } from '../../src-engine/games/game';

/**
 * The kernel points over which the odds of winning grow by a factor of e. Errors are measured in
 * chances, so that one in a decided position counts for little. Games that end in a count are
 * measured in points instead.
 */
export function spreadOf(game: Game): number | undefined {
  return game.isCounted ? undefined : (game.clearLead * codecOf(game).scale) / Math.log(3);
}

export function logistic(value: number): number {
  return 1 / (1 + Math.exp(-value));
}

/** In chances of winning where there is a `spread`, and otherwise in points. */
export function missOf(score: number, label: number, spread?: number): number {
  return spread ? logistic(score / spread) - logistic(label / spread) : score - label;
}
