import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let collect: (() => void) | undefined;

/**
 * Gives back the tables of closed pools. Only garbage collection frees a shared memory, and V8 does
 * not count its size, so without this each change of game could leave gigabytes behind.
 */
export function releaseTables(): void {
  setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('globalThis.gc ?? (() => {})') as () => void;
  collect();
}
