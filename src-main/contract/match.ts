import { z } from 'zod';
import type { GameResult } from '../../src-engine/matches/result';
import type { Summary } from '../../src-engine/matches/scoreboard';

const count = z.int().positive();

export const budgetSchema = z.object({
  limits: z
    .object({ depth: count.optional(), nodes: count.optional(), timeMs: count.optional() })
    .optional(),
  timeControl: z.object({ initialMs: count, incrementMs: z.int().nonnegative() }).optional(),
});

/** The part of a plan that is the same in a request and on the disk. */
export const matchRulesSchema = z.object({
  game: z.string().max(200),
  isGauntlet: z.boolean(),
  games: count.max(1_000_000),
  seed: z.int().nonnegative(),
  maxPlies: count.max(10_000),
  adjudication: z.object({
    win: z.object({ score: z.number().positive(), plies: count }).optional(),
    draw: z
      .object({ score: z.number().nonnegative(), plies: count, fromPly: z.int().nonnegative() })
      .optional(),
  }),
  sprt: z
    .object({
      elo0: z.number(),
      elo1: z.number(),
      alpha: z.number().positive(),
      beta: z.number().positive(),
      model: z.enum(['normalized', 'logistic']),
    })
    .optional(),
});

export const newMatchSchema = z.strictObject({
  rules: matchRulesSchema,
  engines: z
    .array(budgetSchema.extend({ id: z.string().max(200) }))
    .min(2)
    .max(64),
  concurrency: count.max(64),
  /** Whether to use the file from `chooseOpenings`. */
  usesOpeningsFile: z.boolean(),
  openingPlies: z.int().nonnegative().optional(),
});

export interface MatchListing {
  readonly id: string;
  readonly title: string;
  readonly game: string;
  readonly date: string;
}

export interface LiveBoard {
  readonly round: string;
  readonly position: string;
  readonly last?: { readonly before: string; readonly move: string };
  /** By side. A score is from side 0's view. */
  readonly players: readonly {
    readonly name: string;
    readonly leftMs?: number;
    readonly score: string;
    readonly line: string;
  }[];
}

export interface FinishedGame extends GameResult {
  /** The first engine's Elo and its margin after this game. */
  readonly elo?: readonly [number, number];
}

export interface MatchNews {
  readonly id: string;
  readonly stage: 'running' | 'paused' | 'finished';
  readonly error?: string;
  readonly total: number;
  readonly summary: Summary;
  readonly boards: readonly LiveBoard[];
  /** Those since the last news. */
  readonly finished: readonly FinishedGame[];
}
