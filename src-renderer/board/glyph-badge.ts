import { findCell } from '../../src-engine/diagram/geometry';
import type { CellId, Layout, Shape } from '../../src-engine/games/view';
import { describeGlyph } from '../../src-engine/records/glyphs';

const COLOURS: Record<number, string | undefined> = {
  1: '#22853a',
  2: '#b87500',
  3: '#168226',
  4: '#cf3838',
  5: '#b03fa5',
  6: '#2d86b8',
};
const RADIUS = 0.19;

/** A move's mark, such as `??`, on the corner of the cell where it ended. */
export function glyphBadge(
  layout: Layout,
  route: readonly CellId[],
  glyphs: readonly number[],
): Shape[] {
  const code = glyphs.find((each) => COLOURS[each]);
  const cell = findCell(layout, route.at(-1) ?? '');
  if (!code || !cell) return [];
  const centre = {
    x: Math.min(cell.x + cell.width - 0.1, layout.width - RADIUS),
    y: Math.max(cell.y + 0.1, RADIUS),
  };
  return [
    {
      kind: 'circle',
      ...centre,
      radius: RADIUS,
      fill: COLOURS[code],
      stroke: '#ffffff',
      strokeWidth: 0.02,
    },
    { kind: 'text', ...centre, text: describeGlyph(code).symbol, size: 0.24, fill: '#ffffff' },
  ];
}
