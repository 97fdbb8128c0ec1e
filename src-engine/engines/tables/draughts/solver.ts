// The host of the kernel that builds tables, `kernel/draughts/retrograde`. Threads share one memory:
//   the kernel's own | the counters | the sets of squares | each thread's area | the tables
import { VARIANTS, type Variant } from '../../../games/draughts/variants';
import { compileKernel } from '../../builtin/modules';
import { choose, type Layout } from './layout';

const PAGE_BYTES = 64 * 1024;
const COUNTERS = 512 * 1024;
const SETS = COUNTERS + 64;
const SET_BYTES = 17;
/** For a thread's boards. Its marks follow. */
const BOARDS_BYTES = 256 * 1024;
/** The kernel reads 16 bytes at a time. */
const ALIGNMENT = 64;
/** About how many positions a thread looks through before it takes the next batch. */
const LOT_BYTES = 2 ** 16;

/** What the threads count together. */
export enum Counter {
  NextLot,
  Positions,
}

/** It can be posted to a worker. */
export interface SolverMemory {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly variant: number;
  readonly areas: number;
  readonly areaBytes: number;
  /** Where the room for tables starts. */
  readonly tables: number;
}

interface Exports {
  attach(variant: number, area: number): void;
  fillSets(address: number, most: number): void;
  tableOf(ourMen: number, ourKings: number, theirMen: number, theirKings: number): number;
  solveCells(table: number, advance: number, first: number, end: number, marks: number): number;
  hasOverflowed(): number;
}

export const aligned = (bytes: number): number => (Math.floor(bytes / ALIGNMENT) + 2) * ALIGNMENT;

/** From the furthest that the men of a table can have come, in rows, down to 0. */
export function advancesOf({ grid }: Variant, { ourMen, theirMen }: Layout): number[] {
  const furthest = (ourMen + theirMen) * (grid.size - 2);
  return Array.from({ length: furthest + 1 }, (_, index) => furthest - index);
}

/** One thread's instance. Every call blocks. */
export class Solver {
  readonly counters: Int32Array;
  private readonly exports: Exports;
  private readonly marks: number;

  constructor(
    readonly shared: SolverMemory,
    thread: number,
  ) {
    const { module, memory, variant, areas, areaBytes } = shared;
    const instance = new WebAssembly.Instance(module, { env: { memory } });
    this.exports = instance.exports as unknown as Exports;
    this.exports.attach(variant, areas + thread * areaBytes);
    this.marks = areas + thread * areaBytes + BOARDS_BYTES;
    this.counters = new Int32Array(memory.buffer, COUNTERS, 2);
  }

  /** Makes a memory for building `layouts`, and returns its thread 0. */
  static create(
    variant: Variant,
    layouts: readonly Layout[],
    threads: number,
    tableBytes: number,
  ): Solver {
    const most = Math.max(...layouts.map(({ pieces }) => pieces)) - 1;
    let areas = SETS;
    for (let size = 0; size <= most; size++)
      areas += aligned(SET_BYTES * choose(variant.grid.squares.length, size));
    const marksBytes = 2 * Math.max(...layouts.map(({ cellSize }) => cellSize));
    const areaBytes = BOARDS_BYTES + aligned(marksBytes);
    const tables = areas + threads * areaBytes;
    const pages = Math.ceil((tables + tableBytes) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    const module = compileKernel('draughts-tables');
    const index = VARIANTS.indexOf(variant);
    const solver = new Solver({ module, memory, variant: index, areas, areaBytes, tables }, 0);
    solver.exports.fillSets(SETS, most);
    return solver;
  }

  /** Tells every thread where a table is, and returns its bytes. */
  place(layout: Layout, address: number): Uint8Array {
    const { buffer } = this.shared.memory;
    // As `EndgameTable` in `kernel/draughts/retrograde/table.ts`.
    // prettier-ignore
    const fields = [
      address, layout.ourMen, layout.ourKings, layout.theirMen, layout.theirKings,
      layout.ourMenSets, layout.ourKingSets, layout.theirMenSets, layout.theirKingSets,
      layout.ourRuns, layout.theirRuns, layout.states, layout.cellSize, layout.limit,
      Number(layout.countsDiagonal),
    ];
    new Uint32Array(buffer, this.tableOf(layout), fields.length).set(fields);
    return new Uint8Array(buffer, address, layout.size);
  }

  /**
   * Solves the next batch of the cells with this advance, in a table and in that for the other side
   * to move. Returns false if there was none left.
   */
  solveLot(layout: Layout, advance: number): boolean {
    const cells = layout.ourMenSets * layout.theirMenSets;
    const lotSize = Math.ceil(LOT_BYTES / layout.cellSize);
    const first = Atomics.add(this.counters, Counter.NextLot, 1) * lotSize;
    if (first >= cells) return false;
    const end = Math.min(cells, first + lotSize);
    const solved = this.exports.solveCells(this.tableOf(layout), advance, first, end, this.marks);
    if (this.exports.hasOverflowed())
      throw new Error(`${layout.name} has a win that is too long for a table to hold`);
    Atomics.add(this.counters, Counter.Positions, solved);
    return true;
  }

  private tableOf({ ourMen, ourKings, theirMen, theirKings }: Layout): number {
    return this.exports.tableOf(ourMen, ourKings, theirMen, theirKings);
  }
}
