import { availableParallelism, totalmem } from 'node:os';

export function thisMachine(): { cores: number; memoryMb: number } {
  return { cores: availableParallelism(), memoryMb: totalmem() / 2 ** 20 };
}
