import type { EngineDescription, OptionValue } from '../engines/engine';

export interface Demand {
  readonly threads: number;
  /** Absent if the engine does not say. */
  readonly hashMb?: number;
}

export interface Machine {
  readonly cores: number;
  readonly memoryMb: number;
}

/** Hub's `tt-size` is the logarithm of a number of entries. */
const HUB_ENTRY_BYTES = 16;
/** The rest is left to the system and to the engines' other needs. */
const USABLE_MEMORY = 0.75;

const THREADS = /^(?:threads|cores|number of threads)$/i;
const HASH = /^hash$/i;
const HASH_BITS = /^tt-size$/i;
/**
 * Hash tables get this share of the memory that analysis may use. The cap is near WebAssembly's
 * limit.
 */
const HASH_SHARE = 1 / 8;
const MOST_HASH_MB = 1024;

/** The options that give one of `engines` its equal part of a `share` of the machine, from 0 to 1. */
export function sharedOptions(
  { options }: EngineDescription,
  { cores, memoryMb }: Machine,
  share: number,
  engines: number,
): Record<string, number> {
  const megabytes = Math.min(MOST_HASH_MB, (memoryMb * share * HASH_SHARE) / engines);
  const bits = Math.max(0, Math.floor(Math.log2(megabytes)));
  const wanted: readonly (readonly [RegExp, number])[] = [
    [THREADS, Math.max(1, Math.floor((cores * share) / engines))],
    [HASH, 2 ** bits],
    [HASH_BITS, bits + 20 - Math.log2(HUB_ENTRY_BYTES)],
  ];
  return Object.fromEntries(
    wanted.flatMap(([name, value]) => {
      const option = options.find((candidate) => name.test(candidate.name));
      if (option?.type !== 'spin') return [];
      return [[option.name, Math.max(option.min, Math.min(option.max, value))]];
    }),
  );
}

export function demandOf(
  { options }: EngineDescription,
  values: Readonly<Record<string, OptionValue>> = {},
): Demand {
  const valueOf = (name: RegExp): number | undefined => {
    const option = options.find((candidate) => name.test(candidate.name));
    if (option?.type !== 'spin') return undefined;
    return Number(
      Object.entries(values).findLast(([key]) => name.test(key))?.[1] ?? option.default,
    );
  };
  const bits = valueOf(HASH_BITS);
  return {
    threads: valueOf(THREADS) ?? 1,
    hashMb: valueOf(HASH) ?? (bits && 2 ** (bits - 20) * HUB_ENTRY_BYTES),
  };
}

export function describeDemand({ threads, hashMb }: Demand): string {
  return `${threads} thread${threads === 1 ? '' : 's'}${hashMb === undefined ? '' : `, ${hashMb} MB`}`;
}

/** Why engines cannot all run at once on equal terms, if they cannot. */
export function overloadOf(
  demands: readonly Demand[],
  { cores, memoryMb }: Machine,
): string | undefined {
  const threads = demands.reduce((sum, demand) => sum + demand.threads, 0);
  const hashMb = demands.reduce((sum, demand) => sum + (demand.hashMb ?? 0), 0);
  const excesses = [
    threads > cores && `${threads} threads on ${cores} core${cores === 1 ? '' : 's'}`,
    hashMb > memoryMb * USABLE_MEMORY &&
      `${hashMb} MB of hash in ${Math.round(memoryMb)} MB of memory`,
  ].filter(Boolean);
  return excesses.length > 0 ? `the engines ask for ${excesses.join(' and ')}` : undefined;
}

/** Runs a task for each item, all at once or one after another. It ends only when all have. */
export async function runEach<T>(
  items: readonly T[],
  isInTurn: boolean,
  task: (item: T, index: number) => Promise<void>,
): Promise<void> {
  if (isInTurn) for (const [index, item] of items.entries()) await task(item, index);
  else {
    const ends = await Promise.allSettled(items.map(task));
    const failure = ends.find((end) => end.status === 'rejected');
    if (failure) throw failure.reason;
  }
}
