import { setImmediate as breathe } from 'node:timers/promises';
import { isUtf8 } from 'node:buffer';
import type { Game } from '../games/game';
import type { RecordFormat } from '../records/format';
import { detectFormat } from '../records/formats';
import { GAME_TOO_LONG, MAX_GAME_LENGTH } from '../records/limits';
import { countLineEnds } from '../records/lines';
import { summarise } from '../records/summary';
import type { ByteSource } from './byte-source';
import { EncodingGuess } from './encoding-guess';
import { decode, encodingFromStart, isUtf16, undecoded } from './encodings';
import { causeOf } from './file-errors';
import { GameIndex } from './game-index';
import { openSource } from './import';
import type { Encoding, FileStatus, GameText } from './types';

const CHUNK_BYTES = 1024 * 1024;
const SAMPLE_GAMES = 12;
const SAMPLE_BYTES = 16 * 1024;

/** A file of games. It is indexed as a stream, and a game is read only when asked for. */
export class GameFile {
  readonly index = new GameIndex((value) => this.decodeValue(value));
  private readonly guess = new EncodingGuess();
  /** The user's override, if any. */
  chosen?: Encoding;
  private indexedBytes: number;
  private nextLine = 1;
  private indexing?: Promise<void>;
  private likely?: Promise<string | undefined>;

  private constructor(
    readonly source: ByteSource,
    readonly format: RecordFormat,
    readonly markLength: number,
    /** Set by a byte-order mark or by the user; otherwise the encoding is guessed. */
    private readonly settled: Encoding | undefined,
    readonly lineEnd: string,
    /** The binary format that the file really has, and cannot be saved in. */
    readonly importedFrom?: string,
  ) {
    this.indexedBytes = markLength;
  }

  /** `game` helps to tell the format where neither the content nor the name does. */
  static async open(path: string, encoding?: Encoding, game?: Game): Promise<GameFile> {
    const { source, importer } = await openSource(path).catch((error: unknown) => {
      throw new Error(`cannot open ${path}: ${causeOf(error)}`);
    });
    const start = await source.read(0, SAMPLE_BYTES);
    const found = encodingFromStart(start);
    const settled = encoding ?? found.encoding;
    const markLength = settled === found.encoding ? found.markLength : 0;
    const sample = undecoded(start.subarray(markLength), settled ?? 'utf-8');
    const lineEnd = /\r\n|\r|\n/.exec(sample)?.[0] ?? '\n';
    const file = new GameFile(
      source,
      detectFormat(sample, path, game),
      markLength,
      settled,
      lineEnd,
      importer?.id,
    );
    file.chosen = encoding;
    return file;
  }

  get encoding(): Encoding {
    return this.settled ?? this.guess.encoding;
  }

  get status(): FileStatus {
    return {
      path: this.source.path,
      format: this.format.id,
      encoding: this.encoding,
      chosenEncoding: this.chosen,
      stamp: this.source.stamp,
      isImported: this.importedFrom !== undefined,
      games: this.index.count,
      progress: this.isIndexed ? 1 : this.indexedBytes / this.source.size,
      indexing: this.indexing !== undefined,
    };
  }

  private get isIndexed(): boolean {
    return this.indexedBytes >= this.source.size;
  }

  /** Indexes the rest of the file. After an abort, a later call carries on from there. */
  async buildIndex(onProgress?: () => void, signal?: AbortSignal): Promise<void> {
    while (this.indexing) await this.indexing;
    const run = async (): Promise<void> => {
      while (!this.isIndexed && !signal?.aborted) {
        await this.indexChunk();
        onProgress?.();
        await breathe();
      }
    };
    this.indexing = run().finally(() => (this.indexing = undefined));
    return this.indexing;
  }

  async readGame(index: number): Promise<GameText> {
    const game = await this.readText(index);
    const likely = await (this.likely ??= this.findLikely());
    return likely ? { ...game, likely } : game;
  }

  private async findLikely(): Promise<string | undefined> {
    if (!this.format.likeliest) return undefined;
    const texts: string[] = [];
    for (let index = 0; index < Math.min(this.index.count, SAMPLE_GAMES); index++) {
      const { start, end } = this.index.place(index);
      if (end - start <= SAMPLE_BYTES) texts.push((await this.readText(index)).text);
    }
    return this.format.likeliest(texts);
  }

  private async readText(index: number): Promise<GameText> {
    if (index >= this.index.count) throw new Error(`the file has no game ${index + 1}`);
    const { start, end, firstLine } = this.index.place(index);
    if (end - start > MAX_GAME_LENGTH * this.unitBytes) throw new Error(GAME_TOO_LONG);
    return { text: this.decodeBytes(await this.source.read(start, end)), firstLine };
  }

  decodeBytes(bytes: Buffer): string {
    const isTrusted = this.settled && (this.settled !== 'utf-8' || isUtf8(bytes));
    return decode(bytes, isTrusted ? this.encoding : this.guess.encodingOf(bytes));
  }

  private get unitBytes(): number {
    return isUtf16(this.encoding) ? 2 : 1;
  }

  private decodeValue(value: string): string {
    if (isUtf16(this.encoding) || !/[\x80-\xff]/.test(value)) return value;
    return this.decodeBytes(Buffer.from(value, 'latin1'));
  }

  /** Takes in the games of one chunk but its last, which may go on in the next. */
  private async indexChunk(): Promise<void> {
    const offset = this.indexedBytes;
    const unit = this.unitBytes;
    for (let length = CHUNK_BYTES; ; length *= 4) {
      const text = undecoded(await this.source.read(offset, offset + length), this.encoding);
      const isLast = offset + length >= this.source.size;
      const spans = this.format.split(text);
      const isOverlong = length > MAX_GAME_LENGTH * unit;
      const held = isLast || (isOverlong && spans.length < 2) ? undefined : spans.pop();
      if (!isLast && !isOverlong && spans.length === 0) continue;
      const taken = held?.start ?? text.length;
      if (unit === 1) this.guess.add(text.slice(0, taken));
      let counted = 0;
      for (const { start, end } of spans) {
        this.nextLine += countLineEnds(text, counted, start);
        counted = start;
        const tags = this.format.readTags(text.slice(start, end));
        const summary = summarise(tags, this.format.sidesOf(tags));
        this.index.add(
          { start: offset + start * unit, end: offset + end * unit },
          this.nextLine,
          summary,
        );
      }
      this.nextLine += countLineEnds(text, counted, taken);
      this.indexedBytes = isLast ? this.source.size : offset + taken * unit;
      return;
    }
  }
}
