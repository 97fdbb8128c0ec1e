import type { Game, Move, Position } from '../../games/game';

/** How a family's positions and moves cross into its kernel and back. */
export interface Codec<P extends Position = Position> {
  /** The WebAssembly file, and the number by which it knows this game. */
  kernelOf(game: Game<P>): { readonly module: string; readonly variant: number };
  /** Kernel points in one of the game's units. */
  readonly scale: number;
  /** The kernel's input, as 32-bit words. */
  encodePosition(position: P): ArrayLike<number>;
  decodeMove(position: P, code: number): Move;
}
