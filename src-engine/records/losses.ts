import type { GameRecord, MoveNode, TreeNode } from './record';
import { knownTag } from './tags';

export interface Abilities {
  /** Whether a tag is kept, or can be worked out again. */
  keepsTag(name: string): boolean;
  readonly keepsMoves: boolean;
  keepsEvaluation(node: TreeNode, isRoot: boolean): boolean;
  keepsComment?(text: string): boolean;
}

function allNodes(root: TreeNode): TreeNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes;
}

/** What a format that holds no annotations would drop from a record, in words. */
export function lossesOf({ root, tags }: GameRecord, abilities: Abilities): string[] {
  const nodes = allNodes(root);
  const commentsOf = (node: TreeNode): string[] => [
    ...node.comments,
    ...((node as MoveNode).commentsBefore ?? []),
  ];
  const lost = {
    moves: !abilities.keepsMoves && nodes.length > 1,
    variations: nodes.some(({ children }) => children.length > 1),
    comments: nodes.some((node) =>
      commentsOf(node).some((text) => !abilities.keepsComment?.(text)),
    ),
    glyphs: nodes.some(({ glyphs }) => glyphs.length > 0),
    arrows: nodes.some(({ arrows }) => arrows.length > 0),
    'clock times': nodes.some(({ clockMs }) => clockMs !== undefined),
    evaluations: nodes.some(
      (node) => node.evaluation && !abilities.keepsEvaluation(node, node === root),
    ),
    tags: tags.some(([name]) => knownTag(tags, name) !== undefined && !abilities.keepsTag(name)),
  };
  return Object.entries(lost).flatMap(([what, isLost]) => (isLost ? [what] : []));
}
