import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { CollectionStatus, Target } from '../../src-engine/collections/collection';
import type { FirstVersionTab } from '../../src-engine/collections/first-journal';
import type { GameSource } from '../../src-engine/collections/game-source';
import type { Answered, Recovered } from '../../src-engine/collections/host';
import { messageOf } from '../../src-engine/common/result';
import { DATABASE_EXTENSION } from '../../src-engine/database/queries';
import type { RecordFormat } from '../../src-engine/records/format';
import { formatByExtension, formatById } from '../../src-engine/records/formats';
import { isSameFile } from '../../src-engine/storage/atomic-write';
import { resourceFile } from '../../src-engine/storage/package-files';
import type { Answer, Emit, Handlers, OpenFile, Payload } from '../contract/api';
import { fileNameOf } from './file-name';
import { Hosts, type HostStarters } from './hosts';
import type { RecentFiles } from './recent';

type FileRequest =
  | 'chooseFiles'
  | 'chooseFileToAddTo'
  | 'openSample'
  | 'openRecent'
  | 'createCollection'
  | 'callCollection'
  | 'copyGames'
  | 'pasteGames'
  | 'sendGames'
  | 'chooseTarget'
  | 'saveCollection'
  | 'flushJournals'
  | 'closeCollection';

export interface FileDialogs {
  chooseFiles(title: string, folder: string, allowsMany: boolean): Promise<readonly string[]>;
  chooseTarget(
    title: string,
    suggested: string,
    offered: readonly Pick<RecordFormat, 'name' | 'extensions'>[],
  ): Promise<string | undefined>;
}

/** All that the service needs from Electron and from the app. */
export interface FileHost extends HostStarters {
  readonly home: string;
  readonly dialogs: FileDialogs;
  readonly recent: RecentFiles;
  readonly emit: Emit;
  writeClipboard(text: string): Promise<void>;
  /** Takes a file that has no tab of its own, such as a book. Resolves with whether it did. */
  openOther?(path: string): Promise<boolean>;
}

const SAMPLES = resourceFile('samples');

const withoutLineEnds = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The only files that the window can reach: those that the user has chosen, named by id. */
export class FileService {
  private readonly statuses = new Map<string, CollectionStatus>();
  private readonly targets = new Map<number, Target>();
  private nextTarget = 0;
  /** The clipboard has only their text, which does not say how each is to be read. */
  private copied?: { readonly text: string; readonly games: readonly GameSource[] };
  /** One at a time, so that a file that is asked for twice at once gets one tab. */
  private opening: Promise<unknown> = Promise.resolve();

  readonly hosts: Hosts;

  constructor(private readonly host: FileHost) {
    const { emit } = host;
    this.hosts = new Hosts(join(host.home, 'recovery'), host, {
      changed: (id, status) => {
        if (this.statuses.has(id)) emit('collectionChanged', { id, status: this.note(id, status) });
      },
      problem: (message) => emit('problem', message),
    });
  }

  readonly handlers: Handlers<FileRequest> = {
    chooseFiles: async () =>
      this.openAll(await this.host.dialogs.chooseFiles('Open', this.host.recent.folder, true)),
    chooseFileToAddTo: async () => {
      const { dialogs, recent } = this.host;
      const [path] = await dialogs.chooseFiles('Add the games to', recent.folder, false);
      return path === undefined ? undefined : this.open(path);
    },
    openSample: (name) =>
      this.openAll(this.samples.filter((own) => own === name).map((own) => join(SAMPLES, own))),
    openRecent: (id) =>
      this.openAll(this.host.recent.listed.flatMap((file) => (file.id === id ? file.path : []))),
    createCollection: async ({ collection, start, games }) =>
      this.note(collection, await this.hosts.files.create(collection, start, games)),
    callCollection: ({ collection, method, args }) => this.call(collection, method, ...args),
    copyGames: async ({ collection, ids }) => {
      const games = await this.hosts.of(collection).copy(collection, ids);
      const text = games.map((game) => game.text + formatById(game.format).separator).join('');
      await this.host.writeClipboard(text);
      this.copied = { text: withoutLineEnds(text), games };
    },
    pasteGames: (text) =>
      this.copied?.text === withoutLineEnds(text) ? this.copied.games : undefined,
    sendGames: async ({ collection, ids, to, before }) =>
      this.call(to, 'add', await this.hosts.of(collection).copy(collection, ids), before),
    chooseTarget: (request) => this.chooseTarget(request),
    saveCollection: (request) => this.save(request),
    flushJournals: () => this.hosts.flush(),
    closeCollection: async (id) => {
      this.statuses.delete(id);
      await this.hosts.close(id);
    },
  };

