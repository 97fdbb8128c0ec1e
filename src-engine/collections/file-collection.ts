import { basename } from 'node:path';
import { formatById } from '../records/formats';
import { isSameFile, writeAtomically } from '../storage/atomic-write';
import { FileChangedError, stampAt } from '../storage/byte-source';
import { GameFile } from '../storage/game-file';
import type { Encoding } from '../storage/types';
import type {
  Change,
  Collection,
  CollectionStatus,
  FileStatus,
  GameId,
  GameIds,
  ListPage,
  ListQuery,
  SaveFailure,
  SaveOptions,
  Target,
} from './collection';
import { Draft, type DraftState } from './draft';
import { makeSource, readSource, type GameSource, type ReadChoices } from './game-source';
import { flagsOf, withFlag } from './id-lists';
import { Indexer, openFirstGames } from './indexer';
import { Listing } from './listing';
import { matchGames, type FileVersion } from './match-games';
import { merge } from './merge';
import { OpeningColumn } from './opening-column';
import { saveDraft, type Saved } from './save';
import { failureOf, GameWriter, sourceAt, type WriteJob } from './write-games';

const SAVE_TRIES = 3;
const NAMED_GAMES = 10;

export interface CollectionSettings {
  readonly isReadOnly?: boolean;
  readonly choices?: ReadChoices;
  onChange?(): void;
  /** A save is about to replace the file, and `saving` is set. */
  beforeSaved?(): Promise<void>;
  onProblem?(error: unknown): void;
}

function versionOf({ index }: GameFile): FileVersion {
  const headingOf = (at: number): string => {
    const { first, second, event, date, round } = index.summary(at);
    return [first, second, event, date, round].join('\n');
  };
  return { fingerprints: index.fingerprints, headingOf };
}

/** The games of a file. Games that have no file yet use one that is only in memory. */
export class FileCollection implements Collection {
  readonly draft = new Draft();
  /** The state that a save is writing. After a kill, the file shows whether the save finished. */
  saving?: Saved;
  private listing: Listing;
  private readonly indexer: Indexer;
  private readonly openings = new OpeningColumn(() => this.changed());
  private choices: ReadChoices;
  private isReadOnly: boolean;
  private conflict: FileStatus['conflict'];
  private revision = 0;
  private generation = 0;
  /** Saving and reloading take turns. */
  private work: Promise<unknown> = Promise.resolve();
  /** During a save, the games that have been edited since it began. */
  private editedMeanwhile?: Set<GameId>;
  /** Games that another program has edited, in which the user may still be editing the old version. */
  private readonly unseen = new Set<GameId>();

  constructor(
    public file: GameFile,
    private readonly settings: CollectionSettings = {},
  ) {
    this.choices = settings.choices ?? {};
    this.isReadOnly = settings.isReadOnly ?? false;
    this.listing = new Listing(file.index, this.draft, this.openings);
    this.indexer = new Indexer(
      () => this.changed(),
      (error) => (error instanceof FileChangedError ? this.refresh() : settings.onProblem?.(error)),
    );
    this.catchUpWithIndex();
  }

  get status(): CollectionStatus {
    const { revision, generation, choices, draft, file } = this;
    const { path } = file.source;
    const games = draft.order.length - Math.max(0, draft.fileIds.length - file.index.count);
    return {
      revision,
      generation,
      games: Math.max(0, games),
      deleted: draft.deletedCount,
      isChanged: draft.isChanged,
      format: file.format.id,
      choices,
      file: path
        ? {
            path,
            name: basename(path),
            encoding: file.shownEncoding,
            chosenEncoding: file.chosen,
            encodingDoubt: file.doubt,
            archive: file.archive,
            damage: file.damage?.message,
            isImported: file.importedFrom !== undefined,
            isReadOnly: this.isReadOnly || !file.isPlain,
            progress: file.progress,
            indexing: this.indexer.isRunning,
            conflict: this.conflict,
          }
        : undefined,
    };
  }

  list(query: ListQuery, start: number, count: number): ListPage {
    const ids = this.select(query);
    const rows = Array.from(ids.subarray(start, start + count), (id) => ({
      ...this.listing.summary(id),
      id,
      number: this.draft.placeOf(id) + 1,
      isChanged: this.draft.unsaved.has(id),
    }));
    return { total: ids.length, rows };
  }

  ids(query: ListQuery, start?: number, end?: number): Uint32Array {
    return this.select(query).slice(start, end);
  }

  among(query: ListQuery, ids: GameIds): Uint32Array {
    return withFlag(this.select(query), flagsOf(ids, this.draft.nextId), 1).slice();
  }

  locate(query: ListQuery, id: GameId): number {
    return this.select(query).indexOf(id);
  }

  async read(id: GameId): Promise<GameSource> {
    const source = await this.readNow(id).catch(async (error: unknown) => {
      if (!(error instanceof FileChangedError)) throw error;
      await this.refresh();
      return this.readNow(id);
    });
    this.unseen.delete(id);
    return source;
  }

