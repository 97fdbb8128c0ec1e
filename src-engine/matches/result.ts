import type { Side } from '../games/game';
import { formatFor } from '../records/formats';
import { mainLine } from '../records/navigate';
import type { GameRecord } from '../records/record';
import { playerOf } from '../records/summary';
import { knownTag, type Tags } from '../records/tags';

/** The values of the Termination tag. Where Cute Chess has a word for one, it is that word. */
export const ENDINGS = {
  rules: 'normal',
  adjudication: 'adjudication',
  limit: 'move limit',
  time: 'time forfeit',
  crash: 'abandoned',
  stall: 'stalled connection',
  illegal: 'illegal move',
  protocol: 'protocol error',
} as const;

export type Ending = keyof typeof ENDINGS;

export interface Effort {
  moves: number;
  timeMs: number;
  nodes: number;
}

/** What the statistics need of a game. All of it is kept in the game's tags. */
export interface GameResult {
  /** Absent in games from other programs. */
  readonly match?: string;
  readonly game: string;
  readonly round: string;
  /** By side. */
  readonly names: readonly string[];
  readonly efforts: readonly Effort[];
  readonly winner?: Side;
  readonly ending: Ending;
  readonly plies: number;
}

export const MATCH_TAG = 'MatchId';

export function effortTags(side: string, { moves, timeMs, nodes }: Effort): Tags {
  return [
    [`${side}Moves`, String(moves)],
    [`${side}TimeMs`, String(Math.round(timeMs))],
    [`${side}Nodes`, String(nodes)],
  ];
}

/** Absent for a game that has no result, or no names. */
export function resultOf(record: GameRecord): GameResult | undefined {
  const { game, tags } = record;
  const points = /^([\d/.]+)-([\d/.]+)$/.exec(knownTag(tags, 'Result') ?? '');
  const [first, second] = [playerOf(record, 0), playerOf(record, 1)];
  if (!points || !first || !second) return undefined;
  const isLeftWin = Number(points[1]) > Number(points[2]);
  const isSideZeroLeft = !formatFor(game).makeResult(game, 0).startsWith('0');
  const numberIn = (name: string): number => Number(knownTag(tags, name)) || 0;
  const termination = knownTag(tags, 'Termination')?.toLowerCase();
  return {
    match: knownTag(tags, MATCH_TAG),
    game: game.id,
    round: knownTag(tags, 'Round') ?? '',
    names: [first, second],
    efforts: game.sides.map((side) => ({
      moves: numberIn(`${side}Moves`),
      timeMs: numberIn(`${side}TimeMs`),
      nodes: numberIn(`${side}Nodes`),
    })),
    winner: points[1] === points[2] ? undefined : isLeftWin === isSideZeroLeft ? 0 : 1,
    ending:
      (Object.keys(ENDINGS) as Ending[]).find((ending) => ENDINGS[ending] === termination) ??
      'rules',
    plies: mainLine(record.root).length,
  };
}
