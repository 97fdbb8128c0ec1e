import { readFileSync } from 'node:fs';
import { builtFile } from '../../storage/package-files';

const PAGE_BYTES = 64 * 1024;
const MAX_PAGES = 65536;

/** A compiled kernel with the memory that its threads share. It can be posted to a worker. */
export interface Workspace {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly threads: number;
  readonly tableBytes: number;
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

/** Compiled once, so that a new workspace keeps the code that has been optimised so far. */
const modules = new Map<string, WebAssembly.Module>();

function compile(name: string): WebAssembly.Module {
  const module =
    modules.get(name) ?? new WebAssembly.Module(readFileSync(builtFile('kernel', `${name}.wasm`)));
  modules.set(name, module);
  return module;
}

export function instantiate(
  { module, memory }: Pick<Workspace, 'module' | 'memory'>,
  host: KernelHost,
): WebAssembly.Exports {
  return new WebAssembly.Instance(module, { env: { memory }, host: { ...host } }).exports;
}

export function createWorkspace(
  moduleName: string,
  threads: number,
  tableBytes: number,
): Workspace {
  const module = compile(moduleName);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
  const tableStart = instantiate({ module, memory }, IDLE_HOST).tableStart as (
    threads: number,
  ) => number;
  memory.grow(Math.ceil((tableStart(threads) + tableBytes) / PAGE_BYTES));
  return { module, memory, threads, tableBytes };
}
