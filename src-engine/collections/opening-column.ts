// Fills the list's opening column, by position, for games that have no ECO tag. That takes a
// replay of each, so it is done in the background, and only once the column is wanted.
import { setImmediate as breathe } from 'node:timers/promises';
import { findGame } from '../games/registry';
import type { OpeningFinder } from '../knowledge/opening-finder';
import { formatById } from '../records/formats';
import type { GameFile } from '../storage/game-file';
import type { GameSource, ReadChoices } from './game-source';
import { sourceAt } from './write-games';

const BREATHE_EVERY = 100;
const TELL_EVERY_MS = 500;

/** Returns a game's code, or its name where there are no codes, or nothing. */
export type OpeningOf = (game: GameSource) => string;

async function load(): Promise<OpeningOf> {
  const [{ loadOpeningNames }, { OpeningFinder: Finder }] = await Promise.all([
    import('../knowledge/names/names'),
    import('../knowledge/opening-finder'),
  ]);
  const names = await loadOpeningNames();
  const finders = new Map<string, OpeningFinder>();
  return (game) => {
    const key = `${game.format} ${game.choices?.game}`;
    let finder = finders.get(key);
    if (!finder) {
      const assumed = findGame(game.choices?.game ?? '');
      finder = new Finder(names, formatById(game.format), assumed.ok ? assumed.value : undefined);
      finders.set(key, finder);
    }
    const opening = finder.find(game);
    return opening?.code ?? opening?.name ?? '';
  };
}

let loading: Promise<OpeningOf> | undefined;

export class OpeningColumn {
  /** There once the column has been wanted. */
  openingOf?: OpeningOf;
  private file?: GameFile;
  private done = 0;
  private isFilling = false;

  constructor(private readonly onChange: () => void) {}

  async want(): Promise<void> {
    if (this.openingOf) return;
    this.openingOf = await (loading ??= load());
    this.onChange();
  }

  /** Goes on to the games that have been indexed since, or starts again on another file. */
  follow(file: GameFile | undefined, choices: ReadChoices): void {
    if (file !== this.file) [this.file, this.done] = [file, 0];
    if (!this.openingOf || this.isFilling || !file || this.done >= file.index.count) return;
    this.isFilling = true;
    void this.fill(file, choices, this.openingOf).finally(() => {
      this.isFilling = false;
      if (this.file) this.onChange();
    });
  }

  private async fill(file: GameFile, choices: ReadChoices, openingOf: OpeningOf): Promise<void> {
    const column = file.index.columns.opening;
    let toldAt = performance.now();
    while (this.file === file && this.done < file.index.count) {
      const index = this.done++;
      if (index % BREATHE_EVERY === 0) await breathe();
      if (column.textOf(column.keys[index]) !== '') continue;
      // A game that cannot be read says so when it is opened.
      const game = await sourceAt(file, index, choices).catch(() => undefined);
      if (game) column.setText(index, openingOf(game));
      if (performance.now() - toldAt < TELL_EVERY_MS) continue;
      toldAt = performance.now();
      this.onChange();
    }
  }
}
