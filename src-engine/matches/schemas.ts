import { z } from 'zod';

const count = z.int().positive();

export const budgetSchema = z.object({
  limits: z
    .object({ depth: count.optional(), nodes: count.optional(), timeMs: count.optional() })
    .optional(),
  timeControl: z.object({ initialMs: count, incrementMs: z.int().nonnegative() }).optional(),
});

/** The part of a plan that is the same in a request, in a call and on the disk. */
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
