// What can be imported: a file of games, or games that are at hand.
import { realpath } from 'node:fs/promises';
import type { GameSource } from '../../collections/game-source';
import type { Game } from '../../games/game';
import type { GameProblem } from '../../records/conversion';
import { formatById } from '../../records/formats';
import { FastReader } from '../../replay/fast-reader';
import { stampAt } from '../../storage/byte-source';
import { GameStream, type StreamedGame } from '../../storage/game-stream';
import { openInputs } from '../../storage/inputs';
import type { Encoding } from '../../storage/types';
import { makeSettings, type StoredGame } from '../storage/chunk';

export interface ArrivingGame extends StoredGame {
  readonly firstLine?: number;
  readonly isTooLong?: boolean;
}

/** Games that follow each other, and are read the same way. */
export interface Batch {
  readonly games: readonly ArrivingGame[];
  readonly settings: string;
  /** Their file's name in a zip. */
  readonly member?: string;
}

export interface ImportSource {
  readonly name: string;
  /** The stamp changes when the file does. With no file, an import cannot be resumed. */
  readonly file?: { readonly path: string; readonly stamp?: string };
  readonly batches: AsyncIterable<Batch>;
  /** From 0 to 1. */
  fraction: number;
  /** These two are complete only after the last batch. */
  readonly losses: GameProblem[];
  readonly warnings: string[];
}

export interface FileOptions {
  /** The game to assume where the file names none. */
  readonly game?: Game;
  /** In place of a guess. */
  readonly encoding?: Encoding;
}

async function* batchesOf(file: GameStream, source: ImportSource): AsyncGenerator<Batch> {
  const { format, member, game } = file;
  const batchOf = (games: readonly (StreamedGame & StoredGame)[]): Batch => {
    const settings = { format: format.id, likely: games[0].likely, choices: { game: game?.id } };
    return { games, member, settings: makeSettings(settings) };
  };
  // A batch waits for the next, since the text after the last game goes with that game.
  let held: StreamedGame[] = [];
  for await (const games of file.texts(new FastReader(format))) {
    if (games.length === 0) continue;
    if (held.length > 0) yield batchOf(held);
    held = games;
    source.fraction = file.progress;
  }
  const last = held.pop();
  if (last) yield batchOf([...held, { ...last, after: file.after }]);
  if (file.doubt) source.warnings.push(`${file.label}: ${file.doubt}`);
  if (file.isEmpty && !file.damage) source.warnings.push(`${file.label}: it is empty`);
  if (file.damage) source.losses.push({ member, game: file.count + 1, ...file.damage });
  else if (file.count === 0 && !file.isEmpty) {
    const message = `no game was found in this file, read as ${format.name}`;
    source.losses.push({ member, game: 1, line: 1, message });
  }
}

export async function fileSource(
  path: string,
  { game, encoding }: FileOptions,
): Promise<ImportSource> {
  const inputs = await openInputs(path);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const file of GameStream.each(inputs, { game, encoding }))
      yield* batchesOf(file, source);
  }
  const source: ImportSource = {
    name: path,
    file: { path: await realpath(path), stamp: await stampAt(path) },
    batches: batches(),
    fraction: 0,
    losses: [],
    warnings: inputs.leftOut ? [`${path}: ${inputs.leftOut}`] : [],
  };
  return source;
}

export type Games = Iterable<GameSource & StoredGame> | AsyncIterable<GameSource & StoredGame>;

/** `count` is how many there are, where that is known. */
export function gamesSource(
  name: string,
  games: Games,
  count = Infinity,
  file?: ImportSource['file'],
): ImportSource {
  async function* batches(): AsyncGenerator<Batch> {
    let given = 0;
    for await (const game of games) {
      const { text, before, after, firstLine } = game;
      const settings = makeSettings({ ...game, format: formatById(game.format).id });
      source.fraction = ++given / count;
      yield { games: [{ text, before, after, firstLine }], settings };
    }
  }
  const source: ImportSource = {
    name,
    file,
    batches: batches(),
    fraction: 0,
    losses: [],
    warnings: [],
  };
  return source;
}