  async readMany(ids: GameIds): Promise<(GameSource | undefined)[]> {
    const games: (GameSource | undefined)[] = [];
    for (const id of ids) games.push(await this.readNow(id).catch(() => undefined));
    return games;
  }

  add(games: readonly GameSource[], before?: GameId): Change {
    return this.changed(this.draft.add(games, before));
  }

  async replace(id: GameId, game: GameSource): Promise<void> {
    const { draft } = this;
    const theirs = this.unseen.delete(id) ? this.readNow(id).catch(() => undefined) : undefined;
    draft.replace(id, game);
    const kept = await theirs;
    if (kept) draft.add([kept], draft.order[draft.placeOf(id) + 1]);
    await this.dropIfUntouched(id);
    this.changed();
  }

  remove(ids: GameIds): Change {
    return this.changed(this.draft.remove(ids));
  }

  move(ids: GameIds, before?: GameId): Change {
    return this.changed(this.draft.move(ids, before));
  }

  revert(undo: number): Change {
    return this.changed(this.draft.revert(undo));
  }

  restoreDeleted(): Change {
    return this.changed(this.draft.restoreDeleted());
  }

  /** Drops every unsaved change. */
  discard(): void {
    this.draft.discard();
    this.generation++;
    this.changed();
  }

  choose(choices: ReadChoices): void {
    this.choices = choices;
    this.generation++;
    this.changed();
  }

  /** From now on, games with no ECO tag are listed with the opening that their moves make. */
  nameOpenings(): Promise<void> {
    return this.openings.want();
  }

  setIndexing(isOn: boolean): void {
    if (isOn) this.indexer.start(this.file);
    else this.indexer.stop();
    this.changed();
  }

  /** Follows the file if another program has changed it, unless the user must be asked first. */
  refresh(): Promise<void> {
    return this.inTurn(() => this.follow(false)).catch(this.settings.onProblem);
  }

  /**
   * Reads the file again, and keeps the unsaved changes. If the file has gone, only those changes
   * are left.
   */
  reload(encoding?: Encoding): Promise<void> {
    return this.inTurn(async () => {
      const { source, format } = this.file;
      const isGone = (await stampAt(source.path)) === undefined;
      this.rebase(isGone ? GameFile.inMemory('', format) : await this.reopened(encoding));
    });
  }

  /** Shows one file of a zip in place of these games or, with none named, all of them. */
  showMember(member?: string): Promise<void> {
    return this.inTurn(async () => {
      const { source, chosen } = this.file;
      const file = await openFirstGames(source.path, { encoding: chosen, member });
      if (this.draft.isChanged) {
        await file.close();
        throw new Error('save or undo your changes first');
      }
      this.draft.forgetUndos();
      this.standOn(file, { ...new Draft().state, nextId: this.draft.nextId });
      this.setIndexing(true);
    });
  }

  /** Takes up a draft that was made on this file, or on another version of it. */
  resume(state: DraftState, isSameVersion: boolean): void {
    this.draft.reset(state);
    if (isSameVersion) this.changed();
    else this.rebase(this.file, { fingerprints: state.fingerprints });
  }

  save(options: SaveOptions, target?: Target): Promise<SaveFailure | undefined> {
    return this.inTurn(async () => {
      for (let tries = 1; ; tries++) {
        try {
          return void (await this.saveOnce(options, target));
        } catch (error) {
          // The file may turn out to be unchanged, or changed in a way that needs no question.
          const mayPass = error instanceof FileChangedError && !this.conflict && tries < SAVE_TRIES;
          if (!mayPass) return failureOf(error, this.file);
        }
      }
    });
  }

  export(ids: GameIds, options: SaveOptions, target: Target): Promise<SaveFailure | undefined> {
    return this.inTurn(async () => {
      if (await isSameFile(target.path, this.file.source.path))
        throw new Error('it is the file that the games are in; choose another name');
      const { state } = this.draft;
      const isListed = flagsOf(this.select({}), state.nextId);
      const order = withFlag(Uint32Array.from(ids), isListed, 1);
      const job = this.jobOf({ ...state, order }, options, target, 'export');
      await writeAtomically(target.path, new GameWriter(job).chunks());
      return undefined;
    }).catch((error: unknown) => failureOf(error, this.file));
  }

  async close(): Promise<void> {
    this.indexer.stop();
    await this.work;
    this.indexer.stop();
    this.openings.follow(undefined, {});
    await this.file.close();
  }

  private select(query: ListQuery): Uint32Array {
    return this.listing.select(query, this.revision);
  }

  private changed<T = void>(result?: T): T {
    this.catchUpWithIndex();
    this.openings.follow(this.file, this.choices);
    this.revision++;
    this.settings.onChange?.();
    return result as T;
  }

  private catchUpWithIndex(): void {
    const { index, progress } = this.file;
    this.draft.extend(index.fingerprints, Math.ceil((1.1 * index.count) / (progress || 1)));
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.work.then(task);
    this.work = result.catch(() => undefined);
    return result;
  }

