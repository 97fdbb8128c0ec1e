import { candidatesOf, missingChoices, type Opinion } from '../analysis/candidates';
import { examineMove } from '../analysis/cross-examine';
import {
  EngineError,
  type Engine,
  type Line,
  type SearchRequest,
  type SearchResult,
} from '../engines/engine';
import { isUnlimited } from '../engines/request';
import type { Move } from '../games/game';
import type { Score } from '../games/score';

export interface Comparison {
  /** In the order of the engines. */
  readonly results: readonly SearchResult[];
  /** Every move that some engine lists, the most chosen first. */
  readonly candidates: readonly {
    readonly move: Move;
    /** How many engines put it first. */
    readonly votes: number;
    /** One for each engine, if it has a score for the move. */
    readonly scores: readonly (Score | undefined)[];
  }[];
}

/**
 * Has each engine search a position, and then rate the moves that the others chose. They take
 * turns, so that none takes processor time from another.
 */
export async function compareEngines(
  engines: readonly Engine[],
  request: SearchRequest,
): Promise<Comparison> {
  const { depth, nodes, timeMs } = request.limits ?? {};
  if (isUnlimited({ depth, nodes, timeMs }))
    throw new EngineError('usage', 'a comparison needs a limit: depth, nodes or timeMs');
  const results: SearchResult[] = [];
  for (const engine of engines) results.push(await engine.search(request));
  const choices = results.flatMap(({ lines }) => lines[0]?.moves[0] ?? []);
  const opinions: Opinion[] = [];
  for (const [index, { lines }] of results.entries()) {
    const examined: Line[] = [];
    for (const move of missingChoices(lines, choices))
      examined.push(await examineMove(engines[index], request, move));
    opinions.push({ lines, examined });
  }
  const candidates = candidatesOf(opinions).map(({ move, votes, cells }) => ({
    move,
    votes,
    scores: cells.map((cell) => cell?.line.score),
  }));
  return { results, candidates };
}
