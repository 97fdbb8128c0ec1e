import type { Game } from '../games/game';
import { families } from '../games/registry';
import { fail, ok, type Result } from '../games/result';
import type { Reading } from './format';
import { detectFormat, formatFor, readGames } from './formats';
import { newRecord } from './new-record';

const LONGEST_POSITION = 600;

/** The current game comes first, unless the text has marks that only another game uses. */
function readPosition(text: string, current: Game): Result<Reading[]> {
  const marked = families
    .flatMap(({ games }) => games)
    .filter((game) => game.positionMarks?.test(text));
  const others = families.filter(({ id }) => id !== current.family).map(({ games }) => games[0]);
  const preferred = marked.includes(current) ? current : (marked[0] ?? current);
  for (const game of [preferred, ...others]) {
    const position = game.parsePosition(text);
    if (position.ok) return ok([{ record: newRecord(game, position.value), problems: [] }]);
  }
  return preferred.parsePosition(text) as Result<never>;
}

/** Reads pasted text as a position or as games, whichever it is. */
export function readPasted(text: string, current: Game): Result<Reading[]> {
  const trimmed = text.trim();
  const mayBePosition = trimmed.length <= LONGEST_POSITION && /^[^[\n][^\n]*$/.test(trimmed);
  const position = mayBePosition ? readPosition(trimmed, current) : undefined;
  if (position?.ok) return position;
  // Tags without a variant mean the usual game, but bare moves are for the board at hand.
  const hasTags = /^\s*\[/m.test(text);
  const isForBoard =
    !hasTags && formatFor(current).read(text, { game: current }).problems.length === 0;
  const format = isForBoard ? formatFor(current) : detectFormat(text, '', current);
  const assumed = !hasTags && format === formatFor(current) ? current : undefined;
  const readings = readGames(text, format, { game: assumed });
  if (readings.some(({ record }) => record && (hasTags || record.root.children.length > 0)))
    return ok(readings);
  if (position && /[/:]/.test(trimmed)) return position;
  const problem = readings[0]?.problems[0];
  return fail(
    problem ? `line ${problem.line}: ${problem.message}` : 'it is neither a position nor a game',
  );
}
