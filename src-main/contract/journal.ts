import { z } from 'zod';

const count = z.int().nonnegative();

/** A tab as the journal holds it, but for its file. */
export const journalledTabSchema = z.object({
  /** The unsaved games. One with no index is not in the file yet. */
  games: z.array(
    z.object({ index: count.optional(), format: z.string().max(100), text: z.string() }),
  ),
  /** The game on the board, and the place in it. */
  index: count,
  path: z.array(count).readonly(),
});

export type JournalledTab = z.infer<typeof journalledTabSchema>;
