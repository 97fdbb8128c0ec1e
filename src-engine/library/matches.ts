import { openEngine } from '../engines/open';
import type { EngineSpec } from '../engines/spec';
import { arrangeMatch, matchOf } from '../matches/arrange';
import { ChangedEngineError } from '../matches/fingerprints';
import type { Match } from '../matches/runner';
import type { Summary } from '../matches/scoreboard';
import type { MatchSetup } from '../matches/settings';
import { specOf } from './engines';

/** The defaults are those of `kibitzer match`. */
export interface MatchSettings extends Omit<MatchSetup, 'engines'> {
  /** Two or more. One that has limits or a time control of its own keeps them. */
  readonly engines: readonly (string | EngineSpec)[];
  /** Whether to resume even if an engine has been rebuilt since the games in `out`. */
  readonly allowsChangedEngines?: boolean;
  /** Ends the match early, with the games that are finished. */
  readonly signal?: AbortSignal;
  /** Called with the standings after each game. */
  readonly onProgress?: (summary: Summary) => void;
  readonly onWarning?: (message: string) => void;
}

/** Plays engines against each other from paired openings. It starts and closes them itself. */
export async function runMatch(settings: MatchSettings): Promise<Summary> {
  const { signal, onProgress, onWarning, allowsChangedEngines } = settings;
  const given: unknown = settings.engines;
  if (!Array.isArray(given) || given.length < 2)
    throw new Error('invalid match (engines: there must be two or more)');
  const host = { launch: openEngine, onWarning };
  const arranged = await arrangeMatch({ ...settings, engines: settings.engines.map(specOf) }, host);
  const match: Match = matchOf(arranged, {
    ...host,
    allowsChangedEngines,
    onResult: (_result, verdict) => verdict && onProgress?.(match.scoreboard.summary),
  });
  const stop = (): void => match.stop();
  await match.recover();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    await match.run();
  } catch (error) {
    if (error instanceof ChangedEngineError)
      error.message += '; give another `out`, or set `allowsChangedEngines`';
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
  return match.scoreboard.summary;
}
