import { runIndexCommand } from '../reading/indexing';
import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { fillDiscTables } from './discs';
import { ReversiPosition } from './position';
import { fillShapes } from './shapes';

export * from '../search/exports';
export { usePatternNetwork } from '../search/pattern-network';
export { FEATURES, NETWORK_PHASES, NETWORK_WEIGHT_COUNT, PHASES, WEIGHT_COUNT } from './evaluate';

export function selectGame(_variant: i32): void {
  if (Thread.index != 0) return;
  fillDiscTables();
  fillShapes();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<ReversiPosition>(ReversiPosition.ofThread(), command, first, second);
}

export function runIndex(command: i32, first: i32, second: i32): i32 {
  return runIndexCommand<ReversiPosition>(ReversiPosition.ofThread(), command, first, second);
}
