// Turns what someone asked for into a match that is known to be playable. The window, the command
// and the library all come through here.
import { z } from 'zod';
import { demandOf, overloadOf } from '../analysis/fairness';
import { quote, unwrap } from '../common/result';
import type { EngineDescription } from '../engines/engine';
import { loggedLaunch, type Launch } from '../engines/log-file';
import { thisMachine } from '../engines/machine';
import { findOption } from '../engines/options';
import type { EngineSpec } from '../engines/spec';
import { describeTableProblem } from '../engines/tables/problem';
import type { Game } from '../games/game';
import { withTables } from '../engines/tables/launch';
import { findGame } from '../games/registry';
import { EndgameTables } from '../knowledge/endgames/endgame-tables';
import { formatOf } from '../records/formats';
import { describeMismatch } from '../storage/json-store';
import { probeEngine } from './board-engines';
import { matchGamesIn } from './match-file';
import { matchIdOf } from './match-id';
import { chooseOpenings } from './openings';
import {
  USUAL_GAMES,
  USUAL_MAX_PLIES,
  USUAL_SEED,
  withDistinctNames,
  type Entrant,
  type MatchPlan,
  type Opening,
} from './plan';
import { Match, type MatchOptions } from './runner';
import {
  budgetSchema,
  matchFilesSchema,
  matchRulesSchema,
  openingChoiceSchema,
  optionValuesSchema,
  runningSchema,
} from './schemas';
import type { MatchSetup } from './settings';

/** Plain data, so that it can be stored and played later. */
export interface ArrangedMatch
  extends z.infer<typeof runningSchema>, z.infer<typeof matchFilesSchema> {
  readonly plan: MatchPlan;
}

interface Host extends Pick<MatchOptions, 'launch' | 'onWarning'> {
  /** For a host that must not read tables on its own thread. */
  readonly piecesIn?: (folders: readonly string[], game: Game) => Promise<number>;
}

/** The command rewords these errors in terms of its flags. */
export const REFUSALS = {
  tooFewEngines: 'a match needs at least two engines',
  noLimit: 'a match needs limits or a time control',
  untestable: 'a sequential test is for two engines and a whole match',
} as const;

const setupSchema = z.object({
  ...matchRulesSchema.shape,
  ...runningSchema.shape,
  ...matchFilesSchema.shape,
  ...openingChoiceSchema.shape,
  ...budgetSchema.shape,
  openings: z.string().optional(),
  each: z
    .object({
      options: optionValuesSchema,
      startupMs: z.int().positive(),
      ponders: z.boolean(),
      args: z.array(z.string()),
      folder: z.string(),
    })
    .partial()
    .optional(),
});

/**
 * An engine's own settings win over the shared ones. Shared options are added once it has declared
 * its options.
 */
function withShared(own: EngineSpec, { each = {}, limits, timeControl }: MatchSetup): EngineSpec {
  const { startupMs = each.startupMs, ponders = each.ponders } = own;
  const program = 'command' in own && {
    args: own.args ?? each.args,
    folder: own.folder ?? each.folder,
  };
  const spec = { ...own, ...program, startupMs, ponders };
  if (spec.limits ?? spec.timeControl) return spec;
  const { depth, nodes, timeMs } = limits ?? {};
  if ((depth ?? nodes ?? timeMs ?? timeControl) === undefined && spec.kind !== 'random')
    throw new Error(REFUSALS.noLimit);
  return { ...spec, limits: { depth, nodes, timeMs }, timeControl };
}

/** Starts each engine, to learn its name and that it can play with its options. */
async function enter(
  specs: readonly EngineSpec[],
  shared: NonNullable<EngineSpec['options']>,
  game: Game,
  { launch, onWarning }: Host,
): Promise<{ entrants: Entrant[]; descriptions: EngineDescription[] }> {
  const named: Entrant[] = [];
  const descriptions: EngineDescription[] = [];
  for (const own of specs) {
    const description = await probeEngine(launch, own, game);
    const taken = Object.keys(own.options ?? {}).map((name) => name.toLowerCase());
    const added = Object.entries(shared).filter(
      ([name]) => findOption(description.options, name) && !taken.includes(name.toLowerCase()),
    );
    const options =
      added.length > 0 ? { ...Object.fromEntries(added), ...own.options } : own.options;
    if (added.length > 0) await probeEngine(launch, { ...own, options }, game);
    named.push({ ...own, options, name: own.name ?? description.name });
    descriptions.push(description);
  }
  const entrants = withDistinctNames(named);
  for (const option of Object.keys(shared)) {
    const without = entrants.filter((_, at) => !findOption(descriptions[at].options, option));
    if (without.length === entrants.length)
      throw new Error(`no engine has the option ${quote(option)}`);
    for (const { name } of without) onWarning?.(`${name} has no option ${quote(option)}`);
  }
  return { entrants, descriptions };
}

function overloadIn(
  entrants: readonly Entrant[],
  descriptions: readonly EngineDescription[],
  concurrency: number,
): string | undefined {
  if (!entrants.some(({ limits, timeControl }) => limits?.timeMs ?? timeControl)) return undefined;
  const [most, next] = entrants
    .map(({ options }, at) => demandOf(descriptions[at], options).threads)
    .sort((a, b) => b - a);
  const threads = most + (entrants.some(({ ponders }) => ponders) ? next : 0);
  return overloadOf([{ threads: threads * concurrency }], thisMachine());
}

