import { z } from 'zod';
import type { Score } from '../../src-engine/games/score';
import type { OpeningSet } from '../../src-engine/matches/openings';
import type { GameResult } from '../../src-engine/matches/result';
import {
  budgetSchema,
  matchRulesSchema,
  openingChoiceSchema,
  optionValuesSchema,
  playerSchema,
  runningSchema,
} from '../../src-engine/matches/schemas';
import type { Summary } from '../../src-engine/matches/scoreboard';
import type { Estimate } from '../../src-engine/matches/statistics';

const name = z.string().max(200);
const fileRole = z.enum(['openings', 'out', 'log']);

/** A `MatchSetup` in which engines and files are ids. */
const newMatchSchema = z.strictObject({
  ...matchRulesSchema.shape,
  ...runningSchema.shape,
  ...openingChoiceSchema.shape,
  ...budgetSchema.shape,
  /** Their `options` replace saved ones for this match. */
  engines: z
    .array(playerSchema.extend({ id: name, options: optionValuesSchema }))
    .min(2)
    .max(64),
  /** Whether the user's endgame tables decide games. The engines get them either way. */
  adjudicatesByTable: z.boolean().optional(),
  /** From `chooseMatchFile`. */
  files: z.partialRecord(fileRole, z.int().nonnegative().optional()),
});

export type NewMatch = z.infer<typeof newMatchSchema>;
export type FileRole = z.infer<typeof fileRole>;

export interface ChosenFile {
  readonly id: number;
  readonly name: string;
}

export interface MatchListing {
  readonly id: string;
  readonly title: string;
  readonly game: string;
  readonly date: string;
}

/** For a file that is exported from a match. */
export function exportNameOf({ title, game, date }: MatchListing): string {
  return `${title.replaceAll(' – ', ' vs ').slice(0, 70)}, ${game}, ${date}`;
}

export interface LiveBoard {
  readonly round: string;
  readonly position: string;
  readonly last?: { readonly before: string; readonly move: string };
  /** The game so far, in its notation. */
  readonly moves: string;
  /** How it ended, once it has. */
  readonly verdict?: string;
  /** By side. Scores are from side 0's view. */
  readonly players: readonly {
    readonly name: string;
    readonly leftMs?: number;
    readonly score: string;
    readonly line: string;
    /** One for each ply, present for its own moves. */
    readonly scores: readonly (Score | undefined)[];
  }[];
}

export interface FinishedGame extends Pick<GameResult, 'round' | 'names' | 'winner' | 'ending'> {
  /** The first engine's estimate after this game. */
  readonly estimate?: Estimate;
}

export interface MatchNews {
  readonly id: string;
  readonly status: 'running' | 'paused' | 'finished';
  readonly error?: string;
  /** Whether the error is that an engine has changed, which the user may overrule. */
  readonly hasChangedEngine: boolean;
  /** The latest few. */
  readonly warnings: readonly string[];
  /** The command line that plays the same match, where it is known. */
  readonly command?: string;
  readonly total: number;
  /** Each engine's id in the user's list, in the order of the standings. */
  readonly engineIds: readonly string[];
  readonly summary: Summary;
  readonly boards: readonly LiveBoard[];
  /** The games that have finished since the last update. */
  readonly finished: readonly FinishedGame[];
}

/** The match's part of `REQUESTS`. */
export const MATCH_REQUESTS = {
  listMatches: z.undefined(),
  listOpeningSets: name,
  chooseMatchFile: z.strictObject({ role: fileRole, game: name }),
  createMatch: newMatchSchema,
  makeMatchCommand: newMatchSchema,
  setMatchPaused: z.strictObject({
    id: name,
    isPaused: z.boolean(),
    allowsChangedEngines: z.boolean().optional(),
  }),
  readMatchGame: z.strictObject({ id: name, round: name }),
  openMatchFile: name,
  exportMatchGames: name,
  closeMatch: name,
} as const;

/** An answer that may be absent is so if the user cancelled. */
export interface MatchAnswers {
  listMatches: readonly MatchListing[];
  listOpeningSets: readonly OpeningSet[];
  chooseMatchFile: ChosenFile | undefined;
  createMatch: MatchListing | undefined;
  makeMatchCommand: string;
  readMatchGame: string;
  /** The name of the file. */
  exportMatchGames: string | undefined;
}
