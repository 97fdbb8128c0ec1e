import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import type { RecordFormat } from '../records/format';
import { writeAtomically } from './atomic-write';
import { FileChangedError } from './byte-source';
import { converted, LossError } from './convert';
import { encode, undecoded } from './encodings';
import { causeOf } from './file-errors';
import type { GameFile } from './game-file';
import type { Encoding, GameEdit, SaveFailure, SaveOptions } from './types';

const COPY_BYTES = 4 * 1024 * 1024;

class EncodingError extends Error {}

/** The bytes of a file with some games replaced or added. All other bytes stay as they were. */
class Splice {
  private readonly encoding: Encoding;

  constructor(
    private readonly file: GameFile,
    private readonly toUtf8: boolean,
  ) {
    this.encoding = toUtf8 ? 'utf-8' : file.encoding;
  }

  async *chunks(edits: readonly GameEdit[]): AsyncGenerator<Buffer> {
    const { index, source, markLength, format } = this.file;
    const ordered = [...edits].sort((a, b) => a.index - b.index);
    const replacements = new Map(ordered.map((edit) => [edit.index, edit]));
    // To change the encoding, every game is rewritten: each may have had its own.
    const rewritten = this.toUtf8
      ? Array.from({ length: index.count }, (_, at) => at)
      : [...replacements.keys()].filter((at) => at < index.count);
    let copied = this.toUtf8 ? markLength : 0;
    for (const at of rewritten) {
      const { start, end } = index.place(at);
      const edit = replacements.get(at);
      yield* this.copy(copied, edit ? start : end);
      if (edit) yield this.encoded(edit.text, at);
      copied = end;
    }
    yield* this.copy(copied, source.size);
    let gap = await this.missingGap();
    for (const edit of ordered.filter((added) => added.index >= index.count)) {
      yield this.encoded(`${gap}${edit.text}\n`, edit.index);
      gap = format.separator.slice(1);
    }
  }

  private async *copy(start: number, end: number): AsyncGenerator<Buffer> {
    const { source } = this.file;
    if (this.toUtf8) return yield Buffer.from(this.file.decodeBytes(await source.read(start, end)));
    for (let at = start; at < end; at += COPY_BYTES) {
      yield await source.read(at, Math.min(end, at + COPY_BYTES));
    }
  }

  private encoded(text: string, index: number): Buffer {
    const bytes = encode(text.replaceAll('\n', this.file.lineEnd), this.encoding);
    if (bytes) return bytes;
    const misfit = [...text].find((character) => !encode(character, this.encoding)) ?? '';
    throw new EncodingError(
      `game ${index + 1} has "${misfit}", which ${this.encoding} cannot hold`,
    );
  }

  /** The line ends that the file still needs before another game can follow. */
  private async missingGap(): Promise<string> {
    const { source, markLength, encoding, format } = this.file;
    const tailStart = Math.max(markLength, (source.size - 16) & ~1);
    const tail = undecoded(await source.read(tailStart, source.size), encoding);
    if (tail === '') return '';
    return format.separator.slice(/\n*$/.exec(tail.replace(/\r\n?/g, '\n'))?.[0].length);
  }
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => realpath(path).catch(() => path)));
  return first === second;
}

async function attempt(write: () => Promise<void>): Promise<SaveFailure | undefined> {
  try {
    await write();
    return undefined;
  } catch (error) {
    const kinds = { encoding: EncodingError, changed: FileChangedError, loss: LossError };
    const kind =
      (['encoding', 'changed', 'loss'] as const).find((name) => error instanceof kinds[name]) ??
      'system';
    return { kind, message: causeOf(error) };
  }
}

/** Writes `file` with `edits`, which are in `format`, to `target`. After a failure, that is as it was. */
export async function saveEdits(
  file: GameFile,
  edits: readonly GameEdit[],
  target: string,
  { toUtf8 = false, overwrite = false, acceptsLoss = false }: SaveOptions = {},
  format = file.format,
): Promise<SaveFailure | undefined> {
  const failure = await attempt(async () => {
    if (!file.source.isHeld && !existsSync(file.source.path)) throw new FileChangedError();
    await file.buildIndex();
    const isInPlace = await isSameFile(target, file.source.path);
    if (isInPlace && file.importedFrom)
      throw new Error('Kibitzer reads this format but does not write it');
    if (isInPlace && !overwrite && (await file.source.hasChanged())) throw new FileChangedError();
    const onLoss = acceptsLoss ? () => undefined : undefined;
    await writeAtomically(
      target,
      format === file.format
        ? new Splice(file, toUtf8).chunks(edits)
        : converted(file, format, { edits, onLoss }),
    );
  });
  return failure?.kind === 'changed' && !file.source.isHeld
    ? { ...failure, kind: 'gone' }
    : failure;
}

export function saveNewFile(
  format: RecordFormat,
  texts: readonly string[],
  target: string,
): Promise<SaveFailure | undefined> {
  return attempt(() => writeAtomically(target, [Buffer.from(`${texts.join(format.separator)}\n`)]));
}
