import type { Game } from '../../games/game';
import { Stored } from '../tables/prober';
import { codecOf } from './codecs';
import { compileKernel } from './modules';
import { readWeights, type WeightsLayout } from './weights';

const PAGE_BYTES = 64 * 1024;
const MAX_PAGES = 65536;

/** A compiled kernel with the memory that its threads share. It can be posted to a worker. */
export interface KernelMemory {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly threads: number;
  readonly tableBytes: number;
}

interface Layout extends WeightsLayout {
  weightsStart(): number;
  usePatternNetwork?(): void;
  tableStart(threads: number): number;
}

/** What the kernel asks of its thread: see `kernel/search/host.ts`. */
export interface KernelHost {
  poll(nodes: number): boolean;
  finishIteration(depth: number): boolean;
  finishProof(lines: number, depth: number): void;
  changeBest(index: number, depth: number, isLowerBound: boolean): void;
}

export const IDLE_HOST: KernelHost = {
  poll: () => false,
  finishIteration: () => true,
  finishProof: () => undefined,
  changeBest: () => undefined,
};

/** In the order of `kernel/search/invariants.ts`. */
const BROKEN_INVARIANTS = [
  'its board is not consistent',
  "its key is not the position's",
  "the network's sums are not the position's",
  'it made an illegal move',
  'taking a move back gave another position',
  'the window of a search is empty',
  'a score or a depth does not fit the transposition table',
];

function reportBroken(invariant: number): never {
  throw new Error(`the kernel has a fault: ${BROKEN_INVARIANTS[invariant]}`);
}

export function instantiate(
  { module, memory }: Pick<KernelMemory, 'module' | 'memory'>,
  host: KernelHost,
  storedValue: (address: number, turn: number) => Stored = () => Stored.Unknown,
): WebAssembly.Exports {
  const imports = { env: { memory }, host: { ...host, storedValue, reportBroken } };
  return new WebAssembly.Instance(module, imports).exports;
}

/** The weights are the game's own unless a file is named. Null leaves them zero. */
export function createKernelMemory(
  game: Game,
  threads: number,
  tableBytes: number,
  weightsFile?: string | null,
): KernelMemory {
  const module = compileKernel(codecOf(game).kernelOf(game).module);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  const layout = instantiate({ module, memory }, IDLE_HOST) as unknown as Layout;
  memory.grow(Math.ceil((layout.tableStart(threads) + tableBytes) / PAGE_BYTES));
  if (weightsFile !== null) {
    const { bytes, isPatternNetwork } = readWeights(game, layout, weightsFile);
    new Uint8Array(memory.buffer).set(bytes, layout.weightsStart());
    if (isPatternNetwork) layout.usePatternNetwork?.();
  }
  return { module, memory, threads, tableBytes };
}
