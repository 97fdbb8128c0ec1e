import type { Game, Move } from '../games/game';
import { mainLine } from '../records/navigate';
import type { GameRecord, MoveNode, TreeNode } from '../records/record';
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
