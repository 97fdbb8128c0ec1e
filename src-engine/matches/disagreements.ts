// Where two engines judged one position most differently. One of them has something to learn there.
import type { Game } from '../games/game';
import { numberLabel } from '../games/replay';
import { winningChances, type Score } from '../games/score';
import type { GameRecord } from '../records/record';
import type { EngineMove } from './engine-scores';

export interface Disagreement {
  readonly round: string;
  /** By side, as are the scores. */
  readonly names: readonly string[];
  /** From side 0's view: one by the engine that had just moved, and one by the engine that replied. */
  readonly scores: readonly Score[];
  /** How far apart they are in expected points, from 0 to 1. */
  readonly gap: number;
  /** How many plies led to the position. */
  readonly ply: number;
  /** The last of them, such as `23... Nf6`. */
  readonly move: string;
  readonly position: string;
}

const LISTED = 10;

/** In winning chances, since +9 against +15 is no dispute, and 0 against +3 is one. */
const gapBetween = (game: Game, a: Score, b: Score): number =>
  Math.abs(winningChances(game, a) - winningChances(game, b)) / 2;

/** The largest disagreement in one game. */
export function disagreementIn(
  { game, root }: GameRecord,
  moves: readonly EngineMove[],
): Omit<Disagreement, 'round' | 'names'> | undefined {
  let widest: { gap: number; ply: number; own: Score; reply: Score } | undefined;
  for (let ply = 1; ply < moves.length; ply++) {
    const [{ score: own, side }, { score: reply, side: replier }] = [moves[ply - 1], moves[ply]];
    if (!own || !reply || side === replier) continue;
    const gap = gapBetween(game, own, reply);
    if (gap > (widest?.gap ?? 0)) widest = { gap, ply, own, reply };
  }
  if (!widest) return undefined;
  const { gap, ply, own, reply } = widest;
  const { node, side } = moves[ply - 1];
  const before = (moves[ply - 2]?.node ?? root).position;
  return {
    scores: side === 0 ? [own, reply] : [reply, own],
    gap,
    ply,
    move: `${numberLabel(before)} ${game.makeMove(before, node.move)}`,
    position: game.makePosition(node.position),
  };
}

/** The widest few, each position once, whatever the order in which the games ended. */
export function withDisagreement(
  list: readonly Disagreement[],
  added: Disagreement,
): readonly Disagreement[] {
  if (list.length === LISTED && added.gap < list[LISTED - 1].gap) return list;
  return [...list, added]
    .sort((a, b) => b.gap - a.gap || Number(a.round) - Number(b.round))
    .filter(({ position }, at, all) => all.findIndex((each) => each.position === position) === at)
    .slice(0, LISTED);
}
