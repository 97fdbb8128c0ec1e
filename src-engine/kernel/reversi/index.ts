import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { fillDiscTables } from './discs';
import { ReversiPosition } from './position';

export * from '../search/exports';

export function selectGame(_variant: i32): void {
  if (Thread.index == 0) fillDiscTables();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<ReversiPosition>(ReversiPosition.ofThread(), command, first, second);
}
