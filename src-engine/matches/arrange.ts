import { demandOf, overloadOf } from '../analysis/fairness';
import { thisMachine } from '../engines/machine';
import { openEngine } from '../engines/open';
import type { EngineSpec } from '../engines/spec';
import type { Game } from '../games/game';
import type { RecordFormat } from '../records/format';
import { formatOf } from '../records/formats';
import { audition } from './board-engines';
import { builtinOpenings, readOpenings } from './openings';
import { toldApart, type MatchPlan } from './plan';

export interface Arrangement {
  readonly game: Game;
  readonly rules: Omit<MatchPlan, 'game' | 'entrants' | 'openings'>;
  readonly specs: readonly EngineSpec[];
  /** A file, in place of the built-in openings. */
  readonly openings?: string;
  readonly openingPlies?: number;
  readonly concurrency: number;
}

type Budget = Pick<EngineSpec, 'limits' | 'timeControl'>;

/** An engine's own limit replaces the match's. Absent if it needs one and there is none. */
export function withBudget(spec: EngineSpec, budget: Budget): EngineSpec | undefined {
  if (spec.limits ?? spec.timeControl) return spec;
  const { depth, nodes, timeMs } = budget.limits ?? {};
  const { timeControl } = budget;
  if ((depth ?? nodes ?? timeMs ?? timeControl) === undefined && spec.kind !== 'random')
    return undefined;
  return { ...spec, limits: { depth, nodes, timeMs }, timeControl };
}

export function matchFileOf(path: string, game: Game): { path: string; format: RecordFormat } {
  const format = formatOf(path);
  if (format.losses ?? !format.holds(game))
    throw new Error(`${format.name} cannot hold a match of ${game.name}; write to a .pgn file`);
  return { path, format };
}

/** Reads the openings and tries each engine, so that a match that cannot be played fails at once. */
export async function arrangeMatch(
  { game, rules, specs, concurrency, ...source }: Arrangement,
  warn: (message: string) => void,
): Promise<MatchPlan> {
  const openings = await (source.openings === undefined
    ? builtinOpenings(game)
    : readOpenings(source.openings, game, source.openingPlies));
  if (rules.games > 2 * openings.length)
    warn(
      `${rules.games} games need more openings than the ${openings.length} at hand, so they repeat; games that repeat too make the interval look narrower than it is`,
    );
  const auditions = [];
  for (const spec of specs) auditions.push(await audition(openEngine, spec, game));
  const entrants = toldApart(auditions.map(({ entrant }) => entrant));
  const threads = Math.max(
    ...auditions.map(({ entrant, description }) => demandOf(description, entrant.options).threads),
  );
  const overload = overloadOf([{ threads: threads * concurrency }], thisMachine());
  if (overload && entrants.some(({ limits, timeControl }) => limits?.timeMs ?? timeControl))
    warn(`${overload}, which disturbs timed games`);
  return { ...rules, game: game.id, entrants, openings };
}
