import { z } from 'zod';
import type { Limits } from '../engines/engine';
import { openEngine } from '../engines/open';
import type { EngineSpec, TimeControl } from '../engines/spec';
import { findGame } from '../games/registry';
import { unwrap } from '../games/result';
import { arrangeMatch, matchFileOf, withBudget } from '../matches/arrange';
import { USUAL_GAMES, USUAL_MAX_PLIES, USUAL_SEED, type Adjudication } from '../matches/plan';
import { Match } from '../matches/runner';
import { budgetSchema, matchRulesSchema } from '../matches/schemas';
import type { Summary } from '../matches/scoreboard';
import type { Sprt } from '../matches/sprt';
import { describeMismatch } from '../storage/json-store';
import { specOf } from './engines';

/** The defaults are those of `kibitzer match`. */
export interface MatchSettings {
  readonly game: string;
  /** Two or more. One that has limits or a time control of its own keeps them. */
  readonly engines: readonly (string | EngineSpec)[];
  /** For each two engines that meet. */
  readonly games?: number;
  readonly limits?: Pick<Limits, 'depth' | 'nodes' | 'timeMs'>;
  readonly timeControl?: TimeControl;
  /** Whether only the first engine meets the others. */
  readonly isGauntlet?: boolean;
  /** A file of positions or games, in place of the built-in openings. */
  readonly openings?: string;
  readonly openingPlies?: number;
  readonly seed?: number;
  readonly maxPlies?: number;
  readonly adjudication?: Adjudication;
  readonly sprt?: Sprt;
  readonly concurrency?: number;
  /** A file to append the games to. Those of this match that it has are not played again. */
  readonly out?: string;
  /** Ends the match early, with the games that are finished. */
  readonly signal?: AbortSignal;
  /** Hears the standings after each game. */
  readonly onProgress?: (summary: Summary) => void;
  readonly onWarning?: (message: string) => void;
}

const settingsSchema = matchRulesSchema.extend({
  ...budgetSchema.shape,
  engines: z.array(z.unknown()).min(2),
  openings: z.string().optional(),
  openingPlies: z.int().nonnegative().optional(),
  concurrency: z.int().min(1).max(256),
});

/** Plays engines against each other from paired openings. It starts and closes them itself. */
export async function runMatch(settings: MatchSettings): Promise<Summary> {
  const {
    games = USUAL_GAMES,
    seed = USUAL_SEED,
    maxPlies = USUAL_MAX_PLIES,
    isGauntlet = false,
    adjudication = {},
    concurrency = 1,
    sprt,
    signal,
    onProgress,
    onWarning = () => undefined,
  } = settings;
  const rules = { games, seed, maxPlies, isGauntlet, adjudication, sprt };
  const checked = settingsSchema.safeParse({ ...settings, ...rules, concurrency });
  if (!checked.success) throw new Error(`invalid match (${describeMismatch(checked.error)})`);
  if (sprt && settings.engines.length > 2) throw new Error('a sequential test is for two engines');
  const game = unwrap(findGame(settings.game));
  const specs = settings.engines.map((engine) => {
    const spec = withBudget(specOf(engine), settings);
    if (!spec) throw new Error('a match needs limits or a time control');
    return spec;
  });
  const out = settings.out === undefined ? undefined : matchFileOf(settings.out, game);
  const plan = await arrangeMatch({ ...settings, game, rules, specs, concurrency }, onWarning);
  const match: Match = new Match(plan, {
    launch: openEngine,
    concurrency,
    out,
    onResult: (_result, isFromFile) => isFromFile || onProgress?.(match.scoreboard.summary),
  });
  const stop = (): void => match.stop();
  await match.recover();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  await match.run().finally(() => signal?.removeEventListener('abort', stop));
  return match.scoreboard.summary;
}
