import type { Game, Move, Position, Side } from './game';

/** A place on the board that can be pointed at: a square, a pit or a pocket. */
export type CellId = string;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Cell extends Box {
  readonly id: CellId;
}

interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
}

/** A drawing step. Lengths are in board units, where a square is 1 by 1. */
export type Shape =
  | (Paint & Box & { readonly kind: 'rect'; readonly radius?: number })
  | (Paint & {
      readonly kind: 'circle';
      readonly x: number;
      readonly y: number;
      readonly radius: number;
    })
  | (Paint & { readonly kind: 'polygon'; readonly points: readonly number[] })
  | {
      readonly kind: 'text';
      /** The centre of the text. */
      readonly x: number;
      readonly y: number;
      readonly text: string;
      readonly size: number;
      readonly fill: string;
    }
  /** A named picture, such as `white-knight`, one unit wide. */
  | { readonly kind: 'art'; readonly name: string };

export interface Layout {
  /** Equal keys promise equal cells. */
  readonly key: string;
  readonly width: number;
  readonly height: number;
  readonly cells: readonly Cell[];
  readonly backdrop: readonly Shape[];
}

/** Three shades of one colour, which every family paints its board with in its own way. */
export interface BoardColours {
  readonly light: string;
  readonly dark: string;
  /** For lines, hollows and writing. */
  readonly deep: string;
  /** On paper, for the coordinates on every square. */
  readonly ink?: string;
}

export interface PlacedPiece {
  readonly cell: CellId;
  /** Pieces of one kind look the same. */
  readonly kind: string;
  /** Shown beside a piece that stands for several. */
  readonly count?: number;
}

/** One way to enter a move: the cells to click, in order. Dragging covers the first two. */
export interface Gesture {
  readonly move: Move;
  readonly cells: readonly CellId[];
  /** Tells the move from others with the same cells. */
  readonly choice?: { readonly label: string; readonly piece?: string };
}

export interface Highlight {
  readonly cell: CellId;
  readonly kind: 'check' | 'checker' | 'must-move' | 'pinned';
}

/** How a family's positions look and how its moves are entered. It describes; others draw. */
export interface BoardView<P extends Position = Position> {
  /** Side 0 is at the bottom unless `flipped`. */
  layout(position: P, flipped: boolean, colours?: BoardColours): Layout;
  pieces(position: P): readonly PlacedPiece[];
  /** The look of a kind of piece, centred on the origin. */
  sprite(kind: string): readonly Shape[];
  /** What stands for a kind of piece on a text board. */
  letter(kind: string): string;
  /** Whether neither side has an end of the board, so that both players see it the same way up. */
  readonly hasNoEnds?: boolean;
  /** Whether a piece that changes its kind is shown turning over. */
  readonly turnsPieces?: boolean;
  /** Whether the cells of all legal moves are marked before any is clicked. */
  readonly marksEveryMove?: boolean;
  /** Whether analysis shows a score on the cell of every legal move, instead of arrows. */
  readonly scoresEveryMove?: boolean;
  /** Where on a cell the first such score goes, if not in the middle. */
  scorePlace?(cell: Cell): { readonly x: number; readonly y: number };
  /** Drawn over the pieces, in place of the usual tint under them. */
  lastMoveMark?(cell: Cell): readonly Shape[];
  /** What stands on a cell, for a screen reader. */
  describeCell(position: P, cell: CellId): string;
  highlights(position: P): readonly Highlight[];
  /** Further highlights, for those who want them. */
  threats?(position: P): readonly Highlight[];
  /** A word of help for the side to move. */
  hint?(position: P): string | undefined;
  gestures(game: Game<P>, position: P): readonly Gesture[];
  /** What `side` may enter in the other's turn: moves that a reply could make legal, as cells. */
  premoves(position: P, side: Side): readonly (readonly CellId[])[];
  /** The pieces that a move has taken so far, when `cells` have been entered. */
  jumped?(position: P, cells: readonly CellId[]): readonly CellId[];
  /** The cells that a move visits, for arrows and the last-move mark. */
  route(position: P, move: Move): readonly CellId[];
  /** The boards that a move passes through before it is complete. */
  steps?(position: P, move: Move): readonly (readonly PlacedPiece[])[];
  /** A short count to show beside a player's name. */
  tally(position: P, side: Side): string;
  /** The kinds of the other side's pieces that `side` has captured, with even trades left out. */
  captured?(position: P, side: Side): readonly string[];
  /** The colours of the two sides, for the evaluation bar. */
  sideColours(game: Game<P>): readonly [string, string];
}
