import { SvelteMap } from 'svelte/reactivity';
import type { Game } from '../../src-engine/games/game';
import { messageOf } from '../../src-engine/games/result';
import type { Problem, Reading } from '../../src-engine/records/format';
import { formatById, formatFor } from '../../src-engine/records/formats';
import type { RecordFormat } from '../../src-engine/records/format';
import type { GameRecord } from '../../src-engine/records/record';
import { titleOf } from '../../src-engine/records/summary';
import type { Encoding } from '../../src-engine/storage/types';
import type { OpenFile } from '../../src-main/contract/api';
import { Comparisons } from '../compare/comparisons.svelte';
import { TabEngines } from '../engines/tab-engines.svelte';
import type { PlaySession } from '../play/play-session.svelte';
import { Reviewer } from '../review/reviewer.svelte';
import { ask } from './bridge';
import { OpenGame } from './open-game.svelte';

/** A file, or games that have no file yet, with one of its games on the board. */
export class GameTab {
  file: OpenFile | undefined = $state.raw();
  /** The games that have been opened, by their index in the file. Only these can have changes. */
  readonly opened = new SvelteMap<number, OpenGame>();
  /** Games that are not in the file yet. They follow it in the list. */
  added: readonly OpenGame[] = $state.raw([]);
  current: OpenGame | undefined = $state.raw();
  /** The current game's place in the list. */
  index = $state(0);
  /** Why the current game cannot be shown. */
  refusal: readonly Problem[] = $state.raw([]);
  /** The user's choice for the games that do not name their variant. */
  assumed: Game | undefined = $state.raw();
  flipped = $state(false);
  isSaving = $state(false);
  readonly engines = new TabEngines();
  readonly comparisons = new Comparisons(this.engines);
  readonly reviewer = new Reviewer(this.engines);
  /** The game that this tab was opened to play. */
  session: PlaySession | undefined;
  panel = $state('Moves');
  private wanted = 0;

  static ofFile(file: OpenFile): GameTab {
    const tab = new GameTab();
    tab.file = file;
    return tab;
  }

  static ofGames(games: readonly OpenGame[]): GameTab {
    const tab = new GameTab();
    tab.added = games;
    tab.current = games[0];
    return tab;
  }

  /** What is on the board: the current game, or one of its mistakes that is being retried. */
  get shown(): OpenGame | undefined {
    return this.reviewer.retry?.board ?? this.current;
  }

  sessionOf(open: OpenGame): PlaySession | undefined {
    return this.session?.open === open ? this.session : undefined;
  }

  get storedCount(): number {
    return this.file?.games ?? 0;
  }

  get count(): number {
    return this.storedCount + this.added.length;
  }

  get title(): string {
    return this.file?.name ?? (this.current ? titleOf(this.current.record) : 'No game');
  }

  get games(): OpenGame[] {
    return [...this.opened.values(), ...this.added];
  }

  get isChanged(): boolean {
    return this.games.some((game) => game.isChanged);
  }

  /** A tab that can give way to another without anyone missing it. */
  get isBlank(): boolean {
    return (
      !this.file &&
      this.count === 1 &&
      !this.isChanged &&
      !this.current?.hasHistory &&
      !this.engines.isOn &&
      !this.comparisons.suite &&
      !this.session
    );
  }

  get format(): RecordFormat {
    return this.file ? formatById(this.file.format) : formatFor(this.added[0].game);
  }

  gameAt(index: number): OpenGame | undefined {
    return this.opened.get(index) ?? this.added[index - this.storedCount];
  }

  async select(index: number): Promise<void> {
    if (index < 0 || index >= this.count) return;
    this.wanted = index;
    const known = this.gameAt(index);
    const { record, problems, guessed }: Reading = known
      ? { record: undefined, problems: [] }
      : await this.read(index);
    if (this.wanted !== index) return;
    // A game that was only looked at can be read again, so it need not be kept.
    const left = this.opened.get(this.index);
    if (left && left !== known && !this.isInUse(left)) this.opened.delete(this.index);
    if (record && !this.opened.has(index))
      this.opened.set(index, new OpenGame(record, true, problems, guessed));
    if (index !== this.index) this.reviewer.endRetry();
    this.index = index;
    this.current = this.gameAt(index);
    this.refusal = this.current ? [] : problems;
  }

  /** Reads the unchanged games again as `game`, or with nothing, by guessing. */
  assume(game: Game | undefined): Promise<void> {
    this.assumed = game;
    for (const [index, open] of [...this.opened]) if (!open.isChanged) this.opened.delete(index);
    return this.select(this.index);
  }

  /** Reads the file again in another encoding, or with nothing, in the one that it seems to have. */
  async reopen(encoding: Encoding | undefined): Promise<void> {
    this.file = await ask('reopenFile', { file: (this.file as OpenFile).id, encoding });
    this.opened.clear();
    await this.select(this.index < this.count ? this.index : 0);
  }

  show(panel: string): void {
    this.panel = panel;
  }

  step(by: 1 | -1): Promise<void> {
    return this.select(this.wanted + by);
  }

  add(record: GameRecord): void {
    this.added = [...this.added, new OpenGame(record, false)];
    void this.select(this.count - 1);
  }

  /** Takes the file's new state while it is being indexed. Added games stay at the end. */
  updateFile(file: OpenFile): void {
    if (this.current && this.added.includes(this.current))
      this.wanted = this.index += file.games - this.storedCount;
    this.file = file;
  }

  /** After a save, `added` are games of the file like any other. */
  adopt(file: OpenFile, added: readonly OpenGame[], isPart = false): void {
    // Where games were left out, the numbers no longer hold.
    if (isPart || (this.file?.progress === 1 && file.games !== this.storedCount + added.length)) {
      this.opened.clear();
      [this.added, this.file] = [[], file];
      return void this.select(0);
    }
    added.forEach((game, offset) => this.opened.set(file.games - added.length + offset, game));
    this.added = this.added.filter((game) => !added.includes(game));
    this.file = file;
  }

  close(): void {
    this.engines.close();
    this.comparisons.running?.cancel();
    this.reviewer.close();
    this.session?.close();
    if (this.file) void ask('closeFile', this.file.id);
  }

  private isInUse(open: OpenGame): boolean {
    const isWorkedOn =
      this.comparisons.of(open) ?? this.sessionOf(open) ?? this.reviewer.run?.open === open;
    return open.isChanged || open.hasHistory || Boolean(isWorkedOn);
  }

  private async read(index: number): Promise<Reading> {
    try {
      const { text, ...options } = await ask('readGame', {
        file: (this.file as OpenFile).id,
        index,
      });
      return this.format.read(text, { ...options, game: this.assumed });
    } catch (error) {
      return { problems: [{ line: 0, message: messageOf(error) }] };
    }
  }
}
