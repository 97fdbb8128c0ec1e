// Replaces an engine's scores with the results from endgame tables, so that a review marks each
// move that changes the result.
import { scoreOfExact, type ExactSource, type GameValue } from '../games/exact-result';
import type { Game } from '../games/game';
import { orientScore } from '../games/score';
import type { Decision, Verdict } from './game-comparison';

/** For the side that made the move. */
export interface ResultChange {
  readonly from: GameValue;
  readonly to: GameValue;
}

export interface ExactVerdicts {
  readonly verdicts: Verdict[];
  /** By the ply of the position before the move. */
  readonly changes: ReadonlyMap<number, ResultChange>;
}

export async function withExactResults(
  game: Game,
  decisions: readonly Decision[],
  searched: readonly Verdict[],
  tables: ExactSource | undefined,
): Promise<ExactVerdicts> {
  const verdicts = [...searched];
  const changes = new Map<number, ResultChange>();
  for (const [index, verdict] of searched.entries()) {
    const { ply, node, played } = decisions[index];
    const { exact, moves = [] } = (await tables?.lookUp(game, node.position)) ?? {};
    if (!exact || exact.isUncertain) continue;
    const resultOf = (move?: string): GameValue | undefined =>
      moves.find((known) => known.move === move)?.exact?.result;
    const { turn } = node.position;
    const own = verdict.score && orientScore(verdict.score, turn);
    const best = moves.find((known) => known.exact?.result === exact.result);
    const isSound = resultOf(verdict.moves[0]) === exact.result;
    verdicts[index] = {
      moves: isSound || !best ? verdict.moves : [best.move],
      score: orientScore(scoreOfExact(exact, own), turn),
      depth: verdict.depth,
    };
    const to = resultOf(played?.move);
    if (to && to !== exact.result) changes.set(ply, { from: exact.result, to });
  }
  return { verdicts, changes };
}
