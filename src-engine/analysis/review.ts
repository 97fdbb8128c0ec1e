import type { Game, Move, Side } from '../games/game';
import { orientScore, scoreOfOutcome, type Score } from '../games/score';
import { mainLine } from '../records/navigate';
import { NULL_MOVE, type GameRecord, type MoveNode, type TreeNode } from '../records/record';
import {
  boundedValue,
  gameAccuracy,
  gradeOf,
  GRADES,
  moveAccuracy,
  volatilities,
  winPercent,
  type Grade,
} from './grading';

/** As lichess words it, with the scores that it sometimes puts first. */
export const ADVICE =
  /(?:\([^()]*→[^()]*\) )?(?:Inaccuracy|Mistake|Blunder|Checkmate is now unavoidable|Lost forced checkmate sequence)\.\s(\S+)\swas\sbest\./;

export interface ReviewedMove {
  /** From 0. */
  readonly ply: number;
  readonly side: Side;
  readonly parent: TreeNode;
  readonly node: MoveNode;
  /** From the mover's view. */
  readonly before: Score;
  readonly after: Score;
  /** In the game's unit. */
  readonly loss: number;
  readonly grade?: Grade;
  readonly best?: Move;
}

export interface SideReview {
  /** From 0 to 100. Games that end in a count have none, since no curve is known for them. */
  readonly accuracy?: number;
  readonly meanLoss?: number;
  /** In the order of the grades. */
  readonly counts: readonly number[];
}

export interface Review {
  readonly moves: readonly ReviewedMove[];
  readonly sides: readonly SideReview[];
}

/** The score of a game that has ended here, from side 0's view. */
export function endScore(game: Game, { position, children }: TreeNode): Score | undefined {
  const outcome = children.length === 0 ? game.outcome(position) : undefined;
  return outcome && scoreOfOutcome(outcome);
}

function bestOf(game: Game, parent: TreeNode, { comments }: MoveNode): Move | undefined {
  const move = game.parseMove(parent.position, ADVICE.exec(comments.join(' '))?.[1] ?? '');
  return move.ok ? move.value : undefined;
}

function reviewedMoves({ game, root }: GameRecord): ReviewedMove[] {
  const nodes = mainLine(root);
  return nodes.flatMap((node, ply) => {
    const parent = nodes[ply - 1] ?? root;
    const [from, to] = [parent.evaluation?.score, endScore(game, node) ?? node.evaluation?.score];
    if (!from || !to || node.move === NULL_MOVE || node.move === game.pass) return [];
    const side = parent.position.turn;
    const [before, after] = [orientScore(from, side), orientScore(to, side)];
    const loss = Math.max(0, boundedValue(game, before) - boundedValue(game, after));
    const grade = gradeOf(game, before, after);
    return {
      ply,
      side,
      parent,
      node,
      before,
      after,
      loss,
      grade,
      best: grade && bestOf(game, parent, node),
    };
  });
}

/** Worked out from the record's scores alone, so it comes back with the file, and from lichess's too. */
export function reviewOf(record: GameRecord): Review | undefined {
  const { game } = record;
  const moves = reviewedMoves(record);
  if (moves.length === 0 || moves.length * 2 < mainLine(record.root).length) return undefined;
  const firstSide = (score: Score, side: Side): number =>
    winPercent(game, orientScore(score, side));
  const weights = volatilities([
    firstSide(moves[0].before, moves[0].side),
    ...moves.map(({ after, side }) => firstSide(after, side)),
  ]);
  const weighed = moves.map((move, index) => ({
    ...move,
    weight: weights[index],
    accuracy: moveAccuracy(winPercent(game, move.before) - winPercent(game, move.after)),
  }));
  const sides = [0, 1].map((side): SideReview => {
    const own = weighed.filter((move) => move.side === side);
    const counts = GRADES.map((grade) => own.filter((move) => move.grade === grade).length);
    if (own.length === 0) return { counts };
    const meanLoss = own.reduce((sum, { loss }) => sum + loss, 0) / own.length;
    return { counts, meanLoss, accuracy: game.isCounted ? undefined : gameAccuracy(own) };
  });
  return { moves, sides };
}
