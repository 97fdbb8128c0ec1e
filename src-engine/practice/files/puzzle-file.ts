// Reads puzzles from a file: lichess's CSV, test positions, or games from set-up positions. It
// stops once it has enough, so a file of millions costs little.
//
//   const { puzzles } = await readPuzzleFile(path, { theme: 'fork', minRating: 1500, count: 50 });
import { setImmediate as breathe } from 'node:timers/promises';
import { fail, type Result } from '../../common/result';
import type { Game } from '../../games/game';
import type { Problem } from '../../records/format';
import { readSuite } from '../../records/suite';
import { Damage } from '../../storage/archives/errors';
import { cannotOpen } from '../../storage/file-errors';
import { GameStream } from '../../storage/game-stream';
import { openInputs, type Input } from '../../storage/inputs';
import type { Puzzle } from '../card';
import { puzzleFromRecord, puzzleFromSuite } from '../written-puzzles';
import { findColumns, parseRow, puzzleFromRow, type Columns, type PuzzleRow } from './lichess-csv';
import { linesOf } from './text-lines';

/** Only lichess's puzzles have ratings and themes, so those narrow no other file. */
export interface PuzzleChoice {
  readonly minRating?: number;
  readonly maxRating?: number;
  /** As lichess spells it, such as `mateIn2`. */
  readonly theme?: string;
  /** The most to take. Without it, all. */
  readonly count?: number;
}

export interface PuzzleReading extends PuzzleChoice {
  /** The game to assume where the file names none. */
  readonly game?: Game;
  /** The ids of puzzles to pass over. */
  readonly known?: ReadonlySet<string>;
  /** Ends the reading early, with the puzzles so far. */
  readonly signal?: AbortSignal;
  /** How much of the file has been read, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface FilePuzzles {
  readonly puzzles: readonly Puzzle[];
  /** How many were skipped as known, or as the same position again. */
  readonly known: number;
  /** Why some were left out: the first hundred. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
}

/** With no `puzzle`, it only tells how far the reading is. */
interface Found {
  readonly line: number;
  readonly progress: number;
  readonly puzzle?: Result<Puzzle>;
}

const MOST_PROBLEMS = 100;
const BREATHE_AFTER_MS = 20;
/** Formats with a position on each line, whose answers are those of a test suite. */
const SUITE_FORMATS = ['epd', 'obf'];

async function firstLines(input: Input): Promise<readonly string[]> {
  let first: readonly string[] = [];
  try {
    for await (const { lines } of linesOf(input))
      if ((first = first.concat(lines)).length > 1000) break;
  } catch (error) {
    // The full read reports where the damage is.
    if (!(error instanceof Damage)) throw error;
  }
  return first;
}

function fits({ rating, themes }: PuzzleRow, choice: PuzzleChoice): boolean {
  const { minRating, maxRating, theme } = choice;
  if (minRating !== undefined && !(rating !== undefined && rating >= minRating)) return false;
  if (maxRating !== undefined && !(rating !== undefined && rating <= maxRating)) return false;
  return !theme || themes.some((own) => own.toLowerCase() === theme.toLowerCase());
}

async function* fromRows(
  input: Input,
  columns: Columns,
  choice: PuzzleChoice,
): AsyncGenerator<Found> {
  let line = 0;
  try {
    for await (const { lines, progress } of linesOf(input)) {
      for (const text of lines) {
        const row = ++line > columns.skipped ? parseRow(text, columns) : undefined;
        if (row && (!row.ok || fits(row.value, choice)))
          yield { line, progress, puzzle: row.ok ? puzzleFromRow(row.value) : row };
      }
      yield { line, progress };
    }
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    yield { line: line + 1, progress: 1, puzzle: fail(error.message) };
  }
}

function fromSuiteLine(text: string, line: number, game?: Game): Result<Puzzle> | undefined {
  const { items, problems } = readSuite(text, game);
  if (items.length === 0) return problems[0] && fail(problems[0].message);
  const [item] = items;
  return puzzleFromSuite(item.id === 'line 1' ? { ...item, id: `Line ${line}` } : item);
}

async function* fromGames(path: string, game?: Game): AsyncGenerator<Found> {
  for await (const file of GameStream.each(path, { game })) {
    for await (const texts of file.texts()) {
      for (const text of texts) {
        const place = { line: text.firstLine, progress: file.progress };
        if (SUITE_FORMATS.includes(file.format.id)) {
          yield { ...place, puzzle: fromSuiteLine(text.text, place.line, game) };
          continue;
        }
        const { record, problems } = file.read(text);
        yield record && problems.length === 0
          ? { ...place, puzzle: puzzleFromRecord(record) }
          : { ...place, line: problems[0].line, puzzle: fail(problems[0].message) };
      }
    }
    const { damage } = file;
    if (damage) yield { line: damage.line, progress: file.progress, puzzle: fail(damage.message) };
  }
}

async function openRows(
  path: string,
): Promise<{ input: Input; columns: Columns; lines: readonly string[] } | undefined> {
  const [input] = (await openInputs(path)).inputs;
  const lines = await firstLines(input).catch((error: unknown) => {
    throw cannotOpen(path, error);
  });
  const columns = findColumns(lines);
  if (!columns && /\.[ct]sv$/i.test(input.name))
    throw cannotOpen(path, new Error('a table of puzzles needs the columns FEN and Moves'));
  return columns && { input, columns, lines };
}

/** The themes of the first rows, if it is a file of lichess's puzzles. */
export async function themesIn(path: string): Promise<string[] | undefined> {
  const table = await openRows(path);
  const themes = table?.lines.slice(table.columns.skipped).flatMap((line) => {
    const row = parseRow(line, table.columns);
    return row?.ok ? row.value.themes : [];
  });
  return themes && [...new Set(themes)].sort();
}

/** Takes the first that fit. The file may be packed, as lichess's is. */
export async function readPuzzleFile(
  path: string,
  reading: PuzzleReading = {},
): Promise<FilePuzzles> {
  const { count = Infinity, game, signal, onProgress } = reading;
  const table = await openRows(path);
  const found = table ? fromRows(table.input, table.columns, reading) : fromGames(path, game);
  const puzzles = new Map<string, Puzzle>();
  const problems: Problem[] = [];
  let [known, problemCount, breathedAt] = [0, 0, performance.now()];
  for await (const { line, progress, puzzle } of found) {
    if (puzzles.size >= count || signal?.aborted) break;
    if (puzzle?.ok) {
      const { id } = puzzle.value;
      if (puzzles.has(id) || reading.known?.has(id)) known++;
      else puzzles.set(id, puzzle.value);
    } else if (puzzle && ++problemCount <= MOST_PROBLEMS)
      problems.push({ line, message: puzzle.error });
    if (performance.now() - breathedAt < BREATHE_AFTER_MS) continue;
    // The app reads in its main process, which must go on answering.
    onProgress?.(Math.max(progress, puzzles.size / count));
    await breathe();
    breathedAt = performance.now();
  }
  return { puzzles: [...puzzles.values()], known, problems, problemCount };
}
