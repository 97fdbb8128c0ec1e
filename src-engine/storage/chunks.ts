import { Damage } from './archives/errors';
import type { Content } from './byte-source';

export interface Chunk {
  readonly bytes: Buffer;
  /** How much of the file has been given, from 0 to 1. */
  readonly progress: number;
}

/** Reads a run of chunks from front to back, and keeps nothing that lies before the last read. */
export class ChunkReader implements Content {
  damage?: Damage;
  private readonly chunks: AsyncIterator<Chunk>;
  private held: Buffer = Buffer.alloc(0);
  private heldAt = 0;
  private progress = 0;
  private failure?: Error;

  constructor(chunks: AsyncIterable<Chunk>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  async read(start: number, end: number): Promise<Buffer> {
    const parts = [this.held.subarray(start - this.heldAt)];
    let reached = this.heldAt + this.held.length;
    while (reached < end) {
      const bytes = await this.next();
      if (!bytes) break;
      if (reached + bytes.length > start) parts.push(bytes.subarray(Math.max(0, start - reached)));
      reached += bytes.length;
    }
    this.held = parts.length > 1 ? Buffer.concat(parts) : parts[0];
    this.heldAt = reached - this.held.length;
    return this.held.subarray(0, end - start);
  }

  progressAt(offset: number): number {
    return (this.progress * offset) / (this.heldAt + this.held.length || 1);
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private async next(): Promise<Buffer | undefined> {
    // The iterator ends at its first error, which a later read must not take for the end of the
    // file.
    if (this.failure) throw this.failure;
    try {
      const next = await this.chunks.next();
      this.progress = next.done ? 1 : next.value.progress;
      return next.done ? undefined : next.value.bytes;
    } catch (error) {
      if (!(error instanceof Damage)) throw (this.failure = error as Error);
      this.damage = error;
      return undefined;
    }
  }
}

/** The first `length` bytes, or all that there are. */
export async function readStart(
  chunks: AsyncIterable<Chunk>,
  length: number,
): Promise<{ bytes: Buffer; damage?: Damage }> {
  const reader = new ChunkReader(chunks);
  const bytes = await reader.read(0, length).finally(() => reader.close());
  return { bytes, damage: reader.damage };
}
