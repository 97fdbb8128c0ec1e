// Long work goes in steps, since SQLite and the kernel block, and the same thread answers queries.
import { setImmediate as nextTurn } from 'node:timers/promises';

const STEP_MS = 15;

export interface Work {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export class Task {
  private pausedAt = performance.now();

  /** `closing` is the database's own signal. */
  constructor(
    private readonly work: Work = {},
    private readonly closing?: AbortSignal,
  ) {}

  get isCancelled(): boolean {
    return Boolean(this.work.signal?.aborted || this.closing?.aborted);
  }

  throwIfCancelled(): void {
    this.work.signal?.throwIfAborted();
    this.closing?.throwIfAborted();
  }

  /**
   * Whether the current step has used up its time. Tight loops ask this, since an `await` would
   * cost too much.
   */
  get isDue(): boolean {
    return performance.now() - this.pausedAt >= STEP_MS;
  }

  /** Lets other work in, if it is time. Throws once the task is cancelled. */
  async pause(fraction?: number): Promise<void> {
    if (this.isDue) {
      if (fraction !== undefined) this.work.onProgress?.(fraction);
      await nextTurn();
      this.pausedAt = performance.now();
    }
    this.throwIfCancelled();
  }
}
