/** From 1, in reading order with White at the bottom. 0 is off the board. */
export type Square = number;

export interface Place {
  readonly row: number;
  readonly column: number;
}

/** Row and column steps: up, then down, then Frisian's four along files and ranks. */
const STEPS = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
  [-2, 0],
  [2, 0],
  [0, -2],
  [0, 2],
];
export const UPWARDS = [0, 1];
export const DOWNWARDS = [2, 3];
export const DIAGONALS = [...UPWARDS, ...DOWNWARDS];
export const ALL_DIRECTIONS = [...STEPS.keys()];

/** The dark squares of a board. */
export class Grid {
  readonly squares: readonly Square[];
  /** By square and direction: the squares from there to the edge. */
  readonly rays: readonly (readonly (readonly Square[])[])[];

  /** Italian boards are mirrored: their top left square is dark. */
  constructor(
    readonly size: number,
    private readonly isMirrored = false,
  ) {
    this.squares = Array.from({ length: (size * size) / 2 }, (_, index) => index + 1);
    this.rays = [[], ...this.squares.map((square) => STEPS.map((step) => this.ray(square, step)))];
  }

  placeOf(square: Square): Place {
    const row = Math.floor((2 * (square - 1)) / this.size);
    return { row, column: ((2 * (square - 1)) % this.size) + this.indent(row) };
  }

  squareAt({ row, column }: Place): Square {
    const isInside = Math.min(row, column) >= 0 && Math.max(row, column) < this.size;
    return isInside && column % 2 === this.indent(row)
      ? (row * this.size) / 2 + (column >> 1) + 1
      : 0;
  }

  private indent(row: number): number {
    return (row + (this.isMirrored ? 0 : 1)) % 2;
  }

  private ray(from: Square, [down, right]: readonly number[]): Square[] {
    const { row, column } = this.placeOf(from);
    const next = this.squareAt({ row: row + down, column: column + right });
    return next ? [next, ...this.ray(next, [down, right])] : [];
  }
}
