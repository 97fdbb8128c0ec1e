import type { BoardView, PlacedPiece, Shape } from '../games/view';

/** A piece's look, with a number beside one that stands for several. */
export function pieceShapes(view: BoardView, { kind, count = 1 }: PlacedPiece): readonly Shape[] {
  if (count < 2) return view.sprite(kind);
  return [
    ...view.sprite(kind),
    { kind: 'circle', x: 0.3, y: 0.3, radius: 0.16, fill: '#b8460a' },
    { kind: 'text', x: 0.3, y: 0.3, text: String(count), size: 0.22, fill: '#ffffff' },
  ];
}
