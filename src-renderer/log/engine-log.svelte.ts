import type { LogEntry } from '../../src-engine/engines/engine';

export const KEPT_LOG_LINES = 2000;

export interface LogLine extends LogEntry {
  readonly id: number;
  readonly engine: string;
  readonly colour: string;
}

/** The latest of what a tab's engines were sent and have said. */
export class EngineLog {
  private kept: LogLine[] = [];
  private count = $state(0);

  get lines(): readonly LogLine[] {
    return this.count > 0 ? this.kept.slice(-KEPT_LOG_LINES) : [];
  }

  add(engine: string, colour: string, entry: LogEntry): void {
    this.kept.push({ ...entry, id: this.count++, engine, colour });
    if (this.kept.length >= 2 * KEPT_LOG_LINES) this.kept = this.kept.slice(-KEPT_LOG_LINES);
  }

  clear(): void {
    this.kept = [];
    this.count++;
  }
}
