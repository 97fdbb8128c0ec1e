import type { Engine, Line, SearchRequest } from '../engines/engine';
import { prepareSearch } from '../engines/request';
import type { Move, Position } from '../games/game';
import { negateScore, orientScore, scoreOfOutcome, type Score } from '../games/score';

/** A score from after a move, as its mover sees it. After an extra turn the view is the same. */
function scoreForMover(before: Position, after: Position, score: Score): Score {
  const own = after.turn === before.turn ? score : negateScore(score);
  return own.kind === 'mate' ? { kind: 'mate', plies: own.plies + Math.sign(own.plies) } : own;
}

/**
 * An engine's line for one given move. It searches the position after the move, since many engines
 * cannot keep to given moves, and some say that they do and do not.
 */
export async function examineMove(
  engine: Engine,
  request: SearchRequest,
  move: Move,
  signal?: AbortSignal,
): Promise<Line> {
  const { game, position } = prepareSearch(request);
  const after = game.play(position, move);
  const outcome = game.outcome(after);
  if (outcome) return { score: orientScore(scoreOfOutcome(outcome), position.turn), moves: [move] };
  const { depth, nodes, timeMs } = request.limits ?? {};
  const limits = { depth: depth && Math.max(1, depth - 1), nodes, timeMs };
  const result = await engine.search(
    { ...request, moves: [...(request.moves ?? []), move], limits },
    { signal },
  );
  const [reply] = result.lines;
  return {
    score: reply?.score && scoreForMover(position, after, reply.score),
    depth: result.depth + 1,
    moves: [move, ...(reply?.moves ?? [])],
  };
}
