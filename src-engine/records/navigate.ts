import type { Move, Side } from '../games/game';
import { NULL_MOVE, type MoveNode, type Path, type TreeNode } from './record';

/** The nodes after the root, as far as `path` exists. */
export function nodesAlong(root: TreeNode, path: Path): MoveNode[] {
  const nodes: MoveNode[] = [];
  for (const index of path) {
    const child: MoveNode | undefined = (nodes.at(-1) ?? root).children[index];
    if (!child) break;
    nodes.push(child);
  }
  return nodes;
}

export function nodeAt(root: TreeNode, path: Path): TreeNode {
  return nodesAlong(root, path).at(-1) ?? root;
}

export function mainLine(from: TreeNode): MoveNode[] {
  const nodes: MoveNode[] = [];
  for (let node = from.children[0]; node; node = node.children[0]) nodes.push(node);
  return nodes;
}

export function stepForward(root: TreeNode, path: Path): Path {
  return nodeAt(root, path).children.length > 0 ? [...path, 0] : path;
}

export function endOfLine(root: TreeNode, path: Path): Path {
  return [...path, ...mainLine(nodeAt(root, path)).map(() => 0)];
}

/** Moves to the next or previous alternative at the nearest fork on the path. */
export function switchVariation(root: TreeNode, path: Path, step: 1 | -1): Path {
  const parents = [root, ...nodesAlong(root, path)].slice(0, -1);
  const fork = parents.findLastIndex(({ children }) => children.length > 1);
  if (fork < 0) return path;
  const count = parents[fork].children.length;
  return [...path.slice(0, fork), (path[fork] + step + count) % count];
}

/** The moves that lead to `path`. A null move cannot be replayed, so they start after the last. */
export function historyAt(root: TreeNode, path: Path): { start: TreeNode; moves: Move[] } {
  const nodes = nodesAlong(root, path);
  const lastNull = nodes.findLastIndex(({ move }) => move === NULL_MOVE);
  return {
    start: nodes[lastNull] ?? root,
    moves: nodes.slice(lastNull + 1).map(({ move }) => move),
  };
}

/** The path of `moves`, as far as the tree still has them. */
export function pathAlong(root: TreeNode, moves: readonly Move[]): Path {
  const path: number[] = [];
  let node = root;
  for (const move of moves) {
    const index = node.children.findIndex((child) => child.move === move);
    if (index < 0) break;
    path.push(index);
    node = node.children[index];
  }
  return path;
}

/** A side's time after its latest move in `line` that has one. */
export function recordedClock(
  root: TreeNode,
  line: readonly MoveNode[],
  side: Side,
): number | undefined {
  return line.findLast(
    (node, index) => node.clockMs !== undefined && (line[index - 1] ?? root).position.turn === side,
  )?.clockMs;
}

/** The place after this many moves of the main line. */
export function mainPath(plies: number): Path {
  return Array<number>(plies).fill(0);
}
