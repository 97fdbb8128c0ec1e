// Reads a file's games in order, in the same memory whatever its size. It builds no index: for
// that, and for reading games in any order, see `GameFile`.
//
//   for await (const file of GameStream.each(path)) for await (const reading of file.readings()) …
import { messageOf } from '../common/result';
import type { Game } from '../games/game';
import type { Problem, Reading, RecordFormat } from '../records/format';
import { pgn } from '../records/pgn/format';
import { GAME_TOO_LONG, MAX_GAME_LENGTH } from '../records/limits';
import { Damage, Refusal } from './archives/errors';
import { ChunkReader } from './chunks';
import { cannotOpen } from './file-errors';
import { GameSplitter, likelyOf, SAMPLE_GAMES, type Batch, type Splitting } from './game-splitter';
import { labelOf, openInputs, type Input, type Inputs } from './inputs';
import type { Encoding, GameText } from './types';

const LOOK_AHEAD_BYTES = 1024 * 1024;

export interface StreamedGame extends GameText {
  /** A game that is past the limit has no text. */
  readonly isTooLong?: boolean;
  /** The text between it and the game before, unless that is only white space. */
  readonly before?: string;
}

export interface StreamOptions {
  readonly encoding?: Encoding;
  /** The game to assume where the text names none. */
  readonly game?: Game;
}

/** The games of one file, which may lie in an archive. They can be gone through once. */
export class GameStream {
  /** The text after the last game, once that has been read. */
  after = '';
  /** How many games have been found so far. */
  count = 0;

  private constructor(
    private readonly input: Input,
    private readonly splitter: GameSplitter,
    /** The path, followed by the name in a zip. */
    readonly label: string,
    private readonly share: { readonly index: number; readonly count: number },
    readonly game?: Game,
  ) {}

  /** One stream for a file, and one for each file of games in a zip. */
  static async *each(
    from: string | Inputs,
    options: StreamOptions = {},
  ): AsyncGenerator<GameStream> {
    const { source, inputs } = typeof from === 'string' ? await openInputs(from) : from;
    for (const [index, input] of inputs.entries()) {
      const label = labelOf(source.path, input.member);
      const content = new ChunkReader(input.chunks());
      try {
        const splitter = await GameSplitter.open(content, input.name, options).catch(
          (error: unknown) => {
            if (inputs.length === 1 || error instanceof Refusal) throw cannotOpen(label, error);
            return unreadable(error);
          },
        );
        yield new GameStream(input, splitter, label, { index, count: inputs.length }, options.game);
      } finally {
        await content.close();
      }
    }
  }

  get format(): RecordFormat {
    return this.splitter.format;
  }

  get member(): string | undefined {
    return this.input.member;
  }

  get importedFrom(): string | undefined {
    return this.input.importedFrom;
  }

  get isEmpty(): boolean {
    return this.splitter.isEmpty;
  }

  /** A guess may change until the last game has been read. */
  get encoding(): Encoding {
    return this.splitter.decoder.encoding;
  }

  /** Says what is unsure about the encoding. */
  get doubt(): string | undefined {
    return this.splitter.decoder.doubt;
  }

  /** Why the games ended early, once they have. */
  get damage(): Problem | undefined {
    return this.splitter.damage;
  }

  /** From 0 to 1, over all the files of a zip. */
  get progress(): number {
    return (this.share.index + this.splitter.progress) / this.share.count;
  }

  /** The games' texts. They come many at a time, since waiting for each would cost more than it. */
  async *texts(splitting?: Splitting): AsyncGenerator<StreamedGame[]> {
    const { splitter } = this;
    let waiting: StreamedGame[] = [];
    let found: { likely?: string } | undefined;
    while (!splitter.isDone) {
      waiting = waiting.concat(this.decodeGames(await this.nextBatch(splitting)));
      if (waiting.length < (found || splitter.isDone ? 1 : SAMPLE_GAMES)) continue;
      found ??= {
        likely: likelyOf(
          this.format,
          waiting.map(({ text }) => text),
        ),
      };
      const { likely } = found;
      yield likely ? waiting.map((game) => ({ ...game, likely })) : waiting;
      waiting = [];
    }
  }

  /** Reads one of `texts` with the full reader. */
  read({ text, isTooLong, firstLine, likely }: StreamedGame): Reading {
    if (isTooLong) return { problems: [{ line: firstLine, message: GAME_TOO_LONG }] };
    return this.format.read(text, { firstLine, likely, game: this.game });
  }

  /** Damage to an archive comes last, as a reading with no record. */
  async *readings(): AsyncGenerator<Reading> {
    for await (const games of this.texts()) for (const game of games) yield this.read(game);
    if (this.damage) yield { problems: [this.damage] };
  }

  private async nextBatch(splitting?: Splitting): Promise<Batch> {
    try {
      const batch = await this.splitter.next((found) => found, splitting);
      if (this.splitter.decoder.wantsMore) await this.lookAhead();
      return batch;
    } catch (error) {
      throw cannotOpen(this.label, error);
    }
  }

  /** A few games say too little about their code page, so the rest of the file is scanned, once. */
  private async lookAhead(): Promise<void> {
    const { decoder } = this.splitter;
    const content = new ChunkReader(this.input.chunks());
    try {
      while (decoder.wantsMore) {
        const bytes = await content.read(decoder.seen, decoder.seen + LOOK_AHEAD_BYTES);
        decoder.undecoded(bytes, decoder.seen, bytes.length < LOOK_AHEAD_BYTES);
      }
    } finally {
      await content.close();
    }
  }

  private decodeGames({ bytes, text, unit, games }: Batch): StreamedGame[] {
    const decode = (start: number, end: number): string =>
      this.splitter.decoder.decode(bytes.subarray(start * unit, end * unit));
    const noteText = (start: number, end: number): void => {
      if (this.after.length > MAX_GAME_LENGTH || !/\S/.test(text.slice(start, end))) return;
      this.after += decode(start, end);
    };
    let lastEnd = 0;
    const decoded = games.map(({ start, end, firstLine }): StreamedGame => {
      noteText(lastEnd, start);
      const { after: before } = this;
      [this.after, lastEnd] = ['', end];
      const game =
        end - start > MAX_GAME_LENGTH
          ? { text: '', firstLine, isTooLong: true }
          : { text: decode(start, end), firstLine };
      return before ? { ...game, before } : game;
    });
    noteText(lastEnd, text.length);
    this.count += games.length;
    return decoded;
  }
}

/** Stands for a file of a zip that cannot be read, which is no reason to give up on the others. */
function unreadable(error: unknown): GameSplitter {
  const nothing = Buffer.alloc(0);
  const content = {
    damage: new Damage(messageOf(error)),
    read: () => Promise.resolve(nothing),
    progressAt: () => 1,
  };
  return new GameSplitter(content, nothing, '', { format: pgn });
}
