// Open collections, each with a journal. A host runs in a thread or a process of its own, so
// everything is named by id and all that it gives is plain data.
import { messageOf } from '../common/result';
import { coalesced } from '../storage/coalesced';
import type { Collection, CollectionStatus, GameIds } from './collection';
import type { GameSource } from './game-source';

const WATCH_EVERY_MS = 1000;
/** Copied games are held in memory, and so is their text on the clipboard. */
const COPY_LIMIT_MB = 64;

export interface CollectionListener {
  changed(id: string, status: CollectionStatus): void;
  problem(message: string): void;
}

export interface Recovered {
  readonly status?: CollectionStatus;
  readonly warnings: readonly string[];
  /** Unsaved games whose collection has gone. Its journal stays until it is closed. */
  readonly orphans?: readonly GameSource[];
}

/** A result, with the status that it leaves, since the status event may arrive after the reply. */
export interface Answered<T> {
  readonly value: T;
  readonly status: CollectionStatus;
}

export interface JournalOf<C> {
  /** Calls must not overlap. */
  write(collection: C): Promise<void>;
  remove(): Promise<void>;
}

export interface Entry<C> {
  readonly collection: C;
  readonly journal: JournalOf<C>;
  readonly writeJournal: () => Promise<void>;
  /** The revision that was last written to the journal. */
  revision?: number;
}

export abstract class CollectionHost<C extends Collection> {
  protected readonly entries = new Map<string, Entry<C>>();
  private readonly watch = setInterval(() => void this.lookForChanges(), WATCH_EVERY_MS).unref();

  /** `folder` holds the journals. */
  constructor(
    protected readonly folder: string,
    protected readonly listener: CollectionListener,
  ) {}

  /** Timers are portable where file events are not, on network disks and across a rename. */
  abstract lookForChanges(): Promise<void>;

  async call(id: string, method: string, args: readonly unknown[]): Promise<Answered<unknown>> {
    const entry = this.entryOf(id);
    const { collection } = entry;
    const action: unknown = Reflect.get(collection, method);
    if (typeof action !== 'function') throw new Error('that cannot be done with these games');
    const { revision } = collection.status;
    const result: unknown = Reflect.apply(action, collection, args);
    const isEdit = method === 'replace' || collection.status.revision !== revision;
    const value = await result;
    if (isEdit) this.journalSoon(entry);
    return { value, status: collection.status };
  }

  async copy(id: string, ids: GameIds): Promise<GameSource[]> {
    const { collection } = this.entryOf(id);
    const games: GameSource[] = [];
    let length = 0;
    for (const game of ids) {
      games.push(await collection.read(game));
      length += games[games.length - 1].text.length;
      if (length > COPY_LIMIT_MB * 2 ** 20)
        throw new Error(`more than ${COPY_LIMIT_MB} MB of games cannot be copied; export them`);
    }
    return games;
  }

  /** Resolves once every change so far would outlive a kill. */
  async flush(): Promise<void> {
    await Promise.all([...this.entries.values()].map((entry) => entry.writeJournal()));
  }

  /** Its unsaved changes go with it. */
  async close(id: string): Promise<void> {
    const entry = this.entries.get(id);
    if (!entry) return;
    this.entries.delete(id);
    await entry.collection.close();
    await entry.writeJournal();
    await entry.journal.remove();
  }

  /** Waits for any save that is under way, and leaves the journals for the next start. */
  async release(): Promise<void> {
    await Promise.all([...this.entries.values()].map(({ collection }) => collection.close()));
    await this.flush().catch(() => undefined);
    this.entries.clear();
  }

  stopWatching(): void {
    clearInterval(this.watch);
  }

  protected entryOf(id: string): Entry<C> {
    const entry = this.entries.get(id);
    if (!entry) throw new Error('those games are not open');
    return entry;
  }

  protected put(id: string, collection: C, journal: JournalOf<C>): void {
    if (this.entries.has(id)) throw new Error('that id is taken');
    const writeJournal = coalesced(async () => {
      const { revision } = collection.status;
      if (this.entries.get(id) !== entry || entry.revision === revision) return;
      await journal.write(collection);
      entry.revision = revision;
    });
    const entry: Entry<C> = { collection, journal, writeJournal };
    this.entries.set(id, entry);
    this.journalSoon(entry);
  }

  /** Passes on a change. Progress alone is not worth a write of the journal. */
  protected tell(id: string): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    const { status } = entry.collection;
    this.listener.changed(id, status);
    if (!status.file?.indexing && !status.database?.work) this.journalSoon(entry);
  }

  private journalSoon({ writeJournal, collection }: Entry<C>): void {
    writeJournal().catch((error: unknown) => {
      if (collection.status.isChanged)
        this.listener.problem(
          `your unsaved changes would not survive a crash: ${messageOf(error)}`,
        );
    });
  }
}
