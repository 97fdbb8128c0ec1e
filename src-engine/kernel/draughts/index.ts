import { runIndexCommand } from '../reading/indexing';
import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { DraughtsPosition } from './position';
import { fillRegions } from './regions';
import { Rules } from './rules';
import { fillZones } from './zones';

export * from '../search/exports';
export { usePatternNetwork } from '../search/pattern-network';
export { FEATURES, NETWORK_PHASES, NETWORK_WEIGHT_COUNT, PHASES, WEIGHT_COUNT } from './evaluate';

/** Every thread learns the variant; thread 0 also fills the shared tables. */
export function selectGame(variant: i32): void {
  Rules.select(variant);
  if (Thread.index != 0) return;
  fillRegions();
  fillZones();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<DraughtsPosition>(DraughtsPosition.ofThread(), command, first, second);
}

export function runIndex(command: i32, first: i32, second: i32): i32 {
  return runIndexCommand<DraughtsPosition>(DraughtsPosition.ofThread(), command, first, second);
}
