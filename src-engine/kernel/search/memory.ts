// One memory serves every thread:
//   constants | solvers' marks | the family's tables | weights | each thread's area | the table
// Every new instance writes the constants again, so nothing that changes may live among them.
// Globals and static fields belong to an instance, which makes them local to a thread.

const KIB: usize = 1024;
const MIB: usize = 1024 * KIB;

export const BUSY: usize = 64 * KIB;
export const BUSY_BYTES: usize = 64 * KIB;
export const FAMILY_TABLES: usize = BUSY + BUSY_BYTES;
/** The host copies the evaluation's weights here, as 16-bit numbers. */
export const WEIGHTS: usize = usize(TABLE_MEGABYTES) * MIB;
export const THREAD_AREAS: usize = WEIGHTS + 7 * MIB;
/** Where a family has two kinds of weights, this byte says which they are. */
export const WEIGHTS_KIND: usize = THREAD_AREAS - 1;

// Offsets within a thread's area. Pages that are never touched cost nothing.
export const INPUT: usize = 0;
export const DESCRIPTION: usize = INPUT + 2 * KIB;
export const GAME_KEYS: usize = DESCRIPTION + 10 * KIB;
export const FRAMES: usize = GAME_KEYS + 12 * KIB;
export const ROOT_MOVES: usize = FRAMES + 2560 * KIB;
export const HISTORY: usize = ROOT_MOVES + 1280 * KIB;
export const CORRECTIONS: usize = HISTORY + 2176 * KIB;
export const CORRECTIONS_BYTES: usize = 256 * KIB;
export const FAMILY_STATE: usize = CORRECTIONS + CORRECTIONS_BYTES;
/** The text of a game that is being read, and what has been made of it. */
export const READING: usize = FAMILY_STATE + 2 * MIB;
export const READING_BYTES: usize = 256 * KIB;
export const THREAD_BYTES: usize = READING + READING_BYTES;

export class Thread {
  /** Thread 0 reports and decides when to stop; the others only fill the table. */
  static index: i32 = 0;
  static count: i32 = 1;
  static base: usize = 0;
}