/** A match that release 0.1.0 began has its id from every opening of a file that is now sampled. */
async function begunWhole(
  plan: MatchPlan,
  game: Game,
  out: string,
  readWhole: () => Promise<Opening[]>,
): Promise<MatchPlan | undefined> {
  const ids = new Set<string>();
  for await (const { match } of matchGamesIn(out, game)) ids.add(match);
  if (ids.size === 0 || ids.has(matchIdOf(plan))) return undefined;
  const openings = await readWhole().catch(() => []);
  const whole = { ...plan, openings, openingsId: undefined };
  return ids.has(matchIdOf(whole)) ? whole : undefined;
}

const launchOf = ({ launch, onWarning = () => undefined }: Host, log?: string): Launch =>
  log === undefined ? launch : loggedLaunch(launch, log, onWarning);

/** The match's id counts the size of the tables and not their folders, which differ between shards. */
async function tablePiecesOf(
  { piecesIn }: Host,
  game: Game,
  folders: readonly string[] = [],
): Promise<number | undefined> {
  if (folders.length === 0) return undefined;
  const pieces = (await piecesIn?.(folders, game)) ?? new EndgameTables(folders).piecesFor(game);
  if (pieces === 0)
    throw new Error(`there are no endgame tables for ${game.name} in ${folders.join(', ')}`);
  return pieces;
}

/** Reads the openings and tries each engine, so that a match that cannot be played fails at once. */
export async function arrangeMatch(setup: MatchSetup, host: Host): Promise<ArrangedMatch> {
  const checked = setupSchema.safeParse({
    ...setup,
    games: setup.games ?? USUAL_GAMES,
    seed: setup.seed ?? USUAL_SEED,
    maxPlies: setup.maxPlies ?? USUAL_MAX_PLIES,
    isGauntlet: setup.isGauntlet ?? false,
    adjudication: setup.adjudication ?? {},
    concurrency: setup.concurrency ?? 1,
  });
  if (!checked.success) throw new Error(`invalid match (${describeMismatch(checked.error)})`);
  const rules = matchRulesSchema.parse(checked.data);
  const running = { ...runningSchema.parse(checked.data), ...matchFilesSchema.parse(checked.data) };
  const game = unwrap(findGame(rules.game));
  rules.adjudication.tablePieces = await tablePiecesOf(host, game, running.tables);
  const specs = setup.engines.map((spec) => withShared(spec, setup));
  if (specs.length < 2) throw new Error(REFUSALS.tooFewEngines);
  if (rules.sprt && (specs.length > 2 || running.shard)) throw new Error(REFUSALS.untestable);
  const format = running.out === undefined ? undefined : formatOf(running.out);
  if (format && (format.losses ?? !format.holds(game)))
    throw new Error(`${format.name} cannot hold a match of ${game.name}; write to a .pgn file`);

  const { readWhole, ...openings } = await chooseOpenings(game, setup, rules);
  const { length } = openings.openings;
  if (rules.games > 2 * length)
    host.onWarning?.(
      `${rules.games} games need more openings than the ${length} at hand, so they repeat; games that repeat too make the interval look narrower than it is`,
    );
  if (openings.openings.some(({ moves }) => moves.length > (setup.openingPlies ?? Infinity)))
    host.onWarning?.(
      'these openings are played whole; only another set or a file can be shortened',
    );
  const { entrants, descriptions } = await enter(specs, setup.each?.options ?? {}, game, {
    ...host,
    launch: launchOf(host, running.log),
  });
  const overload = overloadIn(entrants, descriptions, running.concurrency);
  if (overload) host.onWarning?.(`${overload}, which disturbs timed games`);

  const plan = { ...rules, game: game.id, entrants, ...openings };
  const whole =
    readWhole &&
    running.out !== undefined &&
    (await begunWhole(plan, game, running.out, readWhole));
  return { ...running, plan: whole || plan };
}

export function matchOf(
  { plan, out, log, tables, ...running }: ArrangedMatch,
  options: Omit<MatchOptions, 'out'>,
): Match {
  // A stored match can be looked at without touching its log.
  let launch: Launch | undefined;
  let endgames: EndgameTables | undefined;
  // The referee and each engine may all find the same damage.
  const warnings = new Set<string>();
  const warn = (message: string): void => {
    if (!warnings.has(message)) options.onWarning?.(message);
    warnings.add(message);
  };
  const open = (folders: string[]): EndgameTables =>
    (endgames ??= new EndgameTables(folders, (problem) => warn(describeTableProblem(problem))));
  return new Match(plan, {
    ...running,
    ...options,
    launch: (...args) => (launch ??= withTables(launchOf(options, log), tables, warn))(...args),
    endgames:
      tables &&
      (options.endgames ?? { lookUp: (game, position) => open(tables).lookUp(game, position) }),
    out: out === undefined ? undefined : { path: out, format: formatOf(out) },
  });
}
