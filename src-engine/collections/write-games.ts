// Turns a draft's games into the bytes of a file, in the file's own format or in another.
import { setImmediate as breathe } from 'node:timers/promises';
import { messageOf } from '../common/result';
import { Conversion } from '../records/conversion';
import type { RecordFormat } from '../records/format';
import { FileChangedError } from '../storage/byte-source';
import { converted, type Passage } from '../storage/convert';
import { causeOf } from '../storage/file-errors';
import type { GameFile } from '../storage/game-file';
import type { GameId, SaveFailure, SaveOptions } from './collection';
import type { DraftState } from './draft';
import { hasChoices, readSource, type GameSource, type ReadChoices } from './game-source';
import { flagsOf, placesOf } from './id-lists';
import { EncodingError, Splice, type Piece } from './splice';

const NAMED_GAMES = 5;
const BREATHE_EVERY = 50;

class LossError extends Error {}

export function failureOf(error: unknown, file: GameFile): SaveFailure {
  const message = causeOf(error);
  if (error instanceof FileChangedError)
    return { kind: file.source.isHeld ? 'changed' : 'stale', message };
  if (error instanceof EncodingError) return { kind: 'encoding', message };
  return { kind: error instanceof LossError ? 'loss' : 'system', message };
}

export async function sourceAt(
  file: GameFile,
  index: number,
  choices: ReadChoices,
): Promise<GameSource> {
  return { ...(await file.readGame(index)), format: file.format.id, choices };
}

export interface WriteJob extends SaveOptions {
  readonly file: GameFile;
  /** Its `order` is what is written. */
  readonly state: DraftState;
  readonly choices: ReadChoices;
  readonly format: RecordFormat;
  /**
   * Saving in place does not write the user's reading choices into untouched games. An export
   * leaves out the text between games.
   */
  readonly purpose: 'in place' | 'elsewhere' | 'export';
}

export class GameWriter {
  /** The ids of the games that were written, in order. */
  readonly written: GameId[] = [];
  private readonly conversion: Conversion;
  private readonly indexes: Int32Array;

  constructor(private readonly job: WriteJob) {
    this.conversion = new Conversion(job.format);
    this.indexes = placesOf(job.state.fileIds, job.state.nextId);
  }

  /** Whether the new file has the old one's encoding. */
  get keepsEncoding(): boolean {
    return this.job.format === this.job.file.format && !this.job.toUtf8;
  }

  get losses(): string[] {
    return this.conversion.losses;
  }

  async *chunks(): AsyncGenerator<Buffer> {
    const { file, format, state, purpose, acceptsProblems } = this.job;
    if (file.damage && purpose !== 'export' && !acceptsProblems)
      this.conversion.noteDamage(file.damage);
    if (format === file.format) return yield* this.spliced();
    let at = 0;
    yield* converted(this.passages(), this.conversion, (count) => {
      if (count > this.written.length) this.written.push(state.order[at]);
      at++;
    });
    this.refuseLosses();
  }

  private async *passages(): AsyncGenerator<Passage> {
    const { file, state, purpose } = this.job;
    const gaps = purpose === 'export' ? [] : [...file.index.afterText];
    let told = 0;
    // Text from between games goes before the first game written that stood after it.
    async function* textsUpTo(index: number): AsyncGenerator<string> {
      while (gaps[told] <= index) {
        const { start, end } = file.gapBefore(gaps[told++]);
        yield file.decoder.decode(await file.source.read(start, end));
      }
    }
    for (const [at, id] of state.order.entries()) {
      if (at % BREATHE_EVERY === 0) await breathe();
      yield* textsUpTo(this.indexes[id]);
      yield await this.sourceOf(id).then(readSource, (error: unknown) => {
        if (error instanceof FileChangedError) throw error;
        const line = this.job.file.index.place(this.indexes[id]).firstLine;
        return { problems: [{ line, message: messageOf(error) }] };
      });
    }
    yield* textsUpTo(Infinity);
  }

  private async sourceOf(id: GameId): Promise<GameSource> {
    const { state, file, choices } = this.job;
    return state.unsaved.get(id) ?? sourceAt(file, this.indexes[id], choices);
  }

  private async *spliced(): AsyncGenerator<Buffer> {
    const { file, state, choices, purpose, toUtf8 = false } = this.job;
    const writesChoices = purpose !== 'in place' && hasChoices(choices);
    const likely = await file.readLikely();
    const texts = new Map<GameId, string>();
    for (let at = 0; at < state.order.length; at++) {
      const id = state.order[at];
      if (state.unsaved.has(id) || writesChoices) {
        if (at % BREATHE_EVERY === 0) await breathe();
        const source = await this.sourceOf(id);
        const text = this.textOf(source, likely, at + 1);
        if (text === undefined) continue;
        if (state.unsaved.has(id) || text !== source.text) texts.set(id, text);
      }
      this.written.push(id);
    }
    this.refuseLosses();
    const { written, indexes } = this;
    function* pieces(): Generator<Piece> {
      for (const id of written) yield { index: indexes[id], text: texts.get(id) };
    }
    const present = Int32Array.from(written, (id) => indexes[id]);
    const isPresent = purpose === 'export' ? undefined : flagsOf(present, file.index.count);
    yield* new Splice(file, { toUtf8, isPresent }).chunks(pieces());
  }

  /** A game keeps its text wherever that reads the same in its new file. */
  private textOf(
    source: GameSource,
    likely: string | undefined,
    number: number,
  ): string | undefined {
    const { format } = this.job;
    const own = source.text.replace(/\r\n?/g, '\n');
    const isSameFormat = source.format === format.id;
    const isOurs = source.firstLine === undefined;
    if (isSameFormat && !hasChoices(source.choices) && (isOurs || source.likely === likely))
      return own;
    const reading = readSource(source);
    if (isSameFormat) {
      const there = format.read(source.text, { likely }).record;
      if (!reading.record || (there && format.write(there) === format.write(reading.record)))
        return own;
    }
    return this.conversion.write(reading, { game: number });
  }

  private refuseLosses(): void {
    const { conversion } = this;
    const problems = this.job.acceptsProblems ? [] : conversion.briefProblems(NAMED_GAMES);
    const losses = [...conversion.briefLosses(NAMED_GAMES), ...problems];
    if (losses.length > 0 && !this.job.acceptsLoss) throw new LossError(losses.join('\n'));
  }
}
