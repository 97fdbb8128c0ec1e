import type { Position, Side } from '../game';
import type { Square } from './grid';
import type { Variant } from './variants';

export type Colour = 'w' | 'b';

export const EMPTY = 'e';

/** A Frisian king's run of quiet moves. */
export interface KingRun {
  readonly square: Square;
  readonly moves: number;
}

export interface DraughtsPosition extends Position {
  readonly variant: Variant;
  /** Indexed by square: `w` and `b` are men, `W` and `B` kings. Index 0 is a space. */
  readonly board: string;
  /** Plies counted towards the draw rule that applies. */
  readonly drawPlies: number;
  /** Plies that a lone king has spent alone on the long diagonal. */
  readonly diagonalPlies: number;
  readonly kingRuns: Readonly<Partial<Record<Colour, KingRun>>>;
  readonly previous?: DraughtsPosition;
}

export function colourOf({ blackStarts }: Variant, side: Side): Colour {
  return (side === 0) === Boolean(blackStarts) ? 'b' : 'w';
}

export function otherColour(colour: Colour): Colour {
  return colour === 'w' ? 'b' : 'w';
}

export function isKing(piece: string): boolean {
  return piece === 'W' || piece === 'B';
}

export function kingOf(colour: Colour): string {
  return colour === 'w' ? 'W' : 'B';
}

export function belongsTo(piece: string, colour: Colour): boolean {
  return piece === colour || piece === kingOf(colour);
}

export function isCrowningSquare({ grid }: Variant, square: Square, colour: Colour): boolean {
  return grid.placeOf(square).row === (colour === 'w' ? 0 : grid.size - 1);
}

export function freshPosition(
  variant: Variant,
  board: string,
  turn: Side,
  moveNumber = 1,
): DraughtsPosition {
  return { variant, board, turn, moveNumber, drawPlies: 0, diagonalPlies: 0, kingRuns: {} };
}

export function startPosition(variant: Variant): DraughtsPosition {
  const men = (variant.startRows * variant.grid.size) / 2;
  const gap = EMPTY.repeat(variant.grid.squares.length - 2 * men);
  return freshPosition(variant, ` ${'b'.repeat(men)}${gap}${'w'.repeat(men)}`, 0);
}
