import { Settings } from './control';
import { expect, Invariant } from './invariants';
import { Move, NO_MOVE } from './move-list';
import { NO_SCORE, Scores, WIN } from './scores';

export enum Bound {
  None = 0,
  Upper = 1,
  Lower = 2,
  Exact = 3,
}

const ENTRY_BYTES: usize = 16;
const BUCKET_BYTES: usize = 64;
const AGE_MASK = 31;
const MOVE_MASK = 0xffffff;
/** The low bits of an entry's first word hold the static score; the rest identify the position. */
const CHECK_SHIFT: u64 = 16;

/**
 * The transposition table, shared by all threads without locks. An entry is two words, and the
 * first is stored XORed with the second, so an entry that two threads wrote at once matches no key.
 * The second word is: move (24 bits), depth (8), score (16), bound (2), age (5), and whether the
 * position has been on the principal variation (1).
 */
export class TranspositionTable {
  private static start: usize = 0;
  private static buckets: u64 = 0;
  private static touched: u32 = 0;
  private static age: i32 = 0;

  // What the last probe found.
  static move: Move = NO_MOVE;
  static depth: i32 = 0;
  static score: i32 = 0;
  static staticScore: i32 = 0;
  static bound: Bound = Bound.None;
  static wasPrincipal: bool = false;

  static attach(start: usize, bytes: usize): void {
    TranspositionTable.start = start;
    TranspositionTable.buckets = u64(bytes / BUCKET_BYTES);
  }

  static clear(): void {
    memory.fill(TranspositionTable.start, 0, <usize>TranspositionTable.buckets * BUCKET_BYTES);
  }

  static beginSearch(searchNumber: i32): void {
    TranspositionTable.age = searchNumber & AGE_MASK;
  }

  @inline private static bucketOf(key: u64): usize {
    // The bucket depends most on the bits that the entry does not keep.
    return (
      TranspositionTable.start +
      usize(((rotl<u64>(key, 16) & 0xffffffff) * TranspositionTable.buckets) >> 32) * BUCKET_BYTES
    );
  }

  /** WebAssembly has no prefetch, but loads that nothing waits for still overlap in time. */
  @inline static touch(key: u64): void {
    TranspositionTable.touched ^= load<u32>(TranspositionTable.bucketOf(key));
  }

  @inline static probe(key: u64, ply: i32): void {
    TranspositionTable.bound = Bound.None;
    TranspositionTable.move = NO_MOVE;
    TranspositionTable.wasPrincipal = false;
    TranspositionTable.staticScore = NO_SCORE;
    const bucket = TranspositionTable.bucketOf(key);
    const end = Settings.usesTable ? bucket + BUCKET_BYTES : bucket;
    for (let entry = bucket; entry < end; entry += ENTRY_BYTES) {
      const data = load<u64>(entry, 8);
      const check = load<u64>(entry) ^ data;
      if ((check ^ key) >> CHECK_SHIFT != 0) continue;
      TranspositionTable.move = (<i32>data) & MOVE_MASK;
      TranspositionTable.depth = i32(data >> 24) & 0xff;
      TranspositionTable.score = Scores.fromRoot(i32(<i16>(data >> 32)), ply);
      TranspositionTable.bound = i32(data >> 48) & Bound.Exact;
      TranspositionTable.wasPrincipal = ((data >> 55) & 1) != 0;
      TranspositionTable.staticScore = i32(<i16>check);
      break;
    }
  }

  /** Whether what the last probe found settles a search with this window. */
  @inline static settles(alpha: i32, beta: i32): bool {
    const bound = TranspositionTable.bound;
    const score = TranspositionTable.score;
    if (bound == Bound.Exact) return true;
    return bound == Bound.Lower ? score >= beta : bound == Bound.Upper && score <= alpha;
  }

  /** A static score, or the last probe's where that shows it to be too high or too low. */
  @inline static sharpened(staticScore: i32): i32 {
    const score = TranspositionTable.score;
    const isSharper =
      (TranspositionTable.bound & (score > staticScore ? Bound.Lower : Bound.Upper)) != 0;
    return isSharper && !Scores.isForced(score) ? score : staticScore;
  }

  @inline static boundOf(score: i32, alpha: i32, beta: i32): Bound {
    return score >= beta ? Bound.Lower : score > alpha ? Bound.Exact : Bound.Upper;
  }

  /** `score` counts a win's distance from the node. */
  static save(
    key: u64,
    move: Move,
    depth: i32,
    score: i32,
    bound: Bound,
    staticScore: i32,
    wasPrincipal: bool = false,
  ): void {
    if (DEBUG) expect(abs(score) <= WIN && u32(depth) <= 0xff, Invariant.Score);
    if (!Settings.usesTable) return;
    const bucket = TranspositionTable.bucketOf(key);
    let victim = bucket;
    let lowestWorth = i32.MAX_VALUE;
    for (let entry = bucket; entry < bucket + BUCKET_BYTES; entry += ENTRY_BYTES) {
      const old = load<u64>(entry, 8);
      const oldDepth = i32(old >> 24) & 0xff;
      const searchesAgo = (TranspositionTable.age - i32(old >> 50)) & AGE_MASK;
      if ((load<u64>(entry) ^ old ^ key) >> CHECK_SHIFT == 0) {
        if (bound != Bound.Exact && searchesAgo == 0 && oldDepth > depth + 3) return;
        if (move == NO_MOVE) move = (<i32>old) & MOVE_MASK;
        victim = entry;
        break;
      }
      const worth = old == 0 ? i32.MIN_VALUE : oldDepth - 4 * searchesAgo;
      if (worth < lowestWorth) {
        lowestWorth = worth;
        victim = entry;
      }
    }
    const marks = u64(
      (score & 0xffff) | (bound << 16) | (TranspositionTable.age << 18) | (i32(wasPrincipal) << 23),
    );
    const data = (<u64>move) | ((<u64>depth) << 24) | (marks << 32);
    const check = ((key >> CHECK_SHIFT) << CHECK_SHIFT) | u64(staticScore & 0xffff);
    store<u64>(victim, check ^ data);
    store<u64>(victim, data, 8);
  }
}
