import type { Position } from '../../src-engine/games/game';
import type { NotatedMove } from '../../src-engine/games/replay';

/** A position from an engine's line, shown on the board while the pointer rests on its move. */
class Preview {
  private shown: { from: Position; step: NotatedMove } | undefined = $state.raw();

  show(from: Position, step: NotatedMove): void {
    if (this.shown?.step !== step) this.shown = { from, step };
  }

  clear(): void {
    this.shown = undefined;
  }

  /** Absent once the board has moved on from where the line starts. */
  from(position: Position): NotatedMove | undefined {
    return this.shown?.from === position ? this.shown.step : undefined;
  }
}

export const preview = new Preview();
