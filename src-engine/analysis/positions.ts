import type { Game, Position } from '../games/game';
import { orientScore, type Score } from '../games/score';
import { mainLine } from '../records/navigate';
import type { GameRecord } from '../records/record';

export interface ScoredPosition {
  readonly game: Game;
  readonly position: Position;
  /** For the side to move. */
  readonly score?: Score;
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Remembers positions, and says whether each is new. */
export function newcomerTest(
  bySymmetry: boolean,
): (game: Game, position: Position, salt?: number) => boolean {
  // One set cannot pass 16 million entries, so they are spread over many.
  const sets = Array.from({ length: 256 }, () => new Set<string>());
  return (game, position, salt = 0) => {
    const key = `${salt} ${game.identify?.(position, bySymmetry) ?? game.makePosition(position)}`;
    let hash = 0;
    for (let index = 0; index < key.length; index++)
      hash = (hash * 31 + key.charCodeAt(index)) & 255;
    return sets[hash].size < sets[hash].add(key).size;
  };
}

/** The end of every sequence of `plies` moves. With `isNew`, no position is gone through twice. */
export function* positionsAfter(
  game: Game,
  start: Position,
  plies: number,
  isNew?: ReturnType<typeof newcomerTest>,
): Generator<ScoredPosition> {
  if (isNew && !isNew(game, start, plies)) return;
  if (plies === 0) yield { game, position: start };
  for (const move of plies > 0 ? game.legalMoves(start) : [])
    yield* positionsAfter(game, game.play(start, move), plies - 1, isNew);
}

/** The main line's positions, with the scores that the record gives them. */
export function positionsIn({ game, root }: GameRecord): ScoredPosition[] {
  return [root, ...mainLine(root)].map(({ position, evaluation }) => ({
    game,
    position,
    score: evaluation && orientScore(evaluation.score, position.turn),
  }));
}

export function fitsCensus(
  { game, position }: ScoredPosition,
  wanted: { pieces?: Range; empties?: Range },
): boolean {
  const census = game.census(position);
  return (['pieces', 'empties'] as const).every(
    (what) =>
      census[what] >= (wanted[what]?.min ?? 0) && census[what] <= (wanted[what]?.max ?? Infinity),
  );
}

/** The score of a finished game, for the side that would be to move. */
export function finalScore(game: Game, position: Position): Score | undefined {
  const margin = game.outcome(position)?.margin;
  return margin === undefined
    ? undefined
    : orientScore({ kind: 'exact', value: margin }, position.turn);
}
