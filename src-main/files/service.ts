import { dialog, type BrowserWindow } from 'electron';
import { readdirSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { connect, type Rpc } from '../../src-engine/engines/rpc';
import { messageOf } from '../../src-engine/games/result';
import {
  formatByExtension,
  formatById,
  formats,
  importers,
} from '../../src-engine/records/formats';
import { builtFile, resourceFile } from '../../src-engine/storage/package-files';
import type { Encoding, FileStatus } from '../../src-engine/storage/types';
import type { Answer, Emit, Handlers, OpenFile, Payload } from '../contract/api';
import { fileNameOf } from './file-name';
import type { RecentFiles } from './recent';
import type { Shelf, ShelfListener } from './shelf';

type FileRequest =
  | 'chooseFiles'
  | 'openSample'
  | 'openRecent'
  | 'listGames'
  | 'readGame'
  | 'setIndexing'
  | 'chooseTarget'
  | 'saveFile'
  | 'reopenFile'
  | 'closeFile';

const SAMPLES = resourceFile('samples');

/** The only files that the window can reach: those that the user has chosen, known to it by id. */
export class FileService {
  private readonly files = new Map<number, OpenFile>();
  private readonly targets = new Map<number, string>();
  private readonly saves = new Set<Promise<unknown>>();
  private nextId = 0;
  private worker?: Rpc<Shelf>;

  constructor(
    private readonly window: BrowserWindow,
    private readonly recent: RecentFiles,
    private readonly emit: Emit,
  ) {}

  readonly handlers: Handlers<FileRequest> = {
    chooseFiles: async () => {
      const { filePaths } = await dialog.showOpenDialog(this.window, {
        defaultPath: this.recent.folder,
        properties: ['openFile', 'multiSelections'],
        filters: [
          {
            name: 'Games',
            extensions: [...formats, ...importers]
              .flatMap(({ extensions }) => extensions)
              .flatMap((ending) => [ending, ending.toUpperCase()]),
          },
          { name: 'All files', extensions: ['*'] },
        ],
      });
      await this.openAll(filePaths);
    },
    openSample: (name) =>
      this.openAll(
        this.samples.filter((sample) => sample === name).map((sample) => join(SAMPLES, sample)),
      ),
    openRecent: (path) => this.openAll(this.recent.paths.filter((known) => known === path)),
    listGames: ({ file, query, start, count }) => this.shelf.list(file, query, start, count),
    readGame: ({ file, index }) => this.shelf.read(file, index),
    setIndexing: ({ file, isOn }) => this.shelf.setIndexing(file, isOn),
    chooseTarget: (request) => this.chooseTarget(request),
    saveFile: (request) => {
      const save = this.save(request).finally(() => this.saves.delete(save));
      this.saves.add(save);
      return save;
    },
    reopenFile: async ({ file, encoding }) =>
      this.note(file, await this.shelf.open(file, this.identityOf(file).path, encoding)),
    closeFile: async (id) => {
      if (this.files.delete(id)) await this.shelf.close(id);
    },
  };

  get samples(): string[] {
    return readdirSync(SAMPLES).sort();
  }

  /** Opens paths that came from the user: a dialog, a drop, the command line or the desktop. */
  async openAll(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      try {
        const file = (await this.findOpen(path)) ?? (await this.open(path));
        this.emit('fileOpened', file);
        if (!file.isSample) this.recent.add(path);
      } catch (error) {
        this.emit('problem', messageOf(error));
      }
    }
  }

  /** What it takes to open a file again, and to know whether it is still the same. */
  identityOf(id: number): { path: string; stamp: string; encoding?: Encoding } {
    const file = this.files.get(id);
    if (!file) throw new Error('that file is not open');
    return { path: file.path, stamp: file.stamp, encoding: file.chosenEncoding };
  }

  /** Opens a file from the journal, unless it has gone or no longer has `stamp`. */
  async restore(path: string, stamp?: string, encoding?: Encoding): Promise<OpenFile | undefined> {
    const file = await this.open(path, encoding).catch(() => undefined);
    if (!file || stamp === undefined || file.stamp === stamp) return file;
    await this.handlers.closeFile(file.id);
    return undefined;
  }

  async closeAll(): Promise<void> {
    await Promise.allSettled(this.saves);
    await Promise.all([...this.files.keys()].map(async (id) => this.handlers.closeFile(id)));
  }

  private get shelf(): Rpc<Shelf> {
    return (this.worker ??= this.startWorker());
  }

  private startWorker(): Rpc<Shelf> {
    const thread = new Worker(builtFile('main', 'file-worker.cjs'), { execArgv: [] });
    const listener: ShelfListener = {
      changed: (id, status) =>
        this.files.has(id) && this.emit('fileChanged', this.note(id, status)),
      problem: (message) => this.emit('problem', message),
    };
    const shelf = connect<Shelf>(thread, listener);
    thread.on('error', (error) => {
      shelf.$close(new Error(`reading files failed: ${messageOf(error)}`));
      this.worker = undefined;
    });
    return shelf;
  }

  private note(id: number, status: FileStatus): OpenFile {
    const file = {
      ...status,
      id,
      name: basename(status.path),
      isSample: dirname(status.path) === SAMPLES,
    };
    this.files.set(id, file);
    return file;
  }

  private async open(path: string, encoding?: Encoding): Promise<OpenFile> {
    const id = this.nextId++;
    return this.note(id, await this.shelf.open(id, path, encoding));
  }

  /** Two tabs on one file would each overwrite the other's work. */
  private async findOpen(path: string): Promise<OpenFile | undefined> {
    const real = (other: string): Promise<string> => realpath(other).catch(() => other);
    for (const file of this.files.values()) {
      if ((await real(file.path)) === (await real(path))) return file;
    }
    return undefined;
  }

  /** The first of `formats` is the one suggested. */
  private async chooseTarget({
    file,
    suggestedName,
    formats: ids,
  }: Payload<'chooseTarget'>): Promise<Answer<'chooseTarget'>> {
    const offered = ids.map(formatById);
    const [{ extensions }] = offered;
    const source = file === undefined ? undefined : this.files.get(file);
    const fileName = fileNameOf(suggestedName, extensions[0]);
    const { filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(
        source && !source.isSample ? dirname(source.path) : this.recent.folder,
        fileName,
      ),
      filters: offered.map((format) => ({ name: format.name, extensions: [...format.extensions] })),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (!filePath) return undefined;
    // The dialog has asked about replacing only the name as typed, so another is taken only if free.
    const completed = `${filePath}.${extensions[0]}`;
    const isFree = !extname(filePath) && !(await realpath(completed).catch(() => undefined));
    const path = isFree ? completed : filePath;
    const other = await this.findOpen(path);
    if (other && other.id !== file)
      throw new Error(
        `${other.name} is open in another tab; close that first, or choose another name`,
      );
    this.targets.set(this.nextId, path);
    const format = offered.find((candidate) => candidate === formatByExtension(path)) ?? offered[0];
    return { id: this.nextId++, format: format.id };
  }

  private async save({
    file,
    target,
    isEditsOnly,
    ...job
  }: Payload<'saveFile'>): Promise<Answer<'saveFile'>> {
    const source = file === undefined ? undefined : this.files.get(file);
    if (file !== undefined && !source) throw new Error('that file is not open');
    const path =
      target === undefined ? !source?.isSample && source?.path : this.targets.get(target);
    if (!path) throw new Error('no place was chosen for the file');
    const id = file ?? this.nextId++;
    const outcome = await this.shelf.save(id, {
      ...job,
      target: path,
      isNew: !source || (isEditsOnly === true && path !== source.path),
    });
    if ('kind' in outcome) return { failure: outcome };
    if (target !== undefined) this.targets.delete(target);
    this.recent.add(path);
    return { file: this.note(id, outcome) };
  }
}
