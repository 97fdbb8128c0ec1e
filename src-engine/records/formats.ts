import type { Game } from '../games/game';
import type { ReadOptions, Reading, RecordFormat } from './format';
import { countLineEnds } from './lines';
import { pgn } from './pgn/format';

export const formats: readonly RecordFormat[] = [pgn];

export function formatById(id: string): RecordFormat {
  const format = formats.find((candidate) => candidate.id === id);
  if (!format) throw new Error(`unknown format ${id}`);
  return format;
}

/** The format that keeps everything about a record of this game. */
export function formatFor(_game: Game): RecordFormat {
  return pgn;
}

export function formatByExtension(fileName: string): RecordFormat | undefined {
  const extension = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  return formats.find(({ extensions }) => extensions.includes(extension));
}

/** `sample` is the start of the text. */
export function detectFormat(_sample: string, fileName = ''): RecordFormat {
  return formatByExtension(fileName) ?? pgn;
}

/** Reads every game of a text that is small enough to hold in memory. */
export function readGames(
  text: string,
  format = detectFormat(text),
  options: ReadOptions = {},
): Reading[] {
  let firstLine = options.firstLine ?? 1;
  let counted = 0;
  return format.split(text).map(({ start, end }) => {
    firstLine += countLineEnds(text, counted, start);
    counted = start;
    return format.read(text.slice(start, end), { ...options, firstLine });
  });
}
