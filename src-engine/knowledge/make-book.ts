// Makes a book from games, for the window, the command line and the library alike.
//
//   const { positions } = await makeBookFrom(readLines, 'club.bin', ['club.pgn'], { minGames: 3 });
import { stat } from 'node:fs/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Game } from '../games/game';
import { writeAtomically } from '../storage/atomic-write';
import { cannotWrite, errorCode } from '../storage/file-errors';
import { Book, BOOK_FORMATS } from './book';
import type { BookFormat, BookPosition } from './book-format';
import { BookMaker, type PlayedLine } from './book-maker';
import type { BookSettings, MadeBook } from './book-settings';
import type { LineReader } from './file-lines';

export const USUAL_BOOK_PLIES = 20;
const CHUNK_PARTS = 4096;

/** Swapped arguments must not overwrite a file of games. */
async function checkReplaceable(path: string): Promise<void> {
  const facts = await stat(path).catch(() => undefined);
  if (!facts?.size || (await Book.openIfBook(path).catch(() => undefined))) return;
  throw new Error(`${path} exists and is not a book; choose another name, or remove it`);
}

function formatFor(path: string, game: Game): BookFormat {
  const fitting = BOOK_FORMATS.filter((format) => format.holds(game));
  return (
    fitting.find(({ extension }) => path.toLowerCase().endsWith(`.${extension}`)) ?? fitting[0]
  );
}

function makerFor(path: string, game: Game, settings: BookSettings): BookMaker {
  const { plies = USUAL_BOOK_PLIES, minGames = 1, side: name } = settings;
  for (const [setting, value] of Object.entries({ plies, minGames }))
    if (!Number.isInteger(value) || value < 1)
      throw new Error(`${setting} must be a whole number from 1`);
  const side = ([0, 1] as const).find(
    (each) => game.sides[each].toLowerCase() === name?.toLowerCase(),
  );
  if (name !== undefined && side === undefined)
    throw new Error(`the side must be ${game.sides.join(' or ')}`);
  return new BookMaker(game, formatFor(path, game), { plies, minGames, side });
}

async function write(
  path: string,
  maker: BookMaker,
  signal?: AbortSignal,
): Promise<Pick<MadeBook, 'positions' | 'moves'>> {
  const made = { positions: 0, moves: 0 };
  function* counted(): Generator<BookPosition> {
    for (const position of maker.positions()) {
      made.positions++;
      made.moves += position.moves.length;
      yield position;
    }
    if (made.positions === 0)
      throw new Error('the book would be empty: no move of these games is within its limits');
  }
  function* chunks(): Generator<Buffer> {
    const parts: Buffer[] = [];
    for (const part of maker.format.write(maker.game, counted())) {
      signal?.throwIfAborted();
      if (parts.push(part) === CHUNK_PARTS) yield Buffer.concat(parts.splice(0));
    }
    yield Buffer.concat(parts);
  }
  await writeAtomically(path, chunks()).catch((error: unknown) => {
    throw errorCode(error) && !signal?.aborted ? cannotWrite(path, error) : error;
  });
  return made;
}

/** Writes Polyglot for chess, unless `path` ends in `.kbook`, and a Kibitzer book otherwise. */
export async function makeBookFrom(
  readLines: LineReader,
  path: string,
  sources: readonly string[],
  settings: BookSettings = {},
): Promise<MadeBook> {
  const { game, signal } = settings;
  await checkReplaceable(path);
  let maker = game && makerFor(path, game, settings);
  const counts = { games: 0, otherGames: 0, problems: 0 };
  function onLine(line: PlayedLine): void {
    maker ??= makerFor(path, line.game, settings);
    if (line.game === maker.game) maker.add(line);
    counts[line.game === maker.game ? 'games' : 'otherGames']++;
  }
  function onProblem(message: string): void {
    counts.problems++;
    settings.onProblem?.(message);
  }
  for (const [index, source] of sources.entries()) {
    async function onProgress(fraction: number): Promise<void> {
      settings.onProgress?.(counts.games, (index + fraction) / sources.length);
      // Yields, since a file that is held in memory would otherwise never let a stop be handled.
      await breathe();
      signal?.throwIfAborted();
    }
    await readLines(source, { game, onLine, onProblem, onProgress });
  }
  if (!maker || counts.games === 0)
    throw new Error(
      `no game${game ? ` of ${game.name}` : ''} could be read from ${sources.join(', ')}`,
    );
  const made = await write(path, maker, signal);
  return { game: maker.game, format: maker.format.name, ...made, ...counts };
}
