import type { Layout, PlacedPiece } from '../../src-engine/games/view';
import { centreOf, distance, findCell } from '../../src-engine/diagram/geometry';

/** A piece with only `to` appears, with only `from` vanishes, and with both stays, slides or turns. */
export interface PieceChange {
  readonly from?: PlacedPiece;
  readonly to?: PlacedPiece;
}

/** Pairs the pieces of two boards in the way that looks most like what happened. */
export function pairPieces(
  layout: Layout,
  before: readonly PlacedPiece[],
  after: readonly PlacedPiece[],
): PieceChange[] {
  const left = new Set(before);
  const paired = new Map<PlacedPiece, PlacedPiece>();
  const gap = (a: PlacedPiece, b: PlacedPiece): number => {
    const [first, second] = [findCell(layout, a.cell), findCell(layout, b.cell)];
    return first && second ? distance(centreOf(first), centreOf(second)) : Infinity;
  };
  const pair = (fits: (from: PlacedPiece, to: PlacedPiece) => boolean): void => {
    for (const to of after.filter((piece) => !paired.has(piece))) {
      const [from] = [...left]
        .filter((piece) => fits(piece, to))
        .sort((a, b) => gap(a, to) - gap(b, to));
      if (from && left.delete(from)) paired.set(to, from);
    }
  };
  pair((from, to) => from.cell === to.cell && from.kind === to.kind);
  pair((from, to) => from.kind === to.kind);
  pair((from, to) => from.cell === to.cell);
  return [
    ...[...left].map((from) => ({ from })),
    ...after.map((to) => ({ from: paired.get(to), to })),
  ];
}
