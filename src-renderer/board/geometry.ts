import type { Box, Cell, CellId, Layout } from '../../src-engine/games/view';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function findCell({ cells }: Layout, id: CellId): Cell | undefined {
  return cells.find((cell) => cell.id === id);
}

export function cellAt({ cells }: Layout, { x, y }: Point): Cell | undefined {
  return cells.find(
    (cell) => x >= cell.x && x < cell.x + cell.width && y >= cell.y && y < cell.y + cell.height,
  );
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The nearest cell in a direction, preferring one straight ahead. */
export function neighbour({ cells }: Layout, from: Cell, direction: Point): Cell | undefined {
  const origin = centreOf(from);
  const cost = (cell: Cell): number => {
    const { x, y } = centreOf(cell);
    const ahead = (x - origin.x) * direction.x + (y - origin.y) * direction.y;
    const aside = Math.abs((x - origin.x) * direction.y + (y - origin.y) * direction.x);
    return ahead > 0.01 ? ahead + 1.5 * aside : Infinity;
  };
  return cells.filter((cell) => cost(cell) < Infinity).sort((a, b) => cost(a) - cost(b))[0];
}

/** The cells row by row, as they are read. */
export function rowsOf({ cells }: Layout): Cell[][] {
  const tops = [...new Set(cells.map(({ y }) => y))].sort((a, b) => a - b);
  return tops.map((top) => cells.filter(({ y }) => y === top).sort((a, b) => a.x - b.x));
}

/** Pixels for one board unit: whole device pixels, so that squares meet without seams. */
export function fitUnit(layout: Layout, width: number, height: number, pixelRatio: number): number {
  const unit = Math.min(width / layout.width, height / layout.height);
  return Math.max(8, Math.floor(unit * pixelRatio) / pixelRatio);
}
