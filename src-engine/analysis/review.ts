import type { Game, Move } from '../games/game';
import { mainLine } from '../records/navigate';
import type { GameRecord, MoveNode, TreeNode } from '../records/record';
import { GRADE_GLYPHS, GRADES } from './grading';
import {
  countUnjudged,
  gradeSide,
  scoredLineOf,
  type GradedMove,
  type SideReview,
} from './scored-line';

/** As lichess words it, with the scores that it sometimes puts first. */
export const ADVICE =
  /(?:\([^()]*→[^()]*\) )?(?:Inaccuracy|Mistake|Blunder|Checkmate is now unavoidable|Lost forced checkmate sequence)\.\s(\S+)\swas\sbest\./;

export interface ReviewedMove extends GradedMove {
  readonly parent: TreeNode;
  readonly node: MoveNode;
  readonly best?: Move;
}

export interface Review {
  readonly moves: readonly ReviewedMove[];
  readonly sides: readonly SideReview[];
  /** How many moves lack the scores to be graded by. */
  readonly unjudged: number;
}

/** What a review says of a move without its scores. */
export type MarkedMove = Pick<ReviewedMove, 'ply' | 'side' | 'grade' | 'parent' | 'node' | 'best'>;

export const hasAdvice = ({ comments }: TreeNode): boolean => ADVICE.test(comments.join(' '));

function bestOf(game: Game, parent: TreeNode, { comments }: MoveNode): Move | undefined {
  const move = game.parseMove(parent.position, ADVICE.exec(comments.join(' '))?.[1] ?? '');
  return move.ok ? move.value : undefined;
}

/** Worked out from the record's scores alone, so it comes back with the file, and from lichess's too. */
export function reviewOf(record: GameRecord): Review | undefined {
  const { game, root } = record;
  const line = scoredLineOf(record);
  const [first, second] = [gradeSide(game, line, 0), gradeSide(game, line, 1)];
  if (!first || !second) return undefined;
  const nodes = mainLine(root);
  const moves = [...first.moves, ...second.moves]
    .sort((a, b) => a.ply - b.ply)
    .map((move) => {
      const [parent, node] = [nodes[move.ply - 1] ?? root, nodes[move.ply]];
      return { ...move, parent, node, best: move.grade && bestOf(game, parent, node) };
    });
  return { moves, sides: [first.summary, second.summary], unjudged: countUnjudged(line) };
}

/** The moves that a review has marked. Lichess can export a game with these and no scores. */
export function markedMovesOf({ game, root }: GameRecord): MarkedMove[] {
  return mainLine(root).flatMap((node, ply, nodes) => {
    const parent = nodes[ply - 1] ?? root;
    const grade = GRADES.find((each) => node.glyphs.includes(GRADE_GLYPHS[each]));
    if (!grade || !hasAdvice(node)) return [];
    return {
      ply,
      side: parent.position.turn,
      grade,
      parent,
      node,
      best: bestOf(game, parent, node),
    };
  });
}

/** Whether a game has the scores of a review, or at least its marks. */
export function hasReview(record: GameRecord): boolean {
  return reviewOf(record) !== undefined || markedMovesOf(record).length > 0;
}
