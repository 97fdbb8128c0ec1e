import { z } from 'zod';
import type { OptionValue, SearchRequest } from '../../engine';

// The two ends exchange one JSON object a line. They are always of the same build.

export type Call =
  | { readonly call: 'describe' | 'stop' }
  | { readonly call: 'setOption'; readonly name: string; readonly value?: OptionValue }
  | { readonly call: 'newGame'; readonly game: string }
  | { readonly call: 'search'; readonly request: SearchRequest };

const name = z.string().min(1).max(100);

const optionSchema = z.discriminatedUnion('type', [
  z.object({ name, type: z.literal('check'), default: z.boolean() }),
  z.object({ name, type: z.literal('spin'), default: z.int(), min: z.int(), max: z.int() }),
  z.object({ name, type: z.literal('combo'), default: z.string(), choices: z.array(z.string()) }),
  z.object({ name, type: z.literal('string'), default: z.string() }),
  z.object({ name, type: z.literal('button') }),
]);

export const descriptionSchema = z.object({
  name,
  author: z.string().optional(),
  games: z.array(z.string()),
  options: z.array(optionSchema),
});

const count = z.number().nonnegative().optional();

const lineSchema = z.object({
  score: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.enum(['eval', 'exact']), value: z.number() }),
      z.object({ kind: z.literal('mate'), plies: z.int() }),
    ])
    .optional(),
  bound: z.enum(['lower', 'upper']).optional(),
  depth: count,
  moves: z.array(z.string()),
});

export const reportSchema = z.object({
  depth: count,
  nodes: count,
  lines: z.array(lineSchema).default([]),
});

export const resultSchema = reportSchema.extend({ bestMove: z.string() });

export interface Answer {
  readonly description?: z.infer<typeof descriptionSchema>;
  readonly info?: Partial<z.infer<typeof lineSchema>> & { rank: number; nodes?: number };
  readonly bestMove?: string;
  readonly isDone?: boolean;
}

export function parseAnswer(line: string): Answer {
  try {
    return (JSON.parse(line) as Answer | null) ?? {};
  } catch {
    // A module can still write to the pipe's file descriptor, so a line may not be JSON.
    return {};
  }
}
