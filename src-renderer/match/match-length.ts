// How long a match will take, before it has begun.
import type { Game } from '../../src-engine/games/game';
import { budgetOf, type EngineRow, type MatchForm } from './match-form';

/** Each side's moves in a usual game between engines. */
const USUAL_MOVES = { counted: 28, other: 65 };
/** An engine keeps some of its clock in hand. */
const CLOCK_USED = 0.85;

/** Nobody can tell the time that a depth or a number of nodes will take. */
function thinkingMs(row: EngineRow, moves: number): number {
  const budget = budgetOf(row);
  if (!budget.ok) return NaN;
  const { limits, timeControl } = budget.value;
  if (!timeControl) return (limits?.timeMs ?? NaN) * moves;
  const periods = timeControl.moves ? moves / timeControl.moves : CLOCK_USED;
  return timeControl.initialMs * periods + timeControl.incrementMs * moves;
}

function roughly(minutes: number): string {
  if (minutes < 1.5) return 'a minute';
  if (minutes < 20) return `${Math.round(minutes)} minutes`;
  if (minutes < 100) return `${5 * Math.round(minutes / 5)} minutes`;
  const hours = Math.round(minutes / 60);
  return hours < 48 ? `${hours} hours` : `${Math.round(hours / 24)} days`;
}

export function describeLength(game: Game, form: MatchForm): string | undefined {
  const { rows, games, concurrency, shardCount, maxPlies } = form;
  const moves = Math.min(game.isCounted ? USUAL_MOVES.counted : USUAL_MOVES.other, maxPlies / 2);
  const meetings = (at: number): number => (form.isGauntlet && at > 0 ? 1 : rows.length - 1);
  const roundMs = rows.reduce((sum, row, at) => sum + meetings(at) * thinkingMs(row, moves), 0);
  const minutes = (roundMs * games) / concurrency / shardCount / 60_000;
  if (!(minutes > 0 && minutes < Infinity)) return undefined;
  const mayEndEarly = form.sprt.isOn && rows.length === 2;
  return `Takes ${mayEndEarly ? 'up to about' : 'about'} ${roughly(minutes)}`;
}
