import type { Limits } from '../../engine';
import { isUnlimited } from '../../request';

const KEYWORDS =
  /^(searchmoves|ponder|[wb]time|[wb]inc|movestogo|depth|nodes|mate|movetime|infinite)$/;

/** `rootMoves` are in the engine's own spelling. */
export function makeGo(limits: Limits, rootMoves: readonly string[], ponders: boolean): string {
  const { depth, nodes, timeMs, clocks } = limits;
  const whole = (ms?: number): number | undefined =>
    ms === undefined ? ms : Math.max(1, Math.floor(ms));
  const fields = {
    wtime: whole(clocks?.remainingMs[0]),
    btime: whole(clocks?.remainingMs[1]),
    winc: whole(clocks?.incrementMs[0] || undefined),
    binc: whole(clocks?.incrementMs[1] || undefined),
    movestogo: clocks?.movesToGo,
    depth,
    nodes,
    movetime: timeMs,
  };
  const words = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : [name, value],
  );
  if (isUnlimited(limits) && !ponders) words.push('infinite');
  if (rootMoves.length > 0) words.push('searchmoves', ...rootMoves);
  return `go ${ponders ? 'ponder ' : ''}${words.join(' ')}`;
}

/**
 * Reads the words after `go`. A limit of zero or less, as after a flag has fallen, becomes the
 * smallest valid one.
 */
export function parseGo(words: readonly string[]): Limits {
  const number = (name: string, least: number): number | undefined => {
    const value = words.includes(name) ? Number.parseInt(words[words.indexOf(name) + 1]) : NaN;
    return Number.isNaN(value)
      ? undefined
      : Math.min(Math.max(least, value), Number.MAX_SAFE_INTEGER);
  };
  const listed = words.includes('searchmoves') ? words.slice(words.indexOf('searchmoves') + 1) : [];
  const rootMoves = listed.slice(
    0,
    [...listed, 'infinite'].findIndex((word) => KEYWORDS.test(word)),
  );
  if (words.includes('infinite')) return { rootMoves };
  const [white, black, mate] = [number('wtime', 0), number('btime', 0), number('mate', 1)];
  const anyClock = white ?? black;
  return {
    rootMoves,
    // Reductions can hide a mate at its own depth, so the search goes well past that.
    depth: number('depth', 1) ?? (mate && 2 * mate + 12),
    nodes: number('nodes', 1),
    timeMs: number('movetime', 1),
    clocks:
      anyClock === undefined
        ? undefined
        : {
            remainingMs: [white ?? anyClock, black ?? anyClock],
            incrementMs: [number('winc', 0) ?? 0, number('binc', 0) ?? 0],
            movesToGo: number('movestogo', 0) || undefined,
          },
  };
}
