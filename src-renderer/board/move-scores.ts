import type { Line } from '../../src-engine/engines/engine';
import type { Position } from '../../src-engine/games/game';
import { orientScore, type Score } from '../../src-engine/games/score';
import type { BoardView, Layout, Shape } from '../../src-engine/games/view';
import { centreOf, findCell } from '../../src-engine/diagram/geometry';

const HEIGHT = 0.27;
/** More engines than this would not fit on a square. */
const MOST_ENGINES = 3;

export interface ScoreSource {
  readonly colour: string;
  readonly initial: string;
  readonly lines: readonly Line[];
}

function shortScore(score: Score): string {
  if (score.kind === 'mate') return '#';
  const digits = Math.abs(score.value).toFixed(score.kind === 'exact' ? 0 : 1);
  return Number(digits) === 0 ? digits : (score.value < 0 ? '−' : '+') + digits;
}

/** Each engine's score on the cell of each move, from side 0's view. Its best move is filled in. */
export function moveScoreShapes(
  view: BoardView,
  layout: Layout,
  position: Position,
  sources: readonly ScoreSource[],
): Shape[] {
  const shown = sources.slice(0, MOST_ENGINES);
  return shown.flatMap(({ colour, initial, lines }, row) =>
    lines.flatMap(({ moves, score }, rank): Shape[] => {
      const cell = findCell(layout, view.route(position, moves[0])[0]);
      if (!cell) return [];
      const place = view.scorePlace?.(cell);
      const { x, y: top } = place ?? centreOf(cell);
      const y = top + (row - (place ? 0 : (shown.length - 1) / 2)) * (HEIGHT + 0.02);
      const value = score ? shortScore(orientScore(score, position.turn)) : 'best';
      const text = shown.length > 1 ? `${initial} ${value}` : value;
      const width = shown.length > 1 ? 0.86 : 0.66;
      const [fill, ink] = rank === 0 ? [colour, '#ffffff'] : ['#ffffffe6', colour];
      return [
        {
          kind: 'rect',
          x: x - width / 2,
          y: y - HEIGHT / 2,
          width,
          height: HEIGHT,
          radius: HEIGHT / 2,
          fill,
          stroke: '#ffffff',
          strokeWidth: 0.012,
        },
        { kind: 'text', x, y: y + 0.01, text, size: 0.18, fill: ink },
      ];
    }),
  );
}
