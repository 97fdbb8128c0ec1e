// Exact results in words.
import type { ExactResult, GameValue, RankedMove } from '../../src-engine/games/exact-result';
import {
  describeOutcome,
  opponent,
  type Game,
  type Move,
  type Position,
} from '../../src-engine/games/game';
import type { EndingState, Goal } from '../../src-engine/play/ending';

const plies = (count: number): string => `${count} ${count === 1 ? 'ply' : 'plies'}`;
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const PROGRESS =
  'Progress is the next capture, move of a pawn or man, or end of the game. The whole win may take longer.';

export function describeDistance({ distance, distanceTo }: ExactResult): string {
  if (!distance) return '';
  return `${plies(distance)} to ${distanceTo === 'end' ? 'the end' : 'progress'}`;
}

/** Such as `White wins`. `exact` is for the side to move. */
export function describeResult(game: Game, { turn }: Position, exact: ExactResult): string {
  const { result, spoiled, isUncertain } = exact;
  const winner = game.sides[(spoiled ?? result) === 'win' ? turn : opponent(turn)];
  if (isUncertain)
    return result === 'draw'
      ? `Probably a draw: ${winner}'s win may come too late for the move-count rule`
      : `${winner} probably wins, unless the move-count rule draws first`;
  if (spoiled) return `Draw: ${winner}'s win comes too late for the move-count rule`;
  return result === 'draw' ? 'Draw' : `${winner} wins`;
}

/** What stands beside a move: how it ends the game, or else its distance. */
export function describeMove(game: Game, position: Position, { move, exact }: RankedMove): string {
  const outcome = game.outcome(game.play(position, move));
  if (outcome) return capital(outcome.reason);
  if (!exact || (exact.result === 'draw' && !exact.distance)) return '';
  return describeDistance(exact) || 'Distance unknown';
}

export interface MoveGroup {
  readonly title: string;
  readonly result?: GameValue;
  readonly moves: readonly RankedMove[];
}

function titleOf(exact: ExactResult | undefined): string {
  if (!exact) return 'Unknown: the table is missing or damaged';
  const { result, spoiled, isUncertain } = exact;
  if (isUncertain)
    return (spoiled ?? result) === 'win'
      ? `Uncertain: ${spoiled ? 'probably drawn by' : 'winning, unless drawn by'} the move-count rule`
      : `Uncertain: ${spoiled ? 'probably saved by' : 'losing, unless saved by'} the move-count rule`;
  if (spoiled)
    return spoiled === 'win'
      ? 'Drawn: the move-count rule spoils the win'
      : 'Drawn: the move-count rule saves the loss';
  return { win: 'Winning', draw: 'Drawing', loss: 'Losing' }[result];
}

/** Moves of one result together, in the order in which they come. */
export function groupMoves(moves: readonly RankedMove[]): MoveGroup[] {
  return [...new Set(moves.map(({ exact }) => titleOf(exact)))].map((title) => {
    const own = moves.filter(({ exact }) => titleOf(exact) === title);
    return { title, result: own[0].exact?.result, moves: own };
  });
}

/** Such as `W17`, for a square of the board. */
export function shortResult(exact: ExactResult | undefined): string {
  if (!exact) return '?';
  const { result, spoiled, isUncertain, distance } = exact;
  const letter = result[0].toUpperCase();
  if (isUncertain) return `${letter}?`;
  if (spoiled) return `${letter}*`;
  return result === 'draw' ? letter : `${letter}${distance ?? ''}`;
}

function describeSlip(move: string, had: Goal, { result, spoiled }: ExactResult): string {
  if (had === 'draw') return `${move} gives away the draw: the position is now lost.`;
  if (result === 'loss') return `${move} gives away the win: the position is now lost.`;
  const why =
    spoiled === 'win' ? ', since the win would come too late for the move-count rule' : '';
  return `${move} gives away the win: the position is now drawn${why}.`;
}

/** Where a person stands in an ending that they play. It tells no distance, which would be a hint. */
export function describeStatus(
  game: Game,
  goal: Goal,
  { moves, positions, status }: EndingState,
  hint?: Move,
): string {
  const ply = moves.length;
  if (status.kind === 'thinking') return 'Looking in the tables…';
  if (status.kind === 'failed') return `The ending cannot go on: ${status.cause}.`;
  if (status.kind === 'slipped')
    return describeSlip(game.makeMove(positions[ply - 1], moves[ply - 1]), goal, status.exact);
  if (status.kind === 'done')
    return `${describeOutcome(game, status.outcome)}. You ${goal === 'win' ? 'won the ending' : 'held the draw'}.`;
  if (hint) return `Try ${game.makeMove(positions[ply], hint)}.`;
  return ply < 2
    ? 'Your move, against perfect play.'
    : `Your move. The position is still ${goal === 'win' ? 'won' : 'drawn'}.`;
}
