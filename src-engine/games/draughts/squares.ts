import type { Square } from './grid';
import type { Variant } from './variants';

const FILES = 'abcdefghij';

/** Coordinates are from the first player's side, which in American draughts is Black's. */
function fromFirstSide({ grid, blackStarts }: Variant, square: Square): Square {
  return blackStarts && square > 0 ? grid.squares.length + 1 - square : square;
}

export function makeCoordinates(variant: Variant, square: Square): string {
  const { row, column } = variant.grid.placeOf(fromFirstSide(variant, square));
  return `${FILES[column]}${variant.grid.size - row}`;
}

export function makeSquare(variant: Variant, square: Square): string {
  return variant.isAlgebraic ? makeCoordinates(variant, square) : String(square);
}

/** Takes a number or, on the small board, coordinates. Returns 0 if there is no such dark square. */
export function parseSquare(variant: Variant, text: string): Square {
  const { grid } = variant;
  if (/^\d{1,2}$/.test(text)) return Number(text) <= grid.squares.length ? Number(text) : 0;
  if (grid.size !== 8 || !/^[a-h][1-8]$/.test(text)) return 0;
  return fromFirstSide(
    variant,
    grid.squareAt({ row: grid.size - Number(text[1]), column: FILES.indexOf(text[0]) }),
  );
}
