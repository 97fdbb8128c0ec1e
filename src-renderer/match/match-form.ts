import { parseTimeControl, type EngineSpec } from '../../src-engine/engines/spec';
import { fail, ok, quote, type Result } from '../../src-engine/games/result';

export const LIMITS = {
  clock: { label: 'seconds + increment', usual: '10+0.1' },
  timeMs: { label: 'ms a move', usual: '100' },
  depth: { label: 'plies deep', usual: '6' },
  nodes: { label: 'nodes a move', usual: '50000' },
} as const;

export interface EngineRow {
  id: string;
  unit: keyof typeof LIMITS;
  amount: string;
}

export function budgetOf({
  unit,
  amount,
}: EngineRow): Result<Pick<EngineSpec, 'limits' | 'timeControl'>> {
  const text = amount.replace(/\s/g, '');
  if (unit !== 'clock')
    return /^[1-9]\d{0,11}$/.test(text)
      ? ok({ limits: { [unit]: Number(text) } })
      : fail(`a limit must be a whole number from 1, not ${quote(amount)}`);
  const control = parseTimeControl(text);
  return control.ok ? ok({ timeControl: control.value }) : control;
}

/** A change to the first engine's limit carries over to those that had the same. */
export function withLimit(
  rows: readonly EngineRow[],
  index: number,
  change: Partial<EngineRow>,
): EngineRow[] {
  const follows = ({ unit, amount }: EngineRow): boolean =>
    index === 0 && unit === rows[0].unit && amount === rows[0].amount;
  return rows.map((row, at) => (at === index || follows(row) ? { ...row, ...change } : row));
}
