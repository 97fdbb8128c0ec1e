import type { SearchResult } from '../engines/engine';
import { makeTimeControl } from '../engines/spec';
import {
  describeOutcome,
  opponent,
  type Game,
  type Move,
  type Outcome,
  type Position,
  type Side,
} from '../games/game';
import { addComment, addMove, annotate, deleteMove, type Cursor } from '../records/edit';
import { formatFor } from '../records/formats';
import { mainPath, endOfLine, mainLine } from '../records/navigate';
import { freshRecord } from '../records/new-record';
import type { GameRecord } from '../records/record';
import { withTag } from '../records/tags';
import type { TimeControls } from './clock';

const ON_TIME = 'timeout';

export function endOf(record: GameRecord): Cursor {
  return { record, path: endOfLine(record.root, []) };
}

export function lastPosition({ root }: GameRecord): Position {
  return (mainLine(root).at(-1) ?? root).position;
}

export function recordToPlay(
  game: Game,
  start: Position | undefined,
  names: readonly string[],
  controls: TimeControls,
): GameRecord {
  const record = freshRecord(game, start);
  const times = controls.map(makeTimeControl);
  const added = [
    ['Event', 'Casual game'],
    ...game.sides.map((side, index) => [side, names[index]]),
    ...(times[0] === times[1]
      ? [['TimeControl', times[0]]]
      : game.sides.map((side, index) => [`${side}TimeControl`, times[index]])),
  ];
  return {
    ...record,
    tags: added.reduce((tags, [name, value]) => withTag(tags, name, value), record.tags),
  };
}

/** The time is kept to tenths of a second, as on a clock. */
export function withMove(record: GameRecord, move: Move, leftMs: number): GameRecord {
  const cursor = addMove(endOf(record), move);
  return (
    Number.isFinite(leftMs) ? annotate(cursor, { clockMs: Math.floor(leftMs / 100) * 100 }) : cursor
  ).record;
}

/** Without the latest move that one of `sides` chose, and all after it. Absent if there is none. */
export function takenBack(record: GameRecord, sides: readonly Side[]): GameRecord | undefined {
  const nodes = mainLine(record.root);
  const ply = nodes.findLastIndex(
    ({ move }, index) =>
      move !== record.game.pass && sides.includes((nodes[index - 1] ?? record.root).position.turn),
  );
  return ply < 0 ? undefined : deleteMove({ record, path: mainPath(ply + 1) }).record;
}

/** How many whole turns `side` has had. Until the first its clock stands still, as on lichess. */
export function turnsOf({ root }: GameRecord, side: Side): number {
  const turns = [root, ...mainLine(root)].map(({ position }) => position.turn);
  return turns.filter((turn, ply) => turn !== side && turns[ply - 1] === side).length;
}

export function flagFall(game: Game, position: Position, loser: Side): Outcome {
  const winner = opponent(loser);
  return game.cannotWin?.(position, winner)
    ? { reason: `${ON_TIME} against insufficient material` }
    : { winner, reason: ON_TIME };
}

/**
 * The outcome when the engine of `side` resigns or claims a result instead of moving. The rules end
 * a game before anyone has to ask, so a claim is false and loses, unless it is a claim to have
 * lost.
 */
export function concession({ resigns, claim }: SearchResult, side: Side): Outcome | undefined {
  const winner = opponent(side);
  if (resigns || claim?.winner === winner) return { winner, reason: 'resignation' };
  return claim && { winner, reason: `a false claim (${claim.reason})` };
}

export function withEnding(record: GameRecord, outcome: Outcome): GameRecord {
  const { game } = record;
  const end = addComment(endOf(record), `${describeOutcome(game, outcome)}.`);
  const tags = withTag(record.tags, 'Result', formatFor(game).makeResult(game, outcome.winner));
  const termination = outcome.reason.startsWith(ON_TIME) ? 'Time forfeit' : 'Normal';
  return { ...end.record, tags: withTag(tags, 'Termination', termination) };
}
