// A main line as its scores and clocks alone, and how each side played in it. A game's review and
// a player's report both grade this, so that they agree.
import type { Game, Side } from '../games/game';
import { orientScore, scoreOfOutcome, type Score } from '../games/score';
import { mainLine } from '../records/navigate';
import { NULL_MOVE, type GameRecord, type TreeNode } from '../records/record';
import {
  boundedValue,
  gameAccuracy,
  gradeOf,
  GRADES,
  moveAccuracy,
  volatility,
  winPercent,
  type Grade,
} from './grading';

export interface ScoredLine {
  /** For each move: who made it. */
  readonly sides: readonly Side[];
  /** The plies of the passes and null moves, which nobody chose. */
  readonly passes: readonly number[];
  /** For each move: the mover's time left after it. */
  readonly clocksMs: readonly (number | undefined)[];
  /** For the start and after each move, from side 0's view. */
  readonly scores: readonly (Score | undefined)[];
}

export interface GradedMove {
  /** From 0. */
  readonly ply: number;
  readonly side: Side;
  /** From the mover's view. */
  readonly before: Score;
  readonly after: Score;
  /** In the game's unit. */
  readonly loss: number;
  readonly grade?: Grade;
  /** From 0 to 100, and how much it counts in the game's accuracy. */
  readonly accuracy: number;
  readonly weight: number;
}

export interface SideReview {
  /** From 0 to 100. Games that end in a count have none, since no curve is known for them. */
  readonly accuracy?: number;
  readonly meanLoss?: number;
  /** In the order of the grades. */
  readonly counts: readonly number[];
}

/** The score of a game that has ended here, from side 0's view. */
export function endScore(game: Game, { position, children }: TreeNode): Score | undefined {
  const outcome = children.length === 0 ? game.outcome(position) : undefined;
  return outcome && scoreOfOutcome(outcome);
}

export function scoredLineOf({ game, root }: GameRecord): ScoredLine {
  const moves = mainLine(root);
  const nodes = [root, ...moves];
  return {
    sides: moves.map((_, ply) => nodes[ply].position.turn),
    passes: moves.flatMap(({ move }, ply) => (move === NULL_MOVE || move === game.pass ? ply : [])),
    clocksMs: moves.map(({ clockMs }) => clockMs),
    scores: nodes.map((node) => endScore(game, node) ?? node.evaluation?.score),
  };
}

/** Whether a review has nothing to add. Lichess leaves the start without a score. */
export function isFullyScored({ scores }: ScoredLine): boolean {
  return scores.every((score, ply) => score || ply === 0);
}

/**
 * The moves that lack a score before or after them. The first move does not count just because the
 * start has no score.
 */
export function countUnjudged({ scores, passes, sides }: ScoredLine): number {
  const isJudged = (ply: number): unknown => scores[ply + 1] && (scores[ply] || ply === 0);
  return sides.filter((_, ply) => !passes.includes(ply) && !isJudged(ply)).length;
}

/** Absent unless at least half of the game's moves have a score before and after them. */
export function gradeSide(
  game: Game,
  { sides, passes, scores }: ScoredLine,
  side: Side,
): { moves: GradedMove[]; summary: SideReview } | undefined {
  const percents: number[] = [];
  const own: { ply: number; index: number; before: Score; after: Score }[] = [];
  for (let ply = 0; ply < sides.length; ply++) {
    const from = scores[ply];
    const to = scores[ply + 1];
    if (!from || !to || passes.includes(ply)) continue;
    if (percents.length === 0) percents.push(winPercent(game, from));
    const index = percents.push(winPercent(game, to)) - 2;
    if (sides[ply] === side)
      own.push({ ply, index, before: orientScore(from, side), after: orientScore(to, side) });
  }
  if (percents.length === 0 || (percents.length - 1) * 2 < sides.length) return undefined;

  const counts = GRADES.map(() => 0);
  let losses = 0;
  const moves = own.map(({ ply, index, before, after }): GradedMove => {
    const loss = Math.max(0, boundedValue(game, before) - boundedValue(game, after));
    const grade = gradeOf(game, before, after);
    const accuracy = moveAccuracy(winPercent(game, before) - winPercent(game, after));
    losses += loss;
    if (grade) counts[GRADES.indexOf(grade)]++;
    return { ply, side, before, after, loss, grade, accuracy, weight: volatility(percents, index) };
  });
  if (moves.length === 0) return { moves, summary: { counts } };
  const accuracy = game.isCounted ? undefined : gameAccuracy(moves);
  return { moves, summary: { counts, meanLoss: losses / moves.length, accuracy } };
}
