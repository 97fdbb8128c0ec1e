/** The window is updated about ten times a second. */
const INTERVAL_MS = 100;

/** Passes items on in groups. Past `limit` in one interval, the oldest are dropped. */
export class Batch<T> {
  private items: T[] = [];
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly send: (items: T[]) => void,
    private readonly limit: number,
  ) {}

  add(item: T): void {
    this.items.push(item);
    if (this.items.length >= 2 * this.limit) this.items = this.items.slice(-this.limit);
    if (!this.timer) this.tick();
  }

  /** Sends what is waiting, and stops the clock. */
  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.items.length > 0) this.send(this.items.splice(0).slice(-this.limit));
  }

  private tick(): void {
    const hadItems = this.items.length > 0;
    this.flush();
    if (hadItems) this.timer = setTimeout(() => this.tick(), INTERVAL_MS);
  }
}
