import type { PreparedSearch } from '../../request';

/** The protocol cannot remove either limit, so these large values mean no limit. */
const ANY_DEPTH = 40;
const ANY_TIME = 'st 3600';

function makeLevel(moves: number, ms: number, incrementMs: number): string {
  const seconds = Math.ceil(ms / 1000);
  const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return `level ${moves} ${time} ${incrementMs / 1000}`;
}

/** An engine keeps its limits, and counts the moves of a period itself. This sends what has changed. */
export class XboardLimits {
  private level?: { readonly moves: number; readonly incrementMs: number };
  private hasDepth = false;

  constructor(private readonly takesClocks: boolean) {}

  /** After `new`, which some engines take for the end of their limits and some do not. */
  forget(): void {
    this.level = undefined;
  }

  linesFor(search: PreparedSearch): string[] {
    return [...this.depthLines(search.limits.depth), ...this.timeLines(search)];
  }

  depthLines(depth?: number): string[] {
    const lines = depth || this.hasDepth ? [`sd ${depth ?? ANY_DEPTH}`] : [];
    this.hasDepth = depth !== undefined;
    return lines;
  }

  private timeLines({ limits, moves: played, position: { turn } }: PreparedSearch): string[] {
    const { timeMs, clocks } = limits;
    const fixed = (line: string): string[] => (this.forget(), [line]);
    if (timeMs === undefined && !clocks) return fixed(ANY_TIME);
    if (timeMs && timeMs % 1000 === 0) return fixed(`st ${timeMs / 1000}`);
    // `st` takes whole seconds, so any other time for a move becomes a period of one move.
    const own = timeMs ? undefined : clocks;
    const [ms, otherMs] = [turn, 1 - turn].map((side) => own?.remainingMs[side] ?? timeMs ?? 0);
    const incrementMs = own?.incrementMs[turn] ?? 0;
    const toGo = own ? (own.movesToGo ?? 0) : 1;
    const made = Math.floor(played.length / 2);
    const { level } = this;
    const believedToGo = level?.moves ? level.moves - (made % level.moves) : 0;
    const lines: string[] = [];
    if (level?.incrementMs !== incrementMs || believedToGo !== toGo || !this.takesClocks) {
      this.level = { moves: toGo > 1 ? made + toGo : toGo, incrementMs };
      lines.push(makeLevel(this.level.moves, ms, incrementMs));
    }
    const centiseconds = (value: number): number => Math.max(1, Math.floor(value / 10));
    if (this.takesClocks) lines.push(`time ${centiseconds(ms)}`, `otim ${centiseconds(otherMs)}`);
    return lines;
  }
}
