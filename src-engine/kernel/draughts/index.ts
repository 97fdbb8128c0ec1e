import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { fillZones } from './weights';
import { DraughtsPosition } from './position';
import { Rules } from './rules';

export * from '../search/exports';

/** Every thread learns the variant; thread 0 also fills the shared tables. */
export function selectGame(variant: i32): void {
  Rules.select(variant);
  if (Thread.index != 0) return;
  fillZones();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<DraughtsPosition>(DraughtsPosition.ofThread(), command, first, second);
}
