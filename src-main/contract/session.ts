// The tabs as they were left. Their games are in the collections' own journals.
import { z } from 'zod';
import { idRunsSchema, querySchema as listSchema } from '../../src-engine/collections/schemas';
import { gameFilterSchema, searchSchema } from '../../src-engine/database/schemas';
import { RECALLS } from '../../src-engine/practice/schedule';
import { bulkReviewSchema, reportTabSchema } from './review-session';

const name = z.string().max(200);
const count = z.int().nonnegative();
const control = z.object({ initialMs: z.number(), incrementMs: z.number() }).nullable();

export const collectionIdSchema = z.string().regex(/^[\w-]{1,64}$/);

export const querySchema = listSchema.extend({ search: searchSchema.optional() });

/** A game in play. Its moves are in the collection. */
const playSchema = z.object({
  id: count,
  side: z.literal([0, 1]),
  engine: z
    .object({
      id: name,
      name,
      level: z.int().optional(),
      ponders: z.boolean().optional(),
      book: name.optional(),
    })
    .optional(),
  /** The user's time control, then the opponent's. */
  controls: z.tuple([control, control]),
  /** By side. */
  leftMs: z.array(z.number().nullable()),
});

const gameTabSchema = z.object({
  kind: z.literal('games'),
  collection: collectionIdSchema,
  /** The game on the board. */
  current: count.optional(),
  /** The place in each game that has been looked at. */
  places: z.array(z.tuple([count, z.array(count).readonly()])).optional(),
  flipped: z.boolean().optional(),
  tool: name.optional(),
  query: querySchema.optional(),
  selection: idRunsSchema.optional(),
  isTable: z.boolean().optional(),
  /** `source` is the id of a collection or a book. */
  explorer: z.object({ source: name.optional(), filter: gameFilterSchema }).optional(),
  play: playSchema.optional(),
  /** An ending that is being played, from the current place in the current game. */
  ending: z.object({ side: z.literal([0, 1]), moves: z.array(name).readonly() }).optional(),
  bulkReview: bulkReviewSchema.optional(),
  /** The text of the tab's game as it was added to My games. */
  inMyGames: z.string().optional(),
});

const matchTabSchema = z.object({
  kind: z.literal('match'),
  listing: z.object({ id: name, title: z.string(), game: name, date: name }),
});

/** A round of practice that is under way. Its answers are in the progress file already. */
const roundSchema = z.object({
  names: z.array(z.string()).readonly(),
  cards: z.array(z.object({ deck: z.string(), card: z.string() })).readonly(),
  queue: z.array(count).readonly(),
  results: z.array(z.enum(RECALLS).nullable()).readonly(),
});

const practiceTabSchema = z.object({ kind: z.literal('practice'), round: roundSchema.optional() });

export const sessionSchema = z.object({
  tabs: z.array(
    z.discriminatedUnion('kind', [
      gameTabSchema,
      matchTabSchema,
      practiceTabSchema,
      reportTabSchema,
    ]),
  ),
  /** The index of the tab in front. */
  front: count,
});

export type Session = z.infer<typeof sessionSchema>;
export type StoredTab = Session['tabs'][number];
export type StoredGameTab = z.infer<typeof gameTabSchema>;
export type StoredPlay = z.infer<typeof playSchema>;
export type StoredRound = z.infer<typeof roundSchema>;
