import type { Report } from '../engines/engine';
import type { Game, Position } from '../games/game';

/** Counted in moves, with a few more for each line and report. A move takes up to about 40 bytes. */
export const KEPT_MOVES = 500_000;
const MOVES_PER_OBJECT = 6;

export interface Kept {
  readonly report: Report;
  /** How many lines were asked for. */
  readonly lines: number;
}

/** A proven result ranks above a search of any depth. */
export function depthOf({ depth, lines: [best] }: Report): number {
  return best?.score?.kind === 'exact' && !best.bound ? Infinity : depth;
}

function weightOf({ report }: Kept): number {
  return report.lines.reduce(
    (sum, { moves }) => sum + moves.length + MOVES_PER_OBJECT,
    MOVES_PER_OBJECT,
  );
}

/**
 * Each engine's deepest result for each position. When it is full, the least recently improved are
 * dropped.
 */
export class KeptAnalysis {
  private readonly results = new Map<string, Kept>();
  private readonly keys = new WeakMap<Position, string>();
  private weight = 0;

  constructor(private readonly bound = KEPT_MOVES) {}

  get(engine: string, game: Game, position: Position): Kept | undefined {
    return this.results.get(this.keyOf(engine, game, position));
  }

  /** Returns whether the report was kept. A bound is not, nor a shallower search with no more lines. */
  put(engine: string, game: Game, position: Position, kept: Kept): boolean {
    const [best] = kept.report.lines;
    const key = this.keyOf(engine, game, position);
    const earlier = this.results.get(key);
    if (!best?.score || best.bound) return false;
    if (earlier && earlier.lines >= kept.lines && depthOf(earlier.report) > depthOf(kept.report))
      return false;
    this.remove(key);
    this.results.set(key, kept);
    this.weight += weightOf(kept);
    for (const oldest of this.results.keys()) {
      if (this.weight <= this.bound) break;
      this.remove(oldest);
    }
    return true;
  }

  forget(engine: string): void {
    for (const key of this.results.keys()) if (key.startsWith(`${engine} `)) this.remove(key);
  }

  private keyOf(engine: string, game: Game, position: Position): string {
    const own = this.keys.get(position) ?? game.positionKey(position).toString(36);
    this.keys.set(position, own);
    return `${engine} ${own}`;
  }

  private remove(key: string): void {
    const kept = this.results.get(key);
    if (kept) this.weight -= weightOf(kept);
    this.results.delete(key);
  }
}
