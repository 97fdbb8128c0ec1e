import { countOf } from '../counting';
import type { BoardColours, BoardView, Cell, Layout, Shape } from '../view';
import { mustPass, PASS, reversi } from './game';
import { DISCS, makeSquare, parseSquare, type ReversiPosition } from './position';

const FRAME = 0.32;
const CLOTH: BoardColours = { light: '#d9e6dc', dark: '#2e8b57', deep: '#14472a' };
const KINDS: Record<string, string> = { X: 'black disc', O: 'white disc' };
const COLOURS = ['#1f1f21', '#f5f3ee'] as const;

function layout(_position: ReversiPosition, flipped: boolean, colours = CLOTH): Layout {
  const place = (index: number): number => FRAME + (flipped ? 7 - index : index);
  const cells = Array.from({ length: 64 }, (_, square): Cell => ({
    id: makeSquare(square),
    x: place(square % 8),
    y: place(square >> 3),
    width: 1,
    height: 1,
  }));
  const size = 8 + 2 * FRAME;
  const label = (text: string, x: number, y: number): Shape => ({
    kind: 'text',
    text,
    x,
    y,
    size: 0.19,
    fill: colours.light,
  });
  const backdrop: Shape[] = [
    {
      kind: 'rect',
      x: 0,
      y: 0,
      width: size,
      height: size,
      fill: colours === CLOTH ? '#26302a' : colours.deep,
    },
    ...cells.map(({ id: _id, ...box }): Shape => ({
      kind: 'rect',
      ...box,
      fill: colours.dark,
      stroke: colours.deep,
      strokeWidth: 0.025,
    })),
    ...[2, 6].flatMap((x) =>
      [2, 6].map((y): Shape => ({
        kind: 'circle',
        x: FRAME + x,
        y: FRAME + y,
        radius: 0.06,
        fill: colours.deep,
      })),
    ),
    ...[...'abcdefgh'].flatMap((letter, index) => [
      label(letter, place(index) + 0.5, FRAME / 2),
      label(String(index + 1), FRAME / 2, place(index) + 0.5),
    ]),
  ];
  return { key: `reversi ${flipped}`, width: size, height: size, cells, backdrop };
}

export const reversiView: BoardView<ReversiPosition> = {
  layout,
  pieces: ({ board }) =>
    [...board].flatMap((disc, square) =>
      KINDS[disc] ? [{ cell: makeSquare(square), kind: KINDS[disc] }] : [],
    ),
  sprite(kind) {
    const isBlack = kind === KINDS.X;
    return [
      { kind: 'circle', x: 0.012, y: 0.035, radius: 0.41, fill: '#00000055' },
      {
        kind: 'circle',
        x: 0,
        y: 0,
        radius: 0.41,
        fill: COLOURS[isBlack ? 0 : 1],
        stroke: isBlack ? '#000000' : '#b9b5aa',
        strokeWidth: 0.015,
      },
    ];
  },
  letter: (kind) => DISCS[kind === KINDS.X ? 0 : 1],
  hasNoEnds: true,
  turnsPieces: true,
  marksEveryMove: true,
  scoresEveryMove: true,
  lastMoveMark: (cell) => [
    { kind: 'circle', x: cell.x + 0.5, y: cell.y + 0.5, radius: 0.08, fill: '#e5484d' },
  ],
  describeCell: ({ board }, cell) => KINDS[board[parseSquare(cell) ?? 0]] ?? 'empty',
  highlights: () => [],
  hint: (position) =>
    mustPass(position) ? `${reversi.sides[position.turn]} has no move` : undefined,
  gestures: (game, position) =>
    game.legalMoves(position).flatMap((move) => (move === PASS ? [] : [{ move, cells: [move] }])),
  premoves: ({ board }) =>
    [...board].flatMap((disc, square) => (KINDS[disc] ? [] : [[makeSquare(square)]])),
  route: (_position, move) => (move === PASS ? [] : [move]),
  tally({ board }, side) {
    const discs = countOf(board, DISCS[side]);
    return `${discs} ${discs === 1 ? 'disc' : 'discs'}`;
  },
  sideColours: () => COLOURS,
};
