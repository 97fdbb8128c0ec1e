import type { Game } from '../games/game';
import { messageOf } from '../games/result';
import type { Reading } from '../records/format';
import type { GameFile } from './game-file';

/** Reads a file's games in order, one at a time. */
export async function* readAll(file: GameFile, game?: Game): AsyncGenerator<Reading> {
  await file.buildIndex();
  for (let index = 0; index < file.index.count; index++) {
    yield await file.readGame(index).then(
      ({ text, ...options }) => file.format.read(text, { ...options, game }),
      (error: unknown) => ({
        problems: [{ line: file.index.place(index).firstLine, message: messageOf(error) }],
      }),
    );
  }
}
