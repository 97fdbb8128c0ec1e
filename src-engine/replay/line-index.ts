// The host's side of `kernel/reading/indexing.ts`: lines as two bytes a move, which a database
// stores, indexes and scans. Such codes may change with any release, as keys may.
import type { Game, Side } from '../games/game';
import { gameKey } from '../games/key';

/** As in `kernel/reading/line.ts`. The rest of a longer line is not indexed. */
export const MAX_PLIES = 1200;
export const MAX_ROLES = 6;
/** How many counts `leastCounts` has: each side's roles. */
export const COUNTS = 2 * MAX_ROLES;

const MAX_CODES = 2048;
const IMAGE_CODES = 4096;
const LEAST_COUNTS = IMAGE_CODES + 4096;
const LISTED_MOVES = LEAST_COUNTS + 64;
const CONDITIONS = LISTED_MOVES + 8192;
const LINES = CONDITIONS + 16384;
const CONDITION_BYTES = 32;

enum IndexCommand {
  Follow,
  Index,
  ListMoves,
  Scan,
}

const TESTS = ['pieces', 'count', 'turn', 'match', 'end'] as const;

export interface Condition {
  readonly test: 'pieces' | 'count' | 'turn';
  readonly side: Side;
  readonly role?: number;
  /** The squares to look at and what must stand there, or the least and the greatest count. */
  readonly values?: readonly [bigint, bigint];
}

export interface ListedMove {
  /** As the kernel's codec takes it. */
  readonly move: number;
  readonly code: number;
  readonly imageCode: number;
}

interface IndexExports {
  setGameKey(key: bigint): void;
  keysStart(): number;
  movesStart(): number;
  textStart(): number;
  textRoom(): number;
  runIndex(command: IndexCommand, first: number, second: number): number;
}

/** The arrays are the kernel's own memory, and hold what the latest `index` left there. */
export class LineIndex {
  /** For each position, the low and the high half of a key that its images share. */
  readonly keys: Uint32Array;
  readonly codes: Uint16Array;
  /** For each position, the move from it as it is in the image that has the key. Zero at the end. */
  readonly imageCodes: Uint16Array;
  /** By side and role, the fewest pieces that there are anywhere in the line. */
  readonly leastCounts: Uint8Array;
  /** The line's moves as the kernel's codec takes them. */
  readonly moves: Int32Array;
  /** Where the host puts stored lines. */
  readonly lines: Uint16Array;
  private readonly listed: Int32Array;
  private readonly conditions: DataView;
  private readonly kernel: IndexExports;

  constructor(game: Game, exports: object, memory: ArrayBufferLike) {
    const kernel = (this.kernel = exports as IndexExports);
    const text = kernel.textStart();
    kernel.setGameKey(gameKey(game.id));
    this.keys = new Uint32Array(memory, kernel.keysStart(), 2 * (MAX_PLIES + 1));
    this.moves = new Int32Array(memory, kernel.movesStart(), MAX_PLIES);
    this.codes = new Uint16Array(memory, text, MAX_CODES);
    this.imageCodes = new Uint16Array(memory, text + IMAGE_CODES, MAX_CODES);
    this.leastCounts = new Uint8Array(memory, text + LEAST_COUNTS, COUNTS);
    this.listed = new Int32Array(memory, text + LISTED_MOVES, MAX_CODES);
    this.conditions = new DataView(memory, text + CONDITIONS, LINES - CONDITIONS);
    this.lines = new Uint16Array(memory, text + LINES, (kernel.textRoom() - LINES) >> 1);
  }

  /** Plays the codes at `offset` in `lines`, from the position that the kernel has loaded. */
  follow(offset: number, plies: number): void {
    this.kernel.runIndex(IndexCommand.Follow, offset, plies);
  }

  /** Fills the arrays, once for a line that was read or followed. Returns its length in moves. */
  index(): number {
    return this.kernel.runIndex(IndexCommand.Index, 0, 0);
  }

  /** The legal moves at the end of the line that was followed. It overwrites the codes. */
  listMoves(): ListedMove[] {
    const listed: ListedMove[] = [];
    const count = this.kernel.runIndex(IndexCommand.ListMoves, 0, 0);
    for (let at = 0; at < count; at++)
      listed.push({ move: this.listed[at], code: this.codes[at], imageCode: this.imageCodes[at] });
    return listed;
  }

  /** A position matches if it meets all the conditions of any one alternative. */
  setConditions(alternatives: readonly (readonly Condition[])[]): void {
    let count = 0;
    const add = (test: (typeof TESTS)[number], otherwise = 0, condition?: Condition): void => {
      const at = CONDITION_BYTES * count++;
      const words = [TESTS.indexOf(test), condition?.side ?? 0, condition?.role ?? 0, otherwise];
      words.forEach((word, index) => this.conditions.setInt32(at + 4 * index, word, true));
      condition?.values?.forEach((value, index) =>
        this.conditions.setBigUint64(at + 16 + 8 * index, value, true),
      );
    };
    for (const conditions of alternatives) {
      const next = count + conditions.length + 1;
      for (const condition of conditions) add(condition.test, next, condition);
      add('match');
    }
    add('end');
  }

  /** The first ply at which the line at `offset` in `lines` matches, or -1. */
  scan(offset: number, plies: number): number {
    return this.kernel.runIndex(IndexCommand.Scan, offset, plies);
  }
}
