const PREFIXES = ['', 'k', 'M', 'G', 'T'];

/** Three significant digits, such as 48.2k. */
export function compact(value: number): string {
  const rounded = Number(Math.round(value).toPrecision(3));
  const order = Math.min(Math.floor(Math.log10(Math.max(rounded, 1)) / 3), PREFIXES.length - 1);
  return order === 0 ? String(rounded) : (rounded / 1000 ** order).toPrecision(3) + PREFIXES[order];
}

export function speedOf({ nodes, timeMs }: { nodes: number; timeMs: number }): string {
  return timeMs > 0 && nodes > 0 ? `${compact((nodes * 1000) / timeMs)}/s` : '';
}

export function duration(ms: number): string {
  return ms < 999.5
    ? `${Math.round(ms)} ms`
    : `${Number((ms / 1000).toPrecision(ms < 100_000 ? 2 : 3))} s`;
}
