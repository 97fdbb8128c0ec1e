import type { BoardColours, BoardView, Cell, CellId, Layout, PlacedPiece, Shape } from '../view';
import { pitCount, rowOf, type KalahPosition } from './position';
import { boardAfter, holeOf, sownHoles } from './sowing';

const MARGIN = 0.16;
const ROW_HEIGHT = 1.5;
const LABEL_HEIGHT = 0.36;
const WOOD: BoardColours = { light: '#dcab74', dark: '#b98049', deep: '#6b421d' };
const SEED_COLOURS = ['#f3e5c0', '#d9a441', '#c8643c', '#8fb572', '#7fa9c9', '#e9cfa0'];
/** Beyond this many, seeds lie on top of each other and only the number tells. */
const SHOWN_SEEDS = 40;
const GOLDEN_ANGLE = 2.399963;

/** `S1` to `S8` and `N1` to `N8`, with 0 for a store. */
function cellOf(position: KalahPosition, hole: number): CellId {
  const perSide = pitCount(position) + 1;
  return `${hole < perSide ? 'S' : 'N'}${(hole + 1) % perSide}`;
}

function layout(position: KalahPosition, flipped: boolean, colours = WOOD): Layout {
  const pits = pitCount(position);
  const [width, height] = [pits + 2 + 2 * MARGIN, 2 * (ROW_HEIGHT + LABEL_HEIGHT)];
  const backdrop: Shape[] = [
    { kind: 'rect', x: 0, y: 0, width, height, radius: 0.4, fill: colours.dark },
  ];
  for (let line = 1; line < 12; line++) {
    backdrop.push({
      kind: 'rect',
      x: 0.25,
      y: (line * height) / 12 + 0.07 * Math.sin(line * 5),
      width: width - 0.5,
      height: 0.012 + 0.012 * (line % 3),
      fill: '#8a5a2b2e',
    });
  }
  const cells = position.holes.map((_, hole): Cell => {
    const place = hole % (pits + 1);
    const isNear = hole <= pits !== flipped;
    const x = MARGIN + (isNear ? place + 1 : pits - place);
    const isStore = place === pits;
    const box = {
      x,
      y: LABEL_HEIGHT + (isNear && !isStore ? ROW_HEIGHT : 0),
      width: 1,
      height: isStore ? 2 * ROW_HEIGHT : ROW_HEIGHT,
    };
    const hollow = {
      kind: 'rect',
      x: x + 0.06,
      width: 0.88,
      height: box.height - 0.12,
      radius: 0.44,
    } as const;
    backdrop.push(
      { ...hollow, y: box.y + 0.085, fill: colours.light },
      {
        ...hollow,
        y: box.y + 0.06,
        fill: colours.deep,
        stroke: colours === WOOD ? '#553214' : colours.deep,
        strokeWidth: 0.02,
      },
    );
    if (!isStore)
      backdrop.push({
        kind: 'text',
        text: String(place + 1),
        x: x + 0.5,
        y: isNear ? height - 0.19 : 0.21,
        size: 0.19,
        fill: '#3a2008',
      });
    return { id: cellOf(position, hole), ...box };
  });
  return { key: `kalah ${pits} ${flipped}`, width, height, cells, backdrop };
}

/** Seeds lie on a sunflower's spiral, so that each new one leaves the others where they are. */
function sprite(kind: string): Shape[] {
  const [cell, count] = kind.split(' ');
  const isStore = cell[1] === '0';
  const seeds = Array.from(
    { length: Math.min(Number(count), SHOWN_SEEDS * (isStore ? 2 : 1)) },
    (_, index): Shape => {
      const reach = Math.sqrt(((isStore ? index % 36 : index % 13) + 0.4) / (isStore ? 36 : 13));
      const angle = index * GOLDEN_ANGLE + Number(cell[1]);
      const fill = SEED_COLOURS[(index + Number(cell[1])) % SEED_COLOURS.length];
      return {
        kind: 'circle',
        x: 0.29 * reach * Math.cos(angle),
        y: (isStore ? 0.8 : 0.29) * reach * Math.sin(angle),
        radius: 0.085,
        fill,
        stroke: '#3a2008',
        strokeWidth: 0.012,
      };
    },
  );
  return [
    ...seeds,
    {
      kind: 'text',
      text: count,
      x: 0,
      y: isStore ? 1.14 : 0.52,
      size: isStore ? 0.34 : 0.23,
      fill: '#fff3dd',
    },
  ];
}

/** Each pit's heap has its own kind of piece, so that animation never slides it to another pit. */
function heaps(position: KalahPosition, holes = position.holes): PlacedPiece[] {
  return holes.map((seeds, hole) => ({
    cell: cellOf(position, hole),
    kind: `${cellOf(position, hole)} ${seeds}`,
  }));
}

export const kalahView: BoardView<KalahPosition> = {
  layout,
  pieces: (position) => heaps(position),
  sprite,
  letter: (kind) => kind.split(' ')[1],
  scoresEveryMove: true,
  scorePlace: ({ x, y }) => ({ x: x + 0.5, y: y + 0.06 }),
  lastMoveMark: ({ x, y, height }) => [
    {
      kind: 'rect',
      x: x + 0.06,
      y: y + 0.06,
      width: 0.88,
      height: height - 0.12,
      radius: 0.44,
      stroke: '#ffe08a',
      strokeWidth: 0.04,
    },
  ],
  describeCell(position, cell) {
    const seeds =
      position.holes[position.holes.findIndex((_, hole) => cellOf(position, hole) === cell)];
    return `${cell[1] === '0' ? 'store with ' : ''}${seeds} ${seeds === 1 ? 'seed' : 'seeds'}`;
  },
  highlights: () => [],
  gestures: (game, position) =>
    game
      .legalMoves(position)
      .map((move) => ({ move, cells: [cellOf(position, holeOf(position, move))] })),
  // An empty pit can be premoved too, since the reply may sow into it.
  premoves: (position, side) =>
    Array.from({ length: pitCount(position) }, (_, pit) => [`${'SN'[side]}${pit + 1}`]),
  route: (position, move) => [cellOf(position, holeOf(position, move))],
  steps(position, move) {
    const sown = sownHoles(position, move);
    return sown.map((_, index) =>
      heaps(position, boardAfter(position, move, sown.slice(0, index + 1))),
    );
  },
  tally: (position, side) => `${rowOf(position, side).at(-1)} in store`,
  sideColours: () => ['#f3e5c0', '#6b421d'],
};
