import { runIndexCommand } from '../reading/indexing';
import { runCommand } from '../search/commands';
import { Thread } from '../search/memory';
import { fillAttacks } from './attacks';
import { fillKeys } from './keys';
import { ChessPosition } from './position';
import { Rules } from './types';

export * from '../search/exports';
export { HIDDEN } from './board';
export { FEATURES, PIECE_FEATURES } from './inputs';
export { OUTPUTS as PHASES, WEIGHT_COUNT, WEIGHTS_VERSION } from './network';

/** Every thread learns the variant; thread 0 also fills the shared tables. */
export function selectGame(variant: i32): void {
  Rules.variant = variant;
  if (Thread.index != 0) return;
  fillAttacks();
  fillKeys();
}

export function run(command: i32, first: i32, second: i32): f64 {
  return runCommand<ChessPosition>(ChessPosition.ofThread(), command, first, second);
}

export function runIndex(command: i32, first: i32, second: i32): i32 {
  return runIndexCommand<ChessPosition>(ChessPosition.ofThread(), command, first, second);
}
