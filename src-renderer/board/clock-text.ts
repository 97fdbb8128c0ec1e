import type { Side } from '../../src-engine/games/game';
import type { MoveNode, TreeNode } from '../../src-engine/records/record';

const TENTHS_BELOW_MS = 10_000;

export function clockText(ms: number): string {
  const seconds = Math.floor(Math.max(0, ms) / 1000);
  const pad = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}:${pad(minutes)}:${pad(seconds)}`;
  const tenths = ms < TENTHS_BELOW_MS ? `.${Math.floor(Math.max(0, ms) / 100) % 10}` : '';
  return `${minutes}:${pad(seconds)}${tenths}`;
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
