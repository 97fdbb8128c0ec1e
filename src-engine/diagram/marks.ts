import type { Cell, CellId, Highlight, Layout, Shape } from '../games/view';
import { arrowShapes } from './arrows';
import { centreOf, findCell } from './geometry';

const LAST_MOVE = '#9bc70068';
const TRAIL = '#5c7a00';
const SELECTED = '#14551e80';
const TARGET = '#14551e70';

export interface Marks {
  readonly lastMove: readonly CellId[];
  readonly selected: readonly CellId[];
  readonly targets: readonly CellId[];
  readonly occupied: ReadonlySet<CellId>;
  readonly highlights: readonly Highlight[];
}

function tint({ x, y, width, height }: Cell, fill: string): Shape[] {
  return [{ kind: 'rect', x, y, width, height, fill }];
}

function ring(cell: Cell, stroke: string): Shape[] {
  return [{ kind: 'circle', ...centreOf(cell), radius: 0.45, stroke, strokeWidth: 0.09 }];
}

function highlight(cell: Cell, kind: Highlight['kind']): Shape[] {
  if (kind === 'must-move') return ring(cell, '#e8891cd0');
  if (kind === 'checker') return tint(cell, '#e0202070');
  if (kind === 'pinned') return tint(cell, '#8a4fd670');
  return [0.5, 0.44, 0.38, 0.32, 0.26, 0.2].map((radius) => ({
    kind: 'circle',
    ...centreOf(cell),
    radius,
    fill: '#ff000040',
  }));
}

/** The way of a move that has more than one leg. */
function trail(layout: Layout, route: readonly CellId[], fill: string): Shape[] {
  return route.length > 2 ? arrowShapes(layout, [{ route, colour: fill }]) : [];
}

/** What lies on the squares, under the pieces. */
export function markShapes(layout: Layout, marks: Marks): Shape[] {
  const on = (ids: readonly CellId[], draw: (cell: Cell) => Shape[]): Shape[] =>
    ids.flatMap((id) => findCell(layout, id) ?? []).flatMap(draw);
  return [
    ...on([...new Set(marks.lastMove)], (cell) => tint(cell, LAST_MOVE)),
    ...trail(layout, marks.lastMove, TRAIL),
    ...marks.highlights.flatMap(({ cell, kind }) => on([cell], (found) => highlight(found, kind))),
    ...on(marks.selected, (cell) => tint(cell, SELECTED)),
    ...on(marks.targets, (cell) =>
      marks.occupied.has(cell.id)
        ? ring(cell, TARGET)
        : [{ kind: 'circle', ...centreOf(cell), radius: 0.14, fill: TARGET }],
    ),
  ];
}
