import type { Game } from '../games/game';
import type { RecordFormat } from '../records/format';
import type { GameFile } from './game-file';
import { readAll } from './read-all';
import type { GameEdit } from './types';

const CHUNK_LENGTH = 256 * 1024;

/** The conversion would drop something, and has not been allowed to. */
export class LossError extends Error {}

export interface ConvertOptions {
  /** Texts in the new format that replace games or follow them. */
  readonly edits?: readonly GameEdit[];
  readonly game?: Game;
  /** Hears of everything that is dropped. Without it, anything dropped is a `LossError`. */
  onLoss?(message: string): void;
  onGame?(written: number, of: number): void;
}

/** The bytes of a file's games in another format. */
export async function* converted(
  file: GameFile,
  format: RecordFormat,
  options: ConvertOptions = {},
): AsyncGenerator<Buffer> {
  const edits = new Map(options.edits?.map(({ index, text }) => [index, text]));
  const told = new Set<string>();
  const lose = (message: string): void => {
    if (!options.onLoss) throw new LossError(message);
    if (!told.has(message)) options.onLoss(message);
    told.add(message);
  };
  let chunk = '';
  let written = 0;
  const add = (text: string): void => {
    chunk += `${written > 0 ? format.separator.slice(1) : ''}${text}\n`;
    written++;
    options.onGame?.(written, file.index.count);
  };

  let index = 0;
  for await (const { record, problems } of readAll(file, options.game)) {
    const edit = edits.get(index);
    edits.delete(index++);
    if (edit !== undefined) add(edit);
    else if (record && format.holds(record.game)) {
      for (const what of format.losses?.(record) ?? [])
        lose(`${format.name} cannot hold the ${what}`);
      add(format.write(record));
    } else if (record)
      lose(`game ${index} is left out, since ${format.name} cannot hold ${record.game.name}`);
    else lose(`game ${index} is left out (line ${problems[0].line}: ${problems[0].message})`);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield Buffer.from(chunk);
    chunk = '';
  }
  for (const [, text] of [...edits].sort(([a], [b]) => a - b)) add(text);
  yield Buffer.from(chunk);
}
