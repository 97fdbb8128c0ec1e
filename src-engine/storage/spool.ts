// What an archive unpacks to, kept so that its games can be read in any order. It unpacks only as
// far as it is read. A large one lies in a temporary file that has no name, so that the system
// frees it however the program ends.
import { randomUUID } from 'node:crypto';
import { readSync } from 'node:fs';
import { open, rm, statfs, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Damage, Refusal } from './archives/errors';
import {
  FileChangedError,
  HELD_BYTES,
  type ByteReader,
  type ByteSource,
  type FileContent,
} from './byte-source';
import { ChunkReader, type Chunk } from './chunks';
import { causeOf } from './file-errors';
import { lengthened } from './growing-array';

const STEP_BYTES = 1024 * 1024;
/** Left free for other programs, and for saving. */
const SPARE_DISK_BYTES = 256 * 2 ** 20;

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20).toLocaleString('en')} MB`;
}

async function checkRoom(needed: number): Promise<void> {
  const disk = await statfs(tmpdir()).catch(() => undefined);
  const free = disk ? disk.bavail * disk.bsize : Infinity;
  if (needed > free - SPARE_DISK_BYTES)
    throw new Refusal(
      `unpacking it would fill the disk: it needs about ${megabytes(needed)}, ` +
        `and ${tmpdir()} has ${megabytes(free)} free`,
    );
}

async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `kibitzer-${randomUUID()}.tmp`);
  const file = await open(path, 'wx+', 0o600);
  await rm(path, { force: true });
  return file;
}

export class Spool implements FileContent {
  damage?: Damage;
  path: string;
  readonly stamp: string;
  private readonly unpacked: ChunkReader;
  /** The start is held in memory, and only the rest is in `file`. */
  private held = new Uint8Array(0);
  private file?: FileHandle;
  private size = 0;
  private isComplete = false;
  private isClosed = false;
  private stepping?: Promise<void>;

  constructor(
    private readonly archive: ByteSource,
    chunks: AsyncIterable<Chunk>,
  ) {
    ({ path: this.path, stamp: this.stamp } = archive);
    this.unpacked = new ChunkReader(chunks);
  }

  get isHeld(): boolean {
    return this.isComplete || this.archive.isHeld;
  }

  async read(start: number, end: number): Promise<Buffer> {
    while (this.size < end && !this.isComplete && !this.isClosed)
      await (this.stepping ??= this.step().finally(() => (this.stepping = undefined)));
    return this.readNow(start, end);
  }

  reader(): ByteReader {
    return { read: (start, end) => this.readNow(start, end), close: () => undefined };
  }

  progressAt(offset: number): number {
    return this.unpacked.progressAt(offset);
  }

  mayHaveChanged(): Promise<boolean> {
    return this.archive.mayHaveChanged();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.stepping?.catch(() => undefined);
    await Promise.all([this.unpacked.close(), this.file?.close()]);
  }

  private readNow(start: number, wanted: number): Buffer {
    // A reader that is still here has not noticed that the file was opened again.
    if (this.isClosed) throw new FileChangedError();
    const { held, file } = this;
    const end = Math.max(start, Math.min(wanted, this.size));
    const bytes = Buffer.allocUnsafe(end - start);
    const first = held.subarray(start, end);
    bytes.set(first);
    if (file && first.length < bytes.length)
      readSync(file.fd, bytes.subarray(first.length), {
        position: start + first.length - held.length,
      });
    return bytes;
  }

  private async step(): Promise<void> {
    try {
      const bytes = await this.unpacked.read(this.size, this.size + STEP_BYTES);
      await this.keep(bytes);
      this.isComplete = bytes.length < STEP_BYTES;
      if (this.isComplete) this.damage = this.unpacked.damage;
    } catch (error) {
      // Games that are already listed stay readable.
      if (this.size === 0 || error instanceof FileChangedError) throw error;
      this.damage = new Damage(`the rest of the archive was not read: ${causeOf(error)}`);
      this.isComplete = true;
    }
  }

  private async keep(bytes: Buffer): Promise<void> {
    const { size } = this;
    const expected = (size + bytes.length) / (this.progressAt(size + bytes.length) || 1);
    if (size % HELD_BYTES === 0 && expected > HELD_BYTES) await checkRoom(expected - size);
    if (size < HELD_BYTES) {
      this.held = lengthened(this.held, size + bytes.length, Math.min(HELD_BYTES, 2 * size));
      this.held.set(bytes, size);
    } else await (this.file ??= await openNameless()).writeFile(bytes);
    this.size += bytes.length;
  }
}
