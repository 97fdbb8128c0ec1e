import { setImmediate as breathe } from 'node:timers/promises';
import type { ByteReader } from '../storage/byte-source';
import { encodingLabel } from '../storage/encoding-names';
import { encode, undecoded } from '../storage/encodings';
import type { GameFile } from '../storage/game-file';
import type { Encoding } from '../storage/types';
import { junctionOf } from './junction';

const CHUNK_BYTES = 4 * 1024 * 1024;
const LONGEST_SEPARATOR = 16;

export class EncodingError extends Error {}

/** A game to write: the file's game at `index`, or new `text` in its place, or with -1, an added one. */
export interface Piece {
  readonly index: number;
  readonly text?: string;
}

export interface SpliceOptions {
  readonly toUtf8: boolean;
  /** Whether each of the file's games is among the pieces. Without it, only the games are written. */
  readonly isPresent?: Uint8Array;
}

/**
 * The bytes of a file with games replaced, added, removed or moved. Every other byte stays: text
 * between games goes with the game after it, and outlives that game's removal.
 */
export class Splice {
  private readonly encoding: Encoding;
  private reader!: ByteReader;
  private parts: Buffer[] = [];
  private length = 0;
  private previous?: { readonly index: number; readonly bytes: Buffer };
  private hasTail: boolean;

  constructor(
    private readonly file: GameFile,
    private readonly options: SpliceOptions,
  ) {
    this.encoding = options.toUtf8 ? 'utf-8' : file.encoding;
    this.hasTail = options.isPresent !== undefined;
  }

  async *chunks(pieces: Iterable<Piece>): AsyncGenerator<Buffer> {
    const { source, markLength } = this.file;
    this.reader = source.reader();
    try {
      if (!this.options.toUtf8) this.put(this.reader.read(0, markLength));
      let head = this.options.isPresent ? this.gapBefore(0) : Buffer.alloc(0);
      // In a file with no games, the text before the first game is also the text after the last.
      this.hasTail &&= this.file.index.count > 0;
      let number = 0;
      for (const piece of pieces) {
        this.addGame(piece, ++number, head);
        head = Buffer.alloc(0);
        if (this.length < CHUNK_BYTES) continue;
        yield Buffer.concat(this.parts.splice(0));
        this.length = 0;
        await breathe();
      }
      this.put(head);
      this.addEnd();
      yield Buffer.concat(this.parts);
    } finally {
      this.reader.close();
    }
  }

  private addGame({ index, text }: Piece, number: number, head: Buffer): void {
    const { previous } = this;
    const bytes = text === undefined ? this.gameAt(index) : this.encoded(text, number);
    const followsAsBefore = index >= 0 && index - 1 === (previous?.index ?? -1);
    const isWhole = this.options.isPresent !== undefined;
    if (followsAsBefore && isWhole && (index === 0) === !previous) {
      const gap = previous ? this.gapBefore(index) : head;
      if (text === undefined || !previous) this.put(gap);
      else this.join(gap, bytes);
    } else {
      // An added game follows whatever stands after the file's last one.
      const isAfterLast = index < 0 && previous?.index === this.file.index.count - 1;
      const gap = Buffer.concat([head, ...this.textsBefore(isAfterLast ? Infinity : index)]);
      this.join(this.separated(gap), bytes);
    }
    this.put(bytes);
    this.previous = { index, bytes };
  }

  private addEnd(): void {
    const wasLast = this.previous?.index === this.file.index.count - 1;
    const gap = Buffer.concat(this.textsBefore(Infinity));
    if (gap.length > 0) this.put(gap);
    else if (this.previous && !(wasLast && this.previous.index >= 0 && this.options.isPresent))
      this.put(this.encoded('\n'));
  }

  /** The text that stood before a game, with that of the removed games before it. Past the last is the tail. */
  private textsBefore(wanted: number): Buffer[] {
    const { count, afterText } = this.file.index;
    const { isPresent } = this.options;
    if (!isPresent || wanted < 0 || (wanted === Infinity && !this.hasTail)) return [];
    const index = Math.min(wanted, count);
    let first = index;
    while (first > 1 && !isPresent[first - 1]) first--;
    const texts: Buffer[] = [];
    for (let at = Math.max(first, 1); at <= index; at++) {
      const isOwn = at - 1 === this.previous?.index;
      if (!afterText.has(at) && !(isOwn && at === count)) continue;
      const gap = this.gapBefore(at);
      // It may have begun on its game's last line, where another game has a comment.
      const needsLineEnd = !isOwn && !/^[\r\n]/.test(undecoded(gap.subarray(0, 2), this.encoding));
      texts.push(...(needsLineEnd ? [this.encoded('\n')] : []), gap);
    }
    if (index === count) this.hasTail = false;
    return texts;
  }

  /** With the line ends that it still needs before a game can follow. */
  private separated(gap: Buffer): Buffer {
    if (!this.previous && gap.length === 0) return gap;
    const end = undecoded(gap.subarray(Math.max(0, gap.length - LONGEST_SEPARATOR)), this.encoding);
    const lineEnds = /\n*$/.exec(end.replace(/\r\n?/g, '\n'))?.[0].length;
    return Buffer.concat([gap, this.encoded(this.file.format.separator.slice(lineEnds))]);
  }

  private join(gap: Buffer, next: Buffer): void {
    if (!this.previous) return this.put(gap);
    const [first, between, second] = [this.previous.bytes, gap, next].map((bytes) =>
      undecoded(bytes, this.encoding),
    );
    const { ending, opening } = junctionOf(this.file.format, first, between, second);
    if (ending) this.put(this.encoded(ending));
    this.put(gap);
    if (opening) this.put(this.encoded(opening));
  }

  private gameAt(index: number): Buffer {
    const { start, end } = this.file.index.place(index);
    const bytes = this.reader.read(start, end);
    this.file.verify(index, bytes);
    return this.recoded(bytes);
  }

  private gapBefore(at: number): Buffer {
    const { start, end } = this.file.gapBefore(at);
    return this.recoded(this.reader.read(start, end));
  }

  /** Piece by piece, since in a file that was joined together each game may have its own encoding. */
  private recoded(bytes: Buffer): Buffer {
    return this.options.toUtf8 ? Buffer.from(this.file.decoder.decode(bytes)) : bytes;
  }

  private encoded(text: string, number?: number): Buffer {
    const bytes = encode(text.replaceAll('\n', this.file.lineEnd), this.encoding);
    if (bytes) return bytes;
    const misfit = [...text].find((character) => !encode(character, this.encoding)) ?? '';
    const name = encodingLabel(this.encoding);
    throw new EncodingError(`game ${number} has "${misfit}", which ${name} cannot hold`);
  }

  private put(bytes: Buffer): void {
    this.parts.push(bytes);
    this.length += bytes.length;
  }
}
