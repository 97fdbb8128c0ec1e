import { existsSync } from 'node:fs';
import { open, truncate } from 'node:fs/promises';
import type { Game } from '../games/game';
import type { RecordFormat } from '../records/format';
import { knownTag } from '../records/tags';
import { causeOf } from '../storage/file-errors';
import { GameFile } from '../storage/game-file';
import type { GameText } from '../storage/types';
import { MATCH_TAG } from './engine-scores';
import { resultOf, type GameResult } from './result';

export interface StoredGame {
  /** Whether it is a game of ours whose writing was cut off before its result. */
  readonly isCut: boolean;
  /** Absent if the game cannot be counted. */
  readonly result?: GameResult;
}

export function readStoredGame(
  format: RecordFormat,
  { text, firstLine, likely }: GameText,
  onlyMatch?: string,
): StoredGame {
  const tags = format.readTags(text);
  const match = knownTag(tags, MATCH_TAG);
  if (onlyMatch && match !== onlyMatch) return { isCut: false };
  const { record } = format.read(text, { firstLine, likely });
  const words = text.slice(text.lastIndexOf('"]')).split(/\s+/);
  const isCut = match !== undefined && !words.includes(knownTag(tags, 'Result') ?? '*');
  return { isCut, result: record && !isCut ? resultOf(record) : undefined };
}

/** The games in a file that any match wrote, the latest first. They are not parsed. */
export async function* matchGamesIn(
  path: string,
  game: Game,
): AsyncGenerator<{ match: string; round?: string; text: string }> {
  if (!existsSync(path)) return;
  const file = await GameFile.open(path, { game });
  await (file.isPlain ? file.buildIndex() : file.close());
  for (let index = file.index.count - 1; index >= 0; index--) {
    const { text } = await file.readGame(index);
    const tags = file.format.readTags(text);
    const match = knownTag(tags, MATCH_TAG);
    if (match) yield { match, round: knownTag(tags, 'Round'), text };
  }
}

/** The file that a match appends its games to, and resumes from. */
export class MatchFile {
  private writing: Promise<unknown> = Promise.resolve();
  private isEmpty = true;

  constructor(
    readonly path: string,
    private readonly format: RecordFormat,
  ) {}

  /**
   * Returns the match's games so far. Half a game of it at the very end is cut off, to be played
   * again.
   */
  async *recover(match: string, game: Game): AsyncGenerator<GameResult> {
    if (!existsSync(this.path)) return await this.write('');
    const file = await GameFile.open(this.path, { game });
    await (file.isPlain ? file.buildIndex() : file.close());
    this.isEmpty = file.isPlain && file.end === 0;
    if (
      !this.isEmpty &&
      (file.format !== this.format || file.encoding !== 'utf-8' || !file.isPlain)
    )
      throw new Error(`cannot add to ${this.path}: it is not ${this.format.name} in UTF-8`);
    for (let index = 0; index < file.index.count; index++) {
      const { isCut, result } = readStoredGame(file.format, await file.readGame(index), match);
      if (result) yield result;
      else if (isCut && index === file.index.count - 1)
        await truncate(this.path, file.index.place(index).start);
    }
    await this.write('');
  }

  /** Resolves when the game is on the disk. */
  append(text: string): Promise<void> {
    const gap = this.isEmpty ? '' : '\n\n';
    this.isEmpty = false;
    return this.write(`${gap}${text}\n`);
  }

  private write(text: string): Promise<void> {
    const written = this.writing.then(async () => {
      const handle = await open(this.path, 'a');
      await handle
        .appendFile(text)
        .then(() => handle.datasync())
        .finally(() => handle.close());
    });
    this.writing = written;
    return written.catch((error: unknown) => {
      throw new Error(`cannot write ${this.path}: ${causeOf(error)}`);
    });
  }
}
