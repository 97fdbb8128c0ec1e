import { formatById } from '../../src-engine/records/formats';
import { messageOf } from '../../src-engine/games/result';
import { GameFile } from '../../src-engine/storage/game-file';
import { saveEdits, saveNewFile } from '../../src-engine/storage/save';
import type {
  Encoding,
  FileStatus,
  GameEdit,
  GameText,
  ListPage,
  ListQuery,
  SaveFailure,
  SaveOptions,
} from '../../src-engine/storage/types';

const PROGRESS_EVERY_MS = 150;

export interface ShelfListener {
  changed(id: number, status: FileStatus): void;
  problem(message: string): void;
}

export interface SaveJob extends SaveOptions {
  readonly target: string;
  readonly format: string;
  /** Whether `edits` are the whole file. */
  readonly isNew: boolean;
  readonly edits: readonly GameEdit[];
}

/** The open files, as the worker thread holds them. */
export class Shelf {
  private readonly files = new Map<number, { file: GameFile; indexing: AbortController }>();

  constructor(private readonly listener: ShelfListener) {}

  /** Resolves once the first games can be listed. The rest are indexed in the background. */
  async open(id: number, path: string, encoding?: Encoding): Promise<FileStatus> {
    const file = await GameFile.open(path, encoding);
    const firstChunk = new AbortController();
    await file.buildIndex(() => firstChunk.abort(), firstChunk.signal);
    this.put(id, file);
    return { ...file.status, indexing: file.status.progress < 1 };
  }

  setIndexing(id: number, isOn: boolean): void {
    const entry = this.entry(id);
    entry.indexing.abort();
    if (!isOn) return;
    const { signal } = (entry.indexing = new AbortController());
    let toldAt = performance.now();
    const tell = (): void => {
      toldAt = performance.now();
      if (this.files.get(id) === entry) this.listener.changed(id, entry.file.status);
    };
    entry.file
      .buildIndex(() => performance.now() - toldAt > PROGRESS_EVERY_MS && tell(), signal)
      .catch((error: unknown) =>
        this.listener.problem(`${entry.file.source.path}: ${messageOf(error)}`),
      )
      .finally(tell);
  }

  list(id: number, query: ListQuery, start: number, count: number): ListPage {
    return this.entry(id).file.index.list(query, start, start + count);
  }

  read(id: number, index: number): Promise<GameText> {
    return this.entry(id).file.readGame(index);
  }

  /** Afterwards `id` stands for the saved file. */
  async save(
    id: number,
    { target, format, edits, isNew, ...options }: SaveJob,
  ): Promise<FileStatus | SaveFailure> {
    const source = isNew ? undefined : this.entry(id).file;
    const failure = await (source
      ? saveEdits(source, edits, target, options, formatById(format))
      : saveNewFile(
          formatById(format),
          edits.map(({ text }) => text),
          target,
        ));
    if (failure) return failure;
    const saved = await GameFile.open(
      target,
      options.toUtf8 || format !== source?.format.id ? undefined : source.chosen,
    );
    await saved.buildIndex();
    this.put(id, saved);
    return saved.status;
  }

  close(id: number): void {
    this.files.get(id)?.indexing.abort();
    this.files.delete(id);
  }

  private put(id: number, file: GameFile): void {
    this.close(id);
    this.files.set(id, { file, indexing: new AbortController() });
    if (file.status.progress < 1) this.setIndexing(id, true);
  }

  private entry(id: number): { file: GameFile; indexing: AbortController } {
    const entry = this.files.get(id);
    if (!entry) throw new Error('that file is not open');
    return entry;
  }
}
