// An opening book in a file, of either format. A large one stays on the disk.
//
//   const book = await Book.open(path);
//   const moves = (await book.lookUp(game, position))?.moves;
import { stat } from 'node:fs/promises';
import type { Game, Position } from '../games/game';
import { ByteSource, FileChangedError, stampAt, type ByteReader } from '../storage/byte-source';
import { cannotOpen, causeOf } from '../storage/file-errors';
import type { BookContent, BookFormat } from './book-format';
import { polyglot } from './chess/polyglot';
import type { Knowledge, Known } from './knowledge';
import { textBook } from './text-book';

/** The first that holds a game is its usual one. */
export const BOOK_FORMATS: readonly BookFormat[] = [polyglot, textBook];

function reading<T>(source: ByteSource, use: (bytes: ByteReader) => T): T {
  const bytes = source.reader();
  try {
    return use(bytes);
  } finally {
    bytes.close();
  }
}

/** It keeps no file open, so there is nothing to close. */
export class Book implements Knowledge {
  private constructor(
    private readonly source: ByteSource,
    private readonly content: BookContent,
    /** `Polyglot` or `Kibitzer`. */
    readonly format: string,
  ) {}

  /** The content tells the format. It throws if the file is damaged or no book. */
  static async open(path: string): Promise<Book> {
    const book = await Book.openIfBook(path);
    if (book) return book;
    const cause =
      (await stat(path)).size === 0
        ? 'it is empty'
        : 'it is neither a Polyglot book nor a Kibitzer book';
    throw cannotOpen(path, new Error(cause));
  }

  /** Absent if the file is of another kind. */
  static async openIfBook(path: string): Promise<Book | undefined> {
    try {
      if (!(await stat(path)).isFile()) throw new Error('it is not an ordinary file');
      const source = await ByteSource.open(path);
      // Polyglot has no mark of its own, so it is tried last.
      for (const format of [textBook, polyglot]) {
        const content = reading(source, (bytes) => format.open(bytes, source.size));
        if (content) return new Book(source, content, format.name);
      }
      return undefined;
    } catch (error) {
      throw cannotOpen(path, error);
    }
  }

  get path(): string {
    return this.source.path;
  }

  /** A Polyglot book's is chess, though it also answers for Chess960. */
  get game(): Game {
    return this.content.games[0];
  }

  holds(game: Game): boolean {
    return this.content.games.includes(game);
  }

  /** For a book that was chosen for a game, where a book of the wrong game must be an error. */
  checkedFor(game: Game): this {
    if (this.holds(game)) return this;
    throw new Error(`${this.path} is a book for ${this.game.name}, not ${game.name}`);
  }

  async lookUp(game: Game, position: Position): Promise<Known | undefined> {
    if (!this.holds(game)) return undefined;
    const { source, content } = this;
    try {
      if (!source.isHeld && (await stampAt(source.path)) !== source.stamp)
        throw new FileChangedError();
      const moves = reading(source, (bytes) => content.movesAt(bytes, game, position));
      moves.sort((a, b) => b.weight - a.weight || (a.move < b.move ? -1 : 1));
      return moves.length > 0 ? { moves } : undefined;
    } catch (error) {
      throw new Error(`cannot read ${source.path}: ${causeOf(error)}`, { cause: error });
    }
  }
}
