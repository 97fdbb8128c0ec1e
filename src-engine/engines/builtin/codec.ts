import type { Game, Move, Position } from '../../games/game';

/** How a family's positions and moves cross into its kernel and back. */
export interface Codec<P extends Position = Position> {
  /** The WebAssembly file, and the number by which it knows this game. */
  kernelOf(game: Game<P>): { readonly module: string; readonly variant: number };
  /** The name of the game's file in `resources/weights`, where that is not its id. */
  weightsOf?(game: Game<P>): string;
  /** Weights of another version in the layout of the game's kernel, if they can be put into it. */
  convertWeights?(weights: Uint8Array, version: number): Uint8Array | undefined;
  /** Kernel points in one of the game's units. */
  readonly scale: number;
  /** Where probabilistic cuts have been measured: their margin in standard deviations. */
  readonly probes?: { readonly fromDepth: number; readonly confidence: number };
  /** Why the kernel cannot hold a legal position, if it cannot. */
  refusal?(position: P): string | undefined;
  /** The kernel's input, as 32-bit words. */
  encodePosition(position: P): ArrayLike<number>;
  decodeMove(position: P, code: number): Move;
}

/** How many earlier positions the kernel is told of, to see repetitions. */
export const REMEMBERED_POSITIONS = 200;

export function reversiblePlies(position: Position): number {
  let plies = 0;
  for (
    let earlier = position.previous;
    earlier && plies < REMEMBERED_POSITIONS;
    earlier = earlier.previous
  )
    plies++;
  return plies;
}
