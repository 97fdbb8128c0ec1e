import type { Game, Position, Side } from './game';
import type { CellId, PlacedPiece } from './view';

export type FieldValue = string | number | boolean;

/** A position that is being set up, and need not be legal yet. */
export interface Draft {
  /** The kind of piece on each cell that has one. */
  readonly cells: Readonly<Record<CellId, string>>;
  readonly turn: Side;
  /** By the ids of fields. A value counts only while its field is on offer. */
  readonly values: Readonly<Record<string, FieldValue | undefined>>;
}

export type Field = { readonly id: string; readonly group: string; readonly label: string } & (
  | { readonly type: 'check' }
  | { readonly type: 'number'; readonly min: number; readonly max: number }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
);

/** How a family's positions are set up. The game's own parser judges the result. */
export interface PositionEditor<P extends Position = Position> {
  /** The kinds of piece that can be put on the board. */
  readonly palette: readonly string[];
  /** Other forms that the position's text may take. */
  readonly textHint?: string;
  draftOf(position: P): Draft;
  /** What there is to set besides the pieces, as far as the draft makes it possible. */
  fields?(game: Game<P>, draft: Draft): Field[];
  write(game: Game<P>, draft: Draft): string;
  /** A position with the draft's layout, if that can differ from the usual start's. */
  shapeOf?(game: Game<P>, draft: Draft): P;
  /** What the board shows besides `cells`. */
  extraPieces?(game: Game<P>, draft: Draft): readonly PlacedPiece[];
}

export function cellsOf(pieces: readonly PlacedPiece[]): Draft['cells'] {
  return Object.fromEntries(
    pieces.flatMap(({ cell, kind, count }) => (count ? [] : [[cell, kind]])),
  );
}

export function withPiece(draft: Draft, cell: CellId, kind: string | undefined): Draft {
  const others = Object.entries(draft.cells).filter(([other]) => other !== cell);
  return { ...draft, cells: Object.fromEntries(kind ? [...others, [cell, kind]] : others) };
}

/** With no piece on the board, and every count set to zero where that is allowed. */
export function cleared(editor: PositionEditor, game: Game, draft: Draft): Draft {
  const counts = (editor.fields?.(game, draft) ?? []).flatMap((field) =>
    field.type === 'number' && field.min === 0 ? [[field.id, 0] as const] : [],
  );
  return { ...draft, cells: {}, values: { ...draft.values, ...Object.fromEntries(counts) } };
}
