import type { Arrow, ArrowColour } from '../records/record';
import type { CellId, Layout, Shape } from '../games/view';
import { centreOf, distance, findCell, type Point } from './geometry';

export const DRAWN_COLOURS: Record<ArrowColour, string> = {
  green: '#15781b',
  red: '#b02020',
  yellow: '#e68f00',
  blue: '#003088',
};

const OPACITY = 'c8';
const WIDTH = 0.16;
const BADGE_RADIUS = 0.125;

export interface BoardArrow {
  /** One cell makes a ring. */
  readonly route: readonly CellId[];
  readonly colour: string;
  /** An engine's initial, so that colour is never the only cue. */
  readonly label?: string;
}

export function drawnArrow({ from, to, colour }: Arrow): BoardArrow {
  return { route: from === to ? [from] : [from, to], colour: DRAWN_COLOURS[colour] };
}

/** The point `ahead` along the line from `a` to `b`, and `aside` to its right. */
function along(a: Point, b: Point, ahead: number, aside = 0): Point {
  const length = distance(a, b) || 1;
  const [x, y] = [(b.x - a.x) / length, (b.y - a.y) / length];
  return { x: a.x + x * ahead - y * aside, y: a.y + y * ahead + x * aside };
}

function badge({ colour, label }: BoardArrow, centre: Point): Shape[] {
  if (!label) return [];
  return [
    {
      kind: 'circle',
      ...centre,
      radius: BADGE_RADIUS,
      fill: colour,
      stroke: '#ffffff',
      strokeWidth: 0.018,
    },
    { kind: 'text', ...centre, text: label, size: label.length > 1 ? 0.13 : 0.16, fill: '#ffffff' },
  ];
}

function ringShapes(arrow: BoardArrow, centre: Point, lane: number): Shape[] {
  const radius = 0.44 - lane * 0.09;
  const angle = -Math.PI * 0.75 + (lane * Math.PI) / 2;
  const corner = { x: centre.x + 0.47 * Math.cos(angle), y: centre.y + 0.47 * Math.sin(angle) };
  return [
    { kind: 'circle', ...centre, radius, stroke: arrow.colour + OPACITY, strokeWidth: 0.07 },
    ...badge(arrow, corner),
  ];
}

function pointerShapes(
  arrow: BoardArrow,
  points: readonly Point[],
  lane: number,
  lanes: number,
): Shape[] {
  const half = (lanes > 1 ? WIDTH * 0.72 : WIDTH) / 2;
  const aside = (lane - (lanes - 1) / 2) * Math.min(0.27, 0.8 / lanes);
  const legs = points.slice(1).map((to, index): Shape => {
    const from = points[index];
    const length = distance(from, to);
    const isLast = index === points.length - 2;
    const start = index === 0 ? 0.3 : 0;
    const neck = isLast ? length - 0.08 - half * 4 : length;
    const outline = [
      [start, half],
      [neck, half],
      ...(isLast
        ? [
            [neck, half * 2.4],
            [length - 0.08, 0],
            [neck, -half * 2.4],
          ]
        : []),
      [neck, -half],
      [start, -half],
    ];
    const corners = outline.map(([ahead, side]) => along(from, to, ahead, aside + side));
    return {
      kind: 'polygon',
      points: corners.flatMap(({ x, y }) => [x, y]),
      fill: arrow.colour + OPACITY,
    };
  });
  return [...legs, ...badge(arrow, along(points[0], points[1], 0.36, aside))];
}

/** Arrows that share their first step run side by side, so that each stays visible. */
export function arrowShapes(layout: Layout, arrows: readonly BoardArrow[]): Shape[] {
  const routes = arrows.map(({ route }) =>
    route.flatMap((id) => findCell(layout, id) ?? []).map(centreOf),
  );
  const headings = routes.map(([from, to]) =>
    JSON.stringify([from, to && along(from, to, 1)], (_, value: unknown) =>
      typeof value === 'number' ? value.toFixed(2) : value,
    ),
  );
  return arrows.flatMap((arrow, index) => {
    const points = routes[index];
    const count = (keys: readonly string[]): number =>
      keys.filter((key) => key === headings[index]).length;
    const lane = count(headings.slice(0, index));
    if (points.length === 0) return [];
    return points.length === 1
      ? ringShapes(arrow, points[0], lane)
      : pointerShapes(arrow, points, lane, count(headings));
  });
}
