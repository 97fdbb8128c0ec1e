import type { Move } from '../../src-engine/games/game';
import type { CellId, Gesture } from '../../src-engine/games/view';
import type { Arrow, ArrowColour } from '../../src-engine/records/record';
import { enterCell, targetsOf } from './move-entry';

export interface InputTarget {
  gestures(): readonly Gesture[];
  play(move: Move, wasDragged: boolean): void;
  draw(arrow: Arrow): void;
}

export function colourFor({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
}: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>): ArrowColour {
  const colours: ArrowColour[] = ['green', 'red', 'blue', 'yellow'];
  return colours[Number(shiftKey || ctrlKey) + 2 * Number(altKey || metaKey)];
}

/** Turns presses and releases on cells into moves and arrows. */
export class BoardInput {
  selected: readonly CellId[] = $state.raw([]);
  /** The moves that the cells so far do not tell apart. */
  choices: readonly Gesture[] = $state.raw([]);
  drawing: Arrow | undefined = $state.raw();
  /** The cell on which the button went down and still is. */
  held: CellId | undefined;
  private wasSelected = false;

  constructor(private readonly target: InputTarget) {}

  get targets(): CellId[] {
    return this.selected.length > 0 ? targetsOf(this.target.gestures(), this.selected) : [];
  }

  reset(): void {
    this.selected = this.choices = [];
    this.held = this.drawing = undefined;
  }

  /**
   * The position has changed during a gesture. A piece that has been picked up stays so if
   * `isStillThere`.
   */
  carryOver(isStillThere: (cell: CellId) => boolean): void {
    if (this.selected.length !== 1 || !isStillThere(this.selected[0])) this.reset();
  }

  /** A whole click, or Enter on a cell. */
  activate(cell: CellId, wasDragged = false): void {
    const step = enterCell(this.target.gestures(), this.selected, cell);
    if (step.kind === 'select') this.selected = step.cells;
    else if (step.kind === 'choose') this.choices = step.gestures;
    else this.choose(step.move, wasDragged);
  }

  choose(move: Move, wasDragged = false): void {
    this.reset();
    this.target.play(move, wasDragged);
  }

  press(cell: CellId | undefined): void {
    if (!cell) return this.reset();
    // A second press on the selected piece may start a drag, so only its release deselects.
    this.wasSelected = this.selected.at(-1) === cell;
    if (!this.wasSelected) this.activate(cell);
    this.held = this.selected.at(-1) === cell ? cell : undefined;
  }

  startDrawing(cell: CellId | undefined, colour: ArrowColour): void {
    const wasMoving = this.selected.length > 0;
    this.reset();
    if (cell && !wasMoving) this.drawing = { from: cell, to: cell, colour };
  }

  hover(cell: CellId | undefined): void {
    if (this.drawing && cell && cell !== this.drawing.to)
      this.drawing = { ...this.drawing, to: cell };
  }

  release(cell: CellId | undefined): void {
    const { held, drawing } = this;
    this.held = this.drawing = undefined;
    if (drawing && cell) this.target.draw({ ...drawing, to: cell });
    if (!held) return;
    // A capture can end where it began, so a second click on the piece may be a move.
    if (cell && (cell !== held || this.wasSelected) && this.targets.includes(cell))
      this.activate(cell, cell !== held);
    else if (cell !== held || this.wasSelected) this.selected = [];
  }
}
