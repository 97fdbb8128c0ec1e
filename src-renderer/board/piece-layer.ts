import { pieceShapes } from '../../src-engine/diagram/pieces';
import type { BoardView, CellId, Layout, PlacedPiece } from '../../src-engine/games/view';
import { centreOf, findCell, type Point } from '../../src-engine/diagram/geometry';
import { pairPieces, type PieceChange } from './piece-changes';
import { SpriteLayer, type Sprite } from './shapes';

const MOVE_MS = 170;
/** However many steps a move has, it is over within this time. */
const LONGEST_MS = 900;
const SHADOW_OPACITY = 0.3;

export interface Surface {
  readonly view: BoardView;
  readonly layout: Layout;
  readonly unit: number;
}

/**
 * The pieces, and their animation from one position to the next. A new board cuts any animation
 * short.
 */
export class PieceLayer {
  readonly sprites = new SpriteLayer();
  private surface?: Surface;
  private pieces: readonly PlacedPiece[] = [];
  /** All but the piece that is being dragged. */
  private standing: Sprite[] = [];
  private frame = 0;
  /** The dragged piece stays under the pointer while the others move. */
  private dragged?: { readonly cell: CellId; readonly point: Point };

  /** Shows the last of `boards`, passing through the others if there is anything to animate from. */
  show(surface: Surface, boards: readonly (readonly PlacedPiece[])[], animates: boolean): void {
    const isSameSurface =
      this.surface?.layout.key === surface.layout.key && this.surface.unit === surface.unit;
    const before = this.pieces;
    cancelAnimationFrame(this.frame);
    this.surface = surface;
    this.pieces = boards[boards.length - 1];
    if (animates && isSameSurface)
      this.travel(surface, before, boards, Math.min(MOVE_MS, LONGEST_MS / boards.length));
    else this.settle();
  }

  /** Lifts the piece from `cell` to `point`, leaving a shadow of it behind. */
  drag(cell: CellId, point: Point): void {
    const isNew = this.dragged?.cell !== cell;
    this.dragged = { cell, point };
    if (isNew) this.settle();
    else this.paint();
  }

  drop(): void {
    if (!this.dragged) return;
    this.dragged = undefined;
    this.settle();
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
  }

  private spriteOf({ view, layout }: Surface, piece: PlacedPiece): Sprite {
    const cell = findCell(layout, piece.cell);
    const opacity = piece.cell === this.dragged?.cell ? SHADOW_OPACITY : 1;
    return cell
      ? { shapes: pieceShapes(view, piece), ...centreOf(cell), opacity }
      : { shapes: [], x: 0, y: 0 };
  }

  private paint(): void {
    const { surface, dragged, standing } = this;
    if (!surface) return;
    const held = dragged && this.pieces.find(({ cell }) => cell === dragged.cell);
    const inHand = held ? [{ shapes: surface.view.sprite(held.kind), ...dragged.point }] : [];
    this.sprites.show([...standing, ...inHand], surface.unit);
  }

  private settle(): void {
    const { surface } = this;
    cancelAnimationFrame(this.frame);
    this.standing = surface ? this.pieces.map((piece) => this.spriteOf(surface, piece)) : [];
    this.paint();
  }

  /**
   * Adds the sprites of one change, and returns a function that places them for a progress from 0
   * to 1.
   */
  private stage(
    surface: Surface,
    { from, to }: PieceChange,
  ): ((progress: number) => void) | undefined {
    if (from && to && from.kind === to.kind && from.cell === to.cell)
      return void this.standing.unshift(this.spriteOf(surface, to));
    const [old, fresh] = [from, to].map((piece) => piece && this.spriteOf(surface, piece));
    if (old && fresh && from?.cell !== to?.cell) {
      const end = { ...fresh };
      this.standing.push(fresh);
      return (progress) => {
        fresh.x = old.x + (end.x - old.x) * progress;
        fresh.y = old.y + (end.y - old.y) * progress;
      };
    }
    this.standing.push(...[old, fresh].filter((sprite) => sprite !== undefined));
    return (progress) => {
      // One piece takes another's place half way. Alone, a piece fades in or out.
      const share = old && fresh ? Math.round(progress) : progress;
      const width = old && fresh && surface.view.turnsPieces ? Math.abs(1 - 2 * progress) : 1;
      if (old) Object.assign(old, { opacity: 1 - share, width });
      if (fresh) Object.assign(fresh, { opacity: share, width });
    };
  }

  private travel(
    surface: Surface,
    from: readonly PlacedPiece[],
    [to, ...later]: readonly (readonly PlacedPiece[])[],
    stepMs: number,
  ): void {
    this.standing = [];
    const poses = pairPieces(surface.layout, from, to).flatMap(
      (change) => this.stage(surface, change) ?? [],
    );
    const startedAt = performance.now();
    const tick = (): void => {
      const time = poses.length === 0 ? 1 : (performance.now() - startedAt) / stepMs;
      if (time >= 1)
        return later.length > 0 ? this.travel(surface, to, later, stepMs) : this.settle();
      poses.forEach((pose) => pose(time * time * (3 - 2 * time)));
      this.paint();
      this.frame = requestAnimationFrame(tick);
    };
    tick();
  }
}
