import type { Game, Position } from '../games/game';
import { orientScore, type Score } from '../games/score';
import { addMoves, annotate, type Cursor } from '../records/edit';
import { describeGlyph } from '../records/glyphs';
import { mainPath, mainLine, nodeAt } from '../records/navigate';
import type { Evaluation, GameRecord, MoveNode, TreeNode } from '../records/record';
import type { Decision, Verdict } from './game-comparison';
import { GRADE_GLYPHS, gradeOf, type Grade } from './grading';
import { ADVICE, hasAdvice } from './review';
import { endScore } from './scored-line';

/** Ends a line that a review added, so that the next review can tell it from the user's own. */
const OWN_LINE = '[%review]';
const LINE_PLIES = 8;
/** Names the engine and the limit of a review in bulk. Any later review takes it out. */
export const REVIEWER_TAG = 'ReviewedBy';

function isUntouchedReviewLine(first: MoveNode): boolean {
  const nodes = [first, ...mainLine(first)];
  return nodes.every(
    ({ children, comments, commentsBefore, glyphs, arrows }) =>
      children.length < 2 &&
      commentsBefore.length + glyphs.length + arrows.length === 0 &&
      comments.join() === (children.length === 0 ? OWN_LINE : ''),
  );
}

/** A main-line node without an earlier review's words, mark and line. */
function cleaned<T extends TreeNode>(node: T, next: MoveNode | undefined): T {
  const wasAdvised = hasAdvice(node);
  return {
    ...node,
    comments: node.comments.map((text) => text.replace(ADVICE, '').trim()).filter(Boolean),
    glyphs: node.glyphs.filter(
      (code) => !wasAdvised || !Object.values(GRADE_GLYPHS).includes(code),
    ),
    children: next
      ? [next, ...node.children.slice(1).filter((child) => !isUntouchedReviewLine(child))]
      : [],
  };
}

function gradeBetween(
  game: Game,
  { position }: TreeNode,
  from?: Score,
  to?: Score,
): Grade | undefined {
  return (
    from && to && gradeOf(game, orientScore(from, position.turn), orientScore(to, position.turn))
  );
}

/**
 * A score for each node. The engine's own choice is no mistake: where it looks like one, the score
 * after the move is trusted.
 */
function scoresOf(
  game: Game,
  nodes: readonly TreeNode[],
  verdicts: ReadonlyMap<Position, Verdict>,
): (Score | undefined)[] {
  const scores = nodes.map((node) => endScore(game, node) ?? verdicts.get(node.position)?.score);
  for (let ply = nodes.length - 2; ply >= 0; ply--) {
    const [node, later] = [nodes[ply], scores[ply + 1]];
    const isBest = verdicts.get(node.position)?.moves[0] === node.children[0].move;
    if (verdicts.get(node.position)?.isKept) continue;
    if (!later || !isBest || (scores[ply] && !gradeBetween(game, node, scores[ply], later)))
      continue;
    scores[ply] =
      later.kind === 'mate' ? { kind: 'mate', plies: later.plies + Math.sign(later.plies) } : later;
  }
  return scores;
}

function withAdvice({ record, path }: Cursor, grade: Grade, { moves }: Verdict): GameRecord {
  const { position, children } = nodeAt(record.root, path);
  const { comments, glyphs } = children[0];
  const hasOwnMark = glyphs.some((code) => describeGlyph(code).group === 'move');
  const advised = annotate(
    { record, path: [...path, 0] },
    {
      comments: [`${grade}. ${record.game.makeMove(position, moves[0])} was best.`, ...comments],
      glyphs: hasOwnMark ? glyphs : [GRADE_GLYPHS[grade], ...glyphs],
    },
  ).record;
  if (children.some(({ move }) => move === moves[0])) return advised;
  return annotate(addMoves({ record: advised, path }, moves.slice(0, LINE_PLIES)), {
    comments: [OWN_LINE],
  }).record;
}

/** The evaluations of the main line that a review meets. */
export interface Replacements {
  readonly replaced: number;
  /** Those of them that come from a deeper search than the review's. */
  readonly deeper: number;
}

function isDeeper(earlier: Evaluation | undefined, { score, depth }: Verdict): boolean {
  if (!earlier || score?.kind === 'exact') return false;
  return earlier.score.kind === 'exact' || (earlier.depth ?? 0) > depth;
}

export function replacementsOf(
  decisions: readonly Decision[],
  results: readonly Verdict[],
): Replacements {
  const earlier = results.map((_, index) => decisions[index].node.evaluation);
  // Lichess can export a game whose only evaluations are in the comments on its mistakes.
  const isInComment = ({ children }: TreeNode): boolean =>
    children.length > 0 && hasAdvice(children[0]) && !children[0].evaluation;
  return {
    replaced: earlier.filter((known, index) => known ?? isInComment(decisions[index].node)).length,
    deeper: results.filter((verdict, index) => isDeeper(earlier[index], verdict)).length,
  };
}

/** The verdicts, with the game's own score wherever that is the deeper. */
export function keepingDeeper(
  decisions: readonly Decision[],
  results: readonly Verdict[],
): Verdict[] {
  return results.map((verdict, index) => {
    const earlier = decisions[index].node.evaluation;
    return earlier && isDeeper(earlier, verdict)
      ? { ...verdict, score: earlier.score, depth: earlier.depth ?? 0, isKept: true }
      : verdict;
  });
}

/** Writes an engine's verdicts into a game as lichess does, in the place of any earlier review. */
export function withReview(
  original: GameRecord,
  decisions: readonly Decision[],
  results: readonly Verdict[],
): GameRecord {
  if (results.length > 0 && !results.some(({ score }) => score))
    throw new Error('this engine gives no scores, so it cannot review a game');
  const { game } = original;
  const verdicts = new Map(
    results.map((verdict, index) => [decisions[index].node.position, verdict]),
  );
  const line = mainLine(original.root);
  const nodes = [original.root, ...line];
  const scores = scoresOf(game, nodes, verdicts);
  const scored = <T extends TreeNode>(node: T, ply: number, next?: MoveNode): T => {
    const score = scores[ply];
    // A finished game has no distance to mate.
    const isWon = score?.kind === 'mate' && endScore(game, node);
    const { evaluation: earlier, ...rest } = cleaned(node, next);
    const { depth = 0, isKept } = verdicts.get(node.position) ?? {};
    // A review that was stopped leaves alone the positions that it did not reach.
    if (!score) return (earlier ? { ...rest, evaluation: earlier } : rest) as T;
    const evaluation =
      depth > 0 && (isKept || score.kind === 'eval') ? { score, depth } : { score };
    return (isWon ? rest : { ...rest, evaluation }) as T;
  };
  const first = line.reduceRight<MoveNode | undefined>(
    (next, node, index) => scored(node, index + 1, next),
    undefined,
  );
  const tags = original.tags.filter(([name]) => name !== REVIEWER_TAG);
  let record: GameRecord = { ...original, tags, root: scored(original.root, 0, first) };
  for (const [ply, node] of nodes.slice(0, -1).entries()) {
    const grade = gradeBetween(game, node, scores[ply], scores[ply + 1]);
    const verdict = verdicts.get(node.position);
    if (grade && verdict?.moves.length)
      record = withAdvice({ record, path: mainPath(ply) }, grade, verdict);
  }
  return record;
}
