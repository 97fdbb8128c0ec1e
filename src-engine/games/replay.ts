import { fail, ok, type Result } from '../common/result';
import type { Game, Move, Position } from './game';

/** Moves with the positions around them: `positions` is one longer than `moves`. */
export interface Replay {
  readonly moves: readonly Move[];
  readonly positions: readonly Position[];
  /** Why the text after the last of `moves` could not be played. */
  readonly error?: string;
}

/** Plays moves in any spelling, as far as they are legal. `known` is a replay of the first few. */
export function replayLegalPart(
  game: Game,
  start: Position,
  texts: readonly string[],
  known?: Replay,
): Replay {
  const moves = [...(known?.moves ?? [])];
  const positions = [...(known?.positions ?? [start])];
  for (const text of texts.slice(moves.length)) {
    const position = positions[moves.length];
    const move = game.parseMove(position, text);
    if (!move.ok) return { moves, positions, error: `move ${moves.length + 1}: ${move.error}` };
    moves.push(move.value);
    positions.push(game.play(position, move.value));
  }
  return { moves, positions };
}

export function replay(
  game: Game,
  start: Position,
  texts: readonly string[],
  known?: Replay,
): Result<Replay> {
  const played = replayLegalPart(game, start, texts, known);
  return played.error === undefined ? ok(played) : fail(played.error);
}

/**
 * The number to print before a move from `position`: `12.`, `12...` or nothing.
 * `before` is the position one move earlier, or absent where the line starts or resumes.
 */
export function numberLabel(position: Position, before?: Position): string {
  if (position.turn === 1) return before ? '' : `${position.moveNumber}...`;
  return before?.turn === 0 ? '' : `${position.moveNumber}.`;
}

/**
 * What stands before a move in a line on screen. Beside moves that are numbers, move numbers would
 * read as moves, so a bar separates the turns.
 */
export function leadLabel(game: Game, position: Position, before?: Position): string {
  if (!game.hasNumberMoves) return numberLabel(position, before);
  return before && before.turn !== position.turn ? '|' : '';
}

/** What stands before a single move on screen, to say where in the game it came. */
export function placeLabel(game: Game, position: Position): string {
  if (!game.hasNumberMoves) return numberLabel(position);
  return `${game.sides[position.turn]}, turn ${position.moveNumber}:`;
}

/** A single move with its place, as in `12... Nf6` or `South, turn 4: pit 2`. */
export function placedMove(game: Game, position: Position, notation: string): string {
  const noun = game.moveNoun ? `${game.moveNoun.toLowerCase()} ` : '';
  return `${placeLabel(game, position)} ${noun}${notation}`;
}

export interface NotatedMove {
  readonly move: Move;
  readonly number: string;
  readonly notation: string;
  readonly before: Position;
  readonly after: Position;
}

/** `moves` must be legal and canonical. */
export function notateLine(game: Game, start: Position, moves: readonly Move[]): NotatedMove[] {
  const line: NotatedMove[] = [];
  for (const move of moves) {
    const last = line.at(-1);
    const before = last?.after ?? start;
    line.push({
      move,
      number: numberLabel(before, last?.before),
      notation: game.makeMove(before, move),
      before,
      after: game.play(before, move),
    });
  }
  return line;
}

export function makeLine(
  game: Game,
  start: Position,
  moves: readonly Move[],
  labelOf = numberLabel,
): string {
  return notateLine(game, start, moves)
    .map(({ before, notation }, ply, line) => {
      const label = labelOf(before, line[ply - 1]?.before);
      return label ? `${label} ${notation}` : notation;
    })
    .join(' ');
}

/** A line as the window shows it: see `leadLabel`. */
export function showLine(game: Game, start: Position, moves: readonly Move[]): string {
  return makeLine(game, start, moves, (position, before) => leadLabel(game, position, before));
}

/** Moves to start a sentence with, where a bare number would not read as one. */
export function nameMoves(game: Game, start: Position, moves: readonly Move[]): string {
  const line = moves.length === 1 ? game.makeMove(start, moves[0]) : showLine(game, start, moves);
  return game.moveNoun && line ? `${game.moveNoun}${moves.length > 1 ? 's' : ''} ${line}` : line;
}
