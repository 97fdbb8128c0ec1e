import { SvelteMap } from 'svelte/reactivity';
import type { CollectionStatus, GameId } from '../../src-engine/collections/collection';
import type { FileCollection } from '../../src-engine/collections/file-collection';
import { makeSource, type GameSource } from '../../src-engine/collections/game-source';
import type { Answered } from '../../src-engine/collections/host';
import type { GameRecord } from '../../src-engine/records/record';
import type { CollectionMethod } from '../../src-main/contract/collection-calls';
import { ask } from './bridge';
import { notices } from './notices.svelte';

/** Keystrokes in a comment are sent together. */
const SEND_AFTER_MS = 100;

type Value<M extends CollectionMethod> = Awaited<ReturnType<FileCollection[M]>>;

/** The window's side of a collection, which the main process holds. */
export class RemoteCollection {
  status: CollectionStatus;
  readonly isDatabase: boolean;
  /** Copied from the status, so that its readers do not rerun on other changes. */
  readonly generation: number;
  /** Counts the user's changes, so that a question can tell whether its answer still holds. */
  changes = 0;
  onStatus?: (earlier: CollectionStatus) => void;
  /** The edits that the collection has not confirmed. */
  private readonly unconfirmed = new SvelteMap<
    GameId,
    { record: GameRecord; sent?: Promise<void> }
  >();
  private timer?: ReturnType<typeof setTimeout>;
  private isClosed = false;

  constructor(
    readonly id: string,
    status: CollectionStatus,
  ) {
    this.status = $state.raw(status);
    this.generation = $derived(this.status.generation);
    this.isDatabase = status.database !== undefined;
  }

  /** Games with no file, usable at once. Their ids count from 0, `start` first. */
  static create(start: GameSource | undefined, games: readonly GameSource[]): RemoteCollection {
    const collection = new RemoteCollection(crypto.randomUUID(), {
      revision: -1,
      generation: 0,
      games: games.length + (start ? 1 : 0),
      deleted: 0,
      isChanged: games.length > 0,
      format: (start ?? games[0]).format,
      choices: {},
    });
    ask('createCollection', { collection: collection.id, start, games }).then(
      (status) => collection.take(status),
      notices.report,
    );
    return collection;
  }

  get isChanged(): boolean {
    return this.unconfirmed.size > 0 || this.status.isChanged;
  }

  take(status: CollectionStatus): void {
    const earlier = this.status;
    if (this.isClosed || status.revision <= earlier.revision) return;
    this.status = status;
    this.onStatus?.(earlier);
  }

  /** Every edit so far reaches the collection before `request` does. */
  async after<T>(request: () => Promise<Answered<T>>): Promise<T> {
    void this.send();
    const { value, status } = await request();
    this.take(status);
    return value;
  }

  call<M extends CollectionMethod>(
    method: M,
    ...args: Parameters<FileCollection[M]>
  ): Promise<Value<M>> {
    return this.after(() => this.request(method, args));
  }

  edit(id: GameId, record: GameRecord): void {
    if (this.isClosed) return;
    this.unconfirmed.set(id, { record });
    this.changes++;
    this.timer ??= setTimeout(() => void this.send(), SEND_AFTER_MS);
  }

  /** Resolves once the collection has every edit so far. */
  async send(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const sending = [...this.unconfirmed].map(([id, edit]) => {
      const confirm = ({ status }: Answered<unknown>): void => {
        if (this.unconfirmed.get(id) === edit) this.unconfirmed.delete(id);
        this.take(status);
      };
      const keep = (error: unknown): void => {
        edit.sent = undefined;
        if (!this.isClosed) notices.report(error);
      };
      return (edit.sent ??= this.request('replace', [id, makeSource(edit.record)]).then(
        confirm,
        keep,
      ));
    });
    await Promise.all(sending);
  }

  /** Its unsaved changes go with it. */
  close(): Promise<void> {
    this.isClosed = true;
    this.unconfirmed.clear();
    return ask('closeCollection', this.id);
  }

  private request<M extends CollectionMethod>(
    method: M,
    args: unknown[],
  ): Promise<Answered<Value<M>>> {
    const answer = ask('callCollection', { collection: this.id, method, args });
    return answer as Promise<Answered<Value<M>>>;
  }
}