  get samples(): string[] {
    return readdirSync(SAMPLES).sort();
  }

  /** Opens paths that came from the user: a dialog, a drop, the command line or the desktop. */
  async openAll(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      try {
        if (!(await this.host.openOther?.(path)))
          this.host.emit('fileOpened', await this.open(path));
      } catch (error) {
        this.host.emit('problem', messageOf(error));
      }
    }
  }

  statusOf(id: string): CollectionStatus {
    const status = this.statuses.get(id);
    if (!status) throw new Error('those games are not open');
    return status;
  }

  /** From its journal, or from a tab of the first version of the recovery file. */
  async recover(id: string, old?: FirstVersionTab): Promise<Recovered> {
    const recovered = await (old ? this.hosts.files.upgrade(id, old) : this.hosts.recover(id));
    if (recovered.status) this.note(id, recovered.status);
    return recovered;
  }

  /** Waits for any save that is under way. The journals stay. */
  async release(): Promise<void> {
    await this.hosts.release();
    this.statuses.clear();
  }

  private note(id: string, status: CollectionStatus): CollectionStatus {
    this.statuses.set(id, status);
    return status;
  }

  private call<T>(id: string, method: string, ...args: unknown[]): Promise<Answered<T>> {
    return this.hosts.of(id).call(id, method, args) as Promise<Answered<T>>;
  }

  private open(path: string): Promise<OpenFile> {
    const opened = this.opening.then(async () => {
      const isSample = dirname(path) === SAMPLES;
      const id = (await this.findOpen(path)) ?? randomUUID();
      const status =
        this.statuses.get(id) ?? this.note(id, await this.hosts.open(id, path, isSample));
      if (!isSample) this.host.recent.add(path);
      return { id, status };
    });
    this.opening = opened.catch(() => undefined);
    return opened;
  }

  /** Two tabs on one file would each overwrite the other's work. */
  async findOpen(path: string): Promise<string | undefined> {
    for (const [id, { file }] of this.statuses)
      if (file && (await isSameFile(file.path, path))) return id;
    return undefined;
  }

  /** The first of `formats` is the one suggested. */
  private async chooseTarget({
    collection,
    isExport,
    suggestedName,
    formats: ids,
  }: Payload<'chooseTarget'>): Promise<Answer<'chooseTarget'>> {
    const offered = ids.map(formatById);
    const [extension] = offered[0].extensions;
    const source = this.statuses.get(collection)?.file?.path;
    const folder =
      source && dirname(source) !== SAMPLES ? dirname(source) : this.host.recent.folder;
    const typed = await this.host.dialogs.chooseTarget(
      isExport ? 'Export games' : 'Save As',
      join(folder, fileNameOf(suggestedName, extension)),
      offered,
    );
    if (!typed) return undefined;
    // The dialog has asked about replacing only the name as typed, so a name with an added
    // extension is used only if no such file exists.
    const completed = `${typed}.${extension}`;
    const path = !extname(typed) && !existsSync(completed) ? completed : typed;
    const other = await this.findOpen(path);
    if (other && other !== collection)
      throw new Error(
        `${this.statuses.get(other)?.file?.name} is open in another tab; close that first, or choose another name`,
      );
    if (extname(path).toLowerCase() === `.${DATABASE_EXTENSION}`)
      throw new Error('to put games in a database, open or make one and import them into it');
    const named = formatByExtension(path);
    // Any kind of text goes by the name .txt, but another ending says what the file must hold.
    const format = named && (offered.includes(named) || !/\.txt$/i.test(path)) ? named : offered[0];
    this.targets.set(this.nextTarget, { path, format: format.id });
    return { id: this.nextTarget++, name: basename(path) };
  }

  private async save({
    collection,
    target: targetId,
    only,
    ...options
  }: Payload<'saveCollection'>): Promise<Answer<'saveCollection'>> {
    const target = targetId === undefined ? undefined : this.targets.get(targetId);
    if (!target && (only || targetId !== undefined))
      throw new Error('no place was chosen for the file');
    const answer: Answer<'saveCollection'> = await (only
      ? this.call(collection, 'export', only, options, target)
      : this.call(collection, 'save', options, target));
    if (answer.value) return answer;
    if (targetId !== undefined) this.targets.delete(targetId);
    if (target) this.host.recent.add(target.path);
    return answer;
  }
}
