import { findGame } from '../games/registry';
import type { Reading } from '../records/format';
import { formatById, formatFor } from '../records/formats';
import type { GameRecord } from '../records/record';
import { summarise, type Summary } from '../records/summary';

/** The user's choices for what a file does not say. */
export interface ReadChoices {
  /** The id of the game to assume where none is named. */
  readonly game?: string;
  /** The id of the language of the piece letters. */
  readonly language?: string;
  /** Whether evaluations with no decimal point are centipawns. */
  readonly centipawns?: boolean;
}

/** A game's text with all that it takes to read it, so that it reads alike in any collection. */
export interface GameSource {
  readonly text: string;
  readonly format: string;
  readonly firstLine?: number;
  readonly likely?: string;
  readonly choices?: ReadChoices;
}

export function hasChoices(choices: ReadChoices = {}): boolean {
  return Object.values(choices).some((choice) => choice !== undefined);
}

export function readSource({ text, format, choices = {}, ...options }: GameSource): Reading {
  const game = findGame(choices.game ?? '');
  const read = (language?: string): Reading =>
    formatById(format).read(text, {
      ...options,
      ...choices,
      language,
      game: game.ok ? game.value : undefined,
    });
  const reading = read(choices.language);
  // A game that we have saved is in English, whatever the rest of its file is in.
  const english = choices.language && reading.problems.length > 0 ? read('en') : undefined;
  return english?.problems.length === 0 ? english : reading;
}

/** In the format that keeps everything, whatever its file's format is. */
export function makeSource(record: GameRecord): GameSource {
  const format = formatFor(record.game);
  return { text: format.write(record), format: format.id };
}

export function summariseSource({ text, format: id }: GameSource): Summary {
  const format = formatById(id);
  const tags = format.readTags(text);
  return summarise(tags, format.sidesOf(tags, text), format.split(text)[0]?.moves);
}
