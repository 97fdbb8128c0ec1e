// The files that are open in the app, each journalled and followed as other programs change it.
import { messageOf } from '../common/result';
import { formatById } from '../records/formats';
import { stampAt } from '../storage/byte-source';
import { GameFile } from '../storage/game-file';
import type { CollectionStatus } from './collection';
import { FileCollection, type CollectionSettings } from './file-collection';
import { upgradeTab, type FirstVersionTab } from './first-journal';
import type { GameSource } from './game-source';
import { CollectionHost, type Recovered } from './host';
import { openFirstGames } from './indexer';
import { Journal, type Journalled } from './journal';
import { recover } from './recover';

export class OpenCollections extends CollectionHost<FileCollection> {
  /** Each file's stamp when it was last looked at. */
  private readonly stamps = new WeakMap<FileCollection, string | undefined>();

  /** Resolves once the first games can be listed. The rest are indexed in the background. */
  async open(id: string, path: string, isReadOnly: boolean): Promise<CollectionStatus> {
    const file = await openFirstGames(path);
    return this.start(id, new FileCollection(file, { ...this.settingsOf(id), isReadOnly }));
  }

  /** Games with no file. `start` is one that is not worth saving as it is, such as a new board. */
  create(
    id: string,
    start: GameSource | undefined,
    games: readonly GameSource[],
  ): CollectionStatus {
    const file = GameFile.inMemory(
      start ? `${start.text}\n` : '',
      formatById((start ?? games[0]).format),
    );
    const collection = new FileCollection(file, this.settingsOf(id));
    if (games.length > 0) collection.add(games);
    return this.start(id, collection);
  }

  async recover(id: string): Promise<Recovered> {
    const { journalled, warning } = await new Journal(this.folder, id).read();
    return this.resume(id, journalled, warning);
  }

  async upgrade(id: string, tab: FirstVersionTab): Promise<Recovered> {
    const { journalled, warning } = await upgradeTab(tab);
    return this.resume(id, journalled, warning);
  }

  async lookForChanges(): Promise<void> {
    for (const { collection } of this.entries.values()) {
      const { source } = collection.file;
      if (!source.path) continue;
      const [earlier, stamp] = [this.stamps.get(collection), await stampAt(source.path)];
      this.stamps.set(collection, stamp);
      // A file that has shrunk or gone may be half rewritten, so wait until it has stopped
      // changing.
      const isAtRest =
        stamp === earlier || Number.parseInt(stamp ?? '') > Number.parseInt(source.stamp);
      const isSettled = stamp === source.stamp && !collection.status.file?.conflict;
      if (isAtRest && !isSettled) await collection.refresh();
    }
  }

  private settingsOf(id: string): CollectionSettings {
    return {
      onChange: () => this.tell(id),
      // A journal that cannot be written is no reason not to save.
      beforeSaved: async () =>
        this.entries
          .get(id)
          ?.writeJournal()
          .catch(() => undefined),
      onProblem: (error) => this.listener.problem(messageOf(error)),
    };
  }

  private async resume(id: string, journalled?: Journalled, warning?: string): Promise<Recovered> {
    const earlier = warning === undefined ? [] : [warning];
    if (!journalled) return { warnings: earlier };
    const journal = new Journal(this.folder, id);
    const { collection, warnings } = await recover(journalled, journal, this.settingsOf(id));
    if (!collection) await journal.remove();
    return {
      status: collection && this.start(id, collection),
      warnings: [...earlier, ...warnings],
    };
  }

  private start(id: string, collection: FileCollection): CollectionStatus {
    this.put(id, collection, new Journal(this.folder, id));
    this.stamps.set(collection, collection.file.source.stamp);
    collection.setIndexing(true);
    return collection.status;
  }
}
