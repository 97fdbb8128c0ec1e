// Finds the games of a file without decoding it, a few hundred at a time. `GameFile` keeps an
// index of what it finds, and `GameStream` passes it on.
import type { Game } from '../games/game';
import type { Problem, RecordFormat, Span } from '../records/format';
import { detectFormat } from '../records/formats';
import { MAX_GAME_LENGTH } from '../records/limits';
import { countLineEnds } from '../records/lines';
import type { Content } from './byte-source';
import { FileDecoder } from './file-decoder';
import { SAMPLE_BYTES, examineStart, whyNotText } from './file-start';
import type { Encoding } from './types';

/** Small enough that a batch's texts are gone before the collector has to move them. */
const BATCH_BYTES = 256 * 1024;
export const SAMPLE_GAMES = 12;
const LAST_WORD_BYTES = 9;

/** A stretch of a file that holds whole games only. The next begins where it ends. */
export interface Batch {
  readonly offset: number;
  readonly bytes: Buffer;
  /** The same, with one character for each `unit` bytes. */
  readonly text: string;
  readonly unit: number;
  /** Where the games lie in `text`. */
  readonly games: readonly (Span & { readonly firstLine: number })[];
}

export type Splitting = Pick<RecordFormat, 'split'>;

export interface SplitOptions {
  readonly encoding?: Encoding;
  /** Helps to tell the format where neither the content nor the name does. */
  readonly game?: Game;
  /** Set for a text that we wrote, whose format need not be detected. */
  readonly format?: RecordFormat;
  /** That of any bytes that are not UTF-8, where it needs no guess. */
  readonly codePage?: Encoding;
}

/** What a file's first games suggest about how to read the others. */
export function likelyOf(format: RecordFormat, texts: readonly string[]): string | undefined {
  const sample = texts.slice(0, SAMPLE_GAMES);
  return format.likeliest?.(sample.filter((text) => text && text.length <= SAMPLE_BYTES));
}

export class GameSplitter {
  readonly format: RecordFormat;
  readonly decoder: FileDecoder;
  readonly markLength: number;
  readonly lineEnd: string;
  /** Whether the file has no text at all. */
  readonly isEmpty: boolean;
  /** Where the next batch begins. In the end, half a game may be left after it. */
  offset: number;
  isDone = false;
  private line = 1;

  constructor(
    private readonly content: Content,
    start: Buffer,
    name: string,
    { encoding, game, format, codePage }: SplitOptions,
  ) {
    const { sample, markLength, settled } = examineStart(start, encoding);
    this.format = format ?? detectFormat(sample, name, game);
    this.decoder = new FileDecoder(settled, codePage);
    this.offset = this.markLength = markLength;
    this.lineEnd = /\r\n|\r|\n/.exec(sample)?.[0] ?? '\n';
    this.isEmpty = start.length === markLength;
  }

  /** Throws if there is no text to be had. */
  static async open(content: Content, name: string, options: SplitOptions): Promise<GameSplitter> {
    const start = await content.read(0, SAMPLE_BYTES);
    if (start.length === 0 && content.damage) throw content.damage;
    // A wrong choice of encoding must not close the file, nor a right one be overruled.
    const [cause, ifChosen] = [undefined, options.encoding].map((encoding) =>
      whyNotText(start, examineStart(start, encoding).sample),
    );
    if (cause && ifChosen && !options.format) throw content.damage ?? new Error(cause);
    return new GameSplitter(content, start, name, options);
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.isDone ? 1 : Math.min(0.999, this.content.progressAt(this.offset));
  }

  /** Why the games ended early, and where. It is known once they have. */
  get damage(): Problem | undefined {
    const { damage } = this.content;
    return damage && this.isDone ? { line: this.line, message: damage.message } : undefined;
  }

  /** `use` is called in the same turn as `offset` and `isDone` move on, so none sees them early. */
  async next<T>(use: (batch: Batch) => T, splitting?: Splitting): Promise<T> {
    for (let length = BATCH_BYTES; ; length *= 4) {
      const bytes = await this.content.read(this.offset, this.offset + length + 1);
      const batch = this.take(bytes.subarray(0, length), bytes.length <= length, splitting);
      if (batch) return use(batch);
    }
  }

  /** Splits the bytes at `offset`. Gives nothing if they are too few to hold a whole game. */
  take(bytes: Buffer, isLast: boolean, splitting: Splitting = this.format): Batch | undefined {
    const { offset, decoder } = this;
    const { unit } = decoder;
    const text = decoder.undecoded(bytes, offset, isLast);
    const spans = splitting.split(text);
    const isOverlong = text.length > MAX_GAME_LENGTH;
    // The last game may go on past what has been read, so it waits for the next batch.
    const mayGoOn = isLast ? this.isCut(text, spans.at(-1)) : !isOverlong || spans.length > 1;
    const held = mayGoOn ? spans.pop() : undefined;
    if (!isLast && !isOverlong && spans.length === 0) return undefined;
    const isCutInGap = isLast && this.content.damage?.isAfterText === false;
    const taken = held?.start ?? (isCutInGap ? (spans.at(-1)?.end ?? 0) : text.length);
    let counted = 0;
    const games = spans.map(({ start, end, moves }) => {
      this.line += countLineEnds(text, counted, start);
      counted = start;
      return { start, end, moves, firstLine: this.line };
    });
    this.line += countLineEnds(text, counted, taken);
    const own = isLast && taken === text.length ? bytes : bytes.subarray(0, taken * unit);
    this.offset += own.length;
    this.isDone = isLast;
    return { offset, bytes: own, text: text.slice(0, taken), unit, games };
  }

  /** Half a game from a damaged archive could pass for a whole one, so it is left out. */
  private isCut(text: string, last?: Span): boolean {
    if (!last || this.content.damage?.isAfterText !== false) return false;
    if (!/[\r\n]/.test(text.slice(last.end))) return true;
    const ending = text.slice(Math.max(last.start, last.end - LAST_WORD_BYTES), last.end);
    const isOneLine = this.format.separator === '\n';
    return !isOneLine && !/(?:^|\s)(?:\*|[012]-[012]|1\/2-1\/2)$/.test(ending);
  }
}
