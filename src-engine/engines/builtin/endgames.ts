// A search thread's endgame tables: they order the root moves, and answer the kernel's probes.
import type { RankedMove } from '../../games/exact-result';
import type { Game, Move, Position } from '../../games/game';
import { describeTableProblem } from '../tables/problem';
import { bestFirst, standingOf } from '../tables/ranking';
import { hasRepetition, TableSet } from '../tables/table-set';
import type { Kernel } from './kernel';
import type { RootRank, RootRanks } from './root-ranks';

export class ThreadEndgames {
  private readonly tables: TableSet;

  constructor(
    private readonly game: Game,
    folders: readonly string[],
    private readonly onHit: () => void,
    onWarning: (message: string) => void,
  ) {
    this.tables = new TableSet(folders, (problem) => onWarning(describeTableProblem(problem)));
  }

  /**
   * Comes after `Kernel.prepare`. Verifying a file may delay the search while `mayWait` holds, and
   * after that goes on bit by bit.
   */
  begin(kernel: Kernel, position: Position, mayWait: () => boolean): RootRanks | undefined {
    const { game, tables } = this;
    tables.mayWait = mayWait;
    const prober = tables.proberOf(game);
    const { exact, moves = [] } = tables.rank(game, position, true) ?? {};
    const best = moves.at(0)?.exact;
    // With a table missing, the best known move may not be the best, or may lead nowhere.
    const isSettled =
      best && best.result === exact?.result && (best.result === 'draw' || Boolean(best.distance));
    kernel.useTables(isSettled ? undefined : prober, this.onHit);
    if (!best) return undefined;

    // Mates that come and go from one search to the next could otherwise lead in a circle.
    const mayDetour = !prober?.hidesRepetition && !hasRepetition(game, position);
    const ranks = new Map<Move, RootRank>();
    // Delaying the next capture or pawn move need not delay mate, so the search chooses among all
    // the losses.
    const isSureLoss = ({ exact }: RankedMove): boolean =>
      standingOf(exact) === standingOf({ result: 'loss' });
    for (const ranked of moves) {
      const { move, exact } = ranked;
      const rank = moves.findIndex(
        isSureLoss(ranked) ? isSureLoss : (other) => bestFirst(other, ranked) === 0,
      );
      const isSureWin = standingOf(exact) === standingOf({ result: 'win' });
      ranks.set(move, {
        rank: exact || isSettled ? rank : 0,
        exact,
        mayMate: isSureWin && mayDetour,
      });
      if (exact) this.onHit();
    }
    kernel.rankRootMoves(ranks);
    return ranks;
  }

  end(kernel: Kernel): void {
    kernel.useTables(undefined, this.onHit);
    this.tables.proberOf(this.game)?.release();
  }
}
