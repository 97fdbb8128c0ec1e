// The endgame tables in some folders, for whichever games they serve.
//
//   const [best] = new TableSet(['syzygy']).rank(game, position)?.moves ?? [];
import { negateExact, type ExactResult, type RankedMove } from '../../games/exact-result';
import { countOccurrences, type Game, type Move, type Position } from '../../games/game';
import { listFolders } from './folders';
import type { Prober } from './prober';
import { formatOf } from './probers';
import type { TableProblem } from './problem';
import { bestFirst } from './ranking';

export interface Ranking {
  readonly exact: ExactResult;
  /** Best first. */
  readonly moves: readonly RankedMove[];
}

const DRAWN: ExactResult = { result: 'draw' };

/** Whether a position has stood twice since the last move that cannot be undone. */
export function hasRepetition(game: Game, position: Position): boolean {
  const keys = new Set<bigint>();
  let count = 0;
  for (let earlier: Position | undefined = position; earlier; earlier = earlier.previous) {
    if (keys.add(game.positionKey(earlier)).size < ++count) return true;
  }
  return false;
}

function endOf(game: Game, position: Position): ExactResult | undefined {
  const outcome = game.outcome(position);
  if (outcome?.winner === undefined) return outcome && DRAWN;
  const result = outcome.winner === position.turn ? 'win' : 'loss';
  return { result, distance: 0, distanceTo: 'end' };
}

/** Whether the side to move can end the game by repetition. */
function canRepeat(game: Game, position: Position): boolean {
  return game.legalMoves(position).some((move) => {
    const after = game.play(position, move);
    const key = game.positionKey(after);
    const occurrences = countOccurrences(after, (earlier) => game.positionKey(earlier) === key);
    return occurrences > 2 && endOf(game, after) === DRAWN;
  });
}

export class TableSet {
  /** The files found damaged so far. Most damage shows when a file is first needed. */
  readonly problems: TableProblem[] = [];
  /** @internal Whether a probe may go on with slow work: see `ProberHost`. */
  mayWait = (): boolean => true;
  private readonly paths: readonly string[];
  private readonly probers = new Map<string, Prober | undefined>();

  /** It throws if a folder cannot be read. It keeps no file open, so there is nothing to close. */
  constructor(
    readonly folders: readonly string[],
    private readonly onProblem?: (problem: TableProblem) => void,
    /** The absolute paths of files that an earlier check has found damaged. */
    leftOut: readonly string[] = [],
  ) {
    this.paths = listFolders(folders).filter((path) => !leftOut.includes(path));
  }

  /** The most pieces in any table for the game, or 0. */
  piecesFor(game: Game): number {
    return this.proberOf(game)?.pieces ?? 0;
  }

  /** Absent if no table has the position. */
  resultOf(game: Game, position: Position): ExactResult | undefined {
    const exact = this.probe(game, position, false);
    this.proberOf(game)?.release();
    return exact;
  }

  /** @internal Absent if no table has the position. */
  rank(game: Game, position: Position, isQuick = false): Ranking | undefined {
    try {
      const exact = this.probe(game, position, isQuick);
      if (!exact) return undefined;
      if (game.outcome(position)) return { exact, moves: [] };
      const mayRepeat = hasRepetition(game, position);
      const moves = game
        .legalMoves(position)
        .map((move) => ({ move, exact: this.afterMove(game, position, move, mayRepeat, isQuick) }))
        .sort(bestFirst);
      // Tables know nothing of the game so far, in which every winning move may now repeat.
      const best = mayRepeat && moves.every((move) => move.exact) ? moves[0].exact : undefined;
      return { exact: best && best.result !== exact.result ? best : exact, moves };
    } finally {
      this.proberOf(game)?.release();
    }
  }

  /** @internal */
  proberOf(game: Game): Prober | undefined {
    const format = formatOf(game);
    const name = format?.setOf(game);
    if (!format || !name) return undefined;
    if (!this.probers.has(name)) {
      const report = (problem: TableProblem): void => {
        this.problems.push(problem);
        this.onProblem?.(problem);
      };
      const host = { report, mayWait: () => this.mayWait() };
      this.probers.set(name, format.open(game, this.paths, host));
    }
    return this.probers.get(name);
  }

  private probe(game: Game, position: Position, isQuick: boolean): ExactResult | undefined {
    const exact = this.proberOf(game)?.probe(position, isQuick);
    const end = exact && endOf(game, position);
    // After a draw by the move count, the result without that rule is still reported.
    return end === DRAWN && exact?.spoiled ? exact : (end ?? exact);
  }

  private afterMove(
    game: Game,
    position: Position,
    move: Move,
    mayRepeat: boolean,
    isQuick: boolean,
  ): ExactResult | undefined {
    const after = game.play(position, move);
    const theirs = this.probe(game, after, isQuick) ?? endOf(game, after);
    if (!theirs) return undefined;
    if (mayRepeat && theirs.result === 'loss' && canRepeat(game, after)) return DRAWN;
    const exact = after.turn === position.turn ? theirs : negateExact(theirs);
    if (exact.result === 'draw' && !exact.spoiled) return exact;
    const isProgress =
      game.makesProgress?.(position, move) && (this.proberOf(game)?.restartsCount?.(after) ?? true);
    if (exact.distanceTo !== 'end' && isProgress)
      return { ...exact, distance: 1, distanceTo: 'progress' };
    return exact.distance === undefined ? exact : { ...exact, distance: exact.distance + 1 };
  }
}