  private async readNow(id: GameId): Promise<GameSource> {
    const { file, draft } = this;
    const [unsaved, index] = [draft.unsaved.get(id), draft.indexOf(id)];
    if (unsaved) return unsaved;
    if (index < 0) throw new Error('that game is no longer in the file');
    if (index >= file.index.count) await this.indexer.reach(file, index);
    return sourceAt(file, index, this.choices);
  }

  private async dropIfUntouched(id: GameId): Promise<void> {
    const { file, draft } = this;
    const [game, index] = [draft.unsaved.get(id), draft.indexOf(id)];
    if (this.editedMeanwhile) return void this.editedMeanwhile.add(id);
    if (!game || index < 0 || index >= file.index.count) return;
    const source = await sourceAt(file, index, this.choices).catch(() => undefined);
    const { record } = source ? readSource(source) : { record: undefined };
    if (!record || makeSource(record).text !== game.text) return;
    if (this.editedMeanwhile) await this.dropIfUntouched(id);
    else if (this.file === file && draft.unsaved.get(id) === game) draft.unsaved.delete(id);
  }

  private async reopened(encoding: Encoding | undefined): Promise<GameFile> {
    const { source, archive } = this.file;
    const file = await GameFile.open(source.path, { encoding, member: archive?.member });
    await file.buildIndex();
    return file;
  }

  /** `isThorough` also finds a change that left the file's size and time alone. */
  private async follow(isThorough: boolean): Promise<void> {
    const { source, chosen } = this.file;
    if (!source.path) return;
    const stamp = await stampAt(source.path);
    if (stamp === undefined) return this.setConflict('removed');
    const differs = isThorough ? await source.mayHaveChanged() : stamp !== source.stamp;
    if (!differs) return this.conflict === 'removed' ? this.setConflict(undefined) : undefined;
    if (this.conflict === 'changed' && this.draft.isChanged && !isThorough) return;
    const next = await this.reopened(chosen);
    const { fingerprints } = next.index;
    const hasOnlyGrown = this.draft.fingerprints.every((known, at) => known === fingerprints[at]);
    if (hasOnlyGrown || !this.draft.isChanged) return this.rebase(next);
    this.setConflict('changed');
    await next.close();
  }

  private setConflict(conflict: FileStatus['conflict']): void {
    if (conflict === this.conflict) return;
    this.conflict = conflict;
    this.changed();
  }

  private knownVersion(): FileVersion {
    const isIndexed = this.file.index.count === this.draft.fingerprints.length;
    return isIndexed ? versionOf(this.file) : { fingerprints: this.draft.fingerprints };
  }

  private rebase(next: GameFile, before = this.knownVersion()): void {
    const pairs = matchGames(before, versionOf(next));
    const { state, altered, doubled } = merge(this.draft, next.index.fingerprints, pairs);
    for (const id of altered) this.unseen.add(id);
    this.standOn(next, state);
    if (doubled.length === 0) return;
    const numbers = doubled.slice(0, NAMED_GAMES).map((id) => this.draft.placeOf(id) + 1);
    const more = doubled.length > NAMED_GAMES ? ' and others' : '';
    this.settings.onProblem?.(
      `another program also edited what you edited in ${basename(next.source.path)}, so both versions were kept. Yours: game ${numbers.join(', ')}${more}`,
    );
  }

  private standOn(file: GameFile, state: DraftState): void {
    this.indexer.stop();
    if (file !== this.file) void this.file.close().catch(this.settings.onProblem);
    this.file = file;
    this.draft.reset(state);
    this.listing = new Listing(file.index, this.draft, this.openings);
    this.conflict = undefined;
    this.generation++;
    this.changed();
  }

  private jobOf(
    state: DraftState,
    options: SaveOptions,
    { format }: Target,
    purpose: WriteJob['purpose'],
  ): WriteJob {
    const { file, choices } = this;
    return { ...options, file, state, choices, format: formatById(format), purpose };
  }

  private async saveOnce(options: SaveOptions, chosen?: Target): Promise<void> {
    const { draft } = this;
    const target = chosen ?? { path: this.file.source.path, format: this.file.format.id };
    if (!target.path) throw new Error('no place was chosen for the file');
    const isInPlace = await isSameFile(target.path, this.file.source.path);
    if (isInPlace && this.status.file?.isReadOnly)
      throw new Error('Kibitzer only reads this file; choose another name');
    if (!options.overwrite) await this.follow(isInPlace);
    if (
      this.conflict === 'changed' &&
      ((isInPlace && !options.overwrite) || !this.file.source.isHeld)
    )
      throw new FileChangedError();

    await this.indexer.reach(this.file, Infinity);
    const edited = (this.editedMeanwhile = new Set<GameId>());
    try {
      const job = this.jobOf(draft.state, options, target, isInPlace ? 'in place' : 'elsewhere');
      const { file, stateNow } = await saveDraft(draft, job, target.path, async (saved) => {
        this.saving = saved;
        this.changed();
        await this.settings.beforeSaved?.();
      });
      [this.isReadOnly, this.saving] = [false, undefined];
      this.standOn(file, stateNow());
    } finally {
      this.editedMeanwhile = this.saving = undefined;
      for (const id of edited) await this.dropIfUntouched(id);
      this.changed();
    }
  }
}
