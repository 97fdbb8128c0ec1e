import type { Stats } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';

/** Smaller files are held in memory, where no other program can change them under us. */
const HELD_BYTES = 32 * 1024 * 1024;

export class FileChangedError extends Error {
  constructor() {
    super('another program has changed or removed the file since it was opened');
  }
}

function stampOf({ size, mtimeMs }: Stats): string {
  return `${size} ${mtimeMs}`;
}

/** A file's bytes as they were when it was opened. */
export class ByteSource {
  private constructor(
    readonly path: string,
    readonly size: number,
    readonly stamp: string,
    private readonly held?: Buffer,
  ) {}

  static async open(path: string): Promise<ByteSource> {
    const stats = await stat(path);
    const held = stats.size <= HELD_BYTES ? await readFile(path) : undefined;
    return new ByteSource(path, held?.length ?? stats.size, stampOf(stats), held);
  }

  get isHeld(): boolean {
    return this.held !== undefined;
  }

  /** The same file, standing for other bytes. */
  withBytes(bytes: Buffer): ByteSource {
    return new ByteSource(this.path, bytes.length, this.stamp, bytes);
  }

  async read(start: number, end: number): Promise<Buffer> {
    if (this.held) return this.held.subarray(start, end);
    const file = await open(this.path);
    try {
      if (stampOf(await file.stat()) !== this.stamp) throw new FileChangedError();
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(end, this.size) - start));
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
      if (bytesRead < bytes.length) throw new FileChangedError();
      return bytes;
    } finally {
      await file.close();
    }
  }

  /** A file that has gone does not count: saving brings it back and overwrites nothing. */
  async hasChanged(): Promise<boolean> {
    const stats = await stat(this.path).catch(() => undefined);
    if (!stats) return false;
    // Another program may have touched the file, or rewritten it within the clock's resolution.
    if (this.held && stats.size === this.size) return !this.held.equals(await readFile(this.path));
    return stampOf(stats) !== this.stamp;
  }
}
