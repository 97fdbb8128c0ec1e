// The main lines of a file's games, for making a book.
import type { Game } from '../games/game';
import { mainLine } from '../records/navigate';
import { parseResult, winnerOf } from '../records/pgn/results';
import type { GameRecord } from '../records/record';
import { tagValue, type Tags } from '../records/tags';
import { FastReader } from '../replay/fast-reader';
import { GameStream } from '../storage/game-stream';
import type { PlayedLine } from './book-maker';
import type { Ending } from './move-counts';

export interface LineReading {
  /** The game to assume where a text names none. */
  readonly game?: Game;
  /** Called with each line, which is good only during the call. */
  readonly onLine: (line: PlayedLine) => void;
  /** Called for a game that is left out, or for damage, with its place. */
  readonly onProblem: (message: string) => void;
  /** Awaited now and then with how much has been read, from 0 to 1. It may throw, to stop. */
  readonly onProgress: (fraction: number) => Promise<void>;
}

/** Returns the lines of one kind of source. */
export type LineReader = (path: string, reading: LineReading) => Promise<void>;

export function endingOf(tags: Tags): Ending {
  const result = parseResult(tagValue(tags, 'Result') ?? '*') ?? '*';
  return result === '*' ? undefined : (winnerOf(result) ?? 'draw');
}

function lineOf({ game, root, tags }: GameRecord): PlayedLine {
  const nodes = mainLine(root);
  return {
    game,
    start: root.position,
    ending: endingOf(tags),
    keys: () => BigUint64Array.from([root, ...nodes], ({ position }) => game.positionKey(position)),
    moves: () => nodes.map(({ move }) => move),
  };
}

export const readFileLines: LineReader = async (path, { game, onLine, onProblem, onProgress }) => {
  let count = 0;
  for await (const file of GameStream.each(path, { game })) {
    const reader = new FastReader(file.format, game);
    let number = 0;
    for await (const texts of file.texts(reader)) {
      for (const text of texts) {
        number++;
        const line = text.isTooLong ? undefined : reader.read(text);
        if (line) {
          onLine({ ...line, ending: endingOf(line.tags) });
          continue;
        }
        const { record, problems } = file.read(text);
        if (record && problems.length === 0) onLine(lineOf(record));
        else onProblem(`${file.label}:${problems[0].line}: game ${number}: ${problems[0].message}`);
      }
      await onProgress(file.progress);
    }
    if (file.damage) onProblem(`${file.label}:${file.damage.line}: ${file.damage.message}`);
    count += number;
  }
  if (count === 0) throw new Error(`no game was found in ${path}`);
};
