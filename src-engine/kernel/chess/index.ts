import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { fillAttacks } from './attacks';
import { fillWeights } from './default-weights';
import { fillKeys } from './keys';
import { ChessPosition } from './position';
import { Rules } from './types';

export * from '../search/exports';

/** Every thread learns the variant; thread 0 also fills the shared tables. */
export function selectGame(variant: i32): void {
  Rules.variant = variant;
  if (Thread.index != 0) return;
  fillAttacks();
  fillKeys();
  fillWeights();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<ChessPosition>(ChessPosition.ofThread(), command, first, second);
}
