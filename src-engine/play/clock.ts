import type { Clocks } from '../engines/engine';
import type { TimeControl } from '../engines/spec';
import type { Side } from '../games/game';

/** By side. A side without one has all the time it wants. */
export type TimeControls = readonly [TimeControl | undefined, TimeControl | undefined];

/** As in a TimeControl tag. */
export function makeTimeControl(control: TimeControl | undefined): string {
  return control ? `${control.initialMs / 1000}+${control.incrementMs / 1000}` : '-';
}

export class Clock {
  private readonly remaining: number[];
  private running?: { side: Side; since: number; timer?: ReturnType<typeof setTimeout> };

  constructor(
    readonly controls: TimeControls,
    private readonly onFlag: (side: Side) => void,
  ) {
    this.remaining = controls.map((control) => control?.initialMs ?? Infinity);
  }

  get runningSide(): Side | undefined {
    return this.running?.side;
  }

  /** Infinite for a side with no clock. */
  left(side: Side): number {
    const spent = this.running?.side === side ? performance.now() - this.running.since : 0;
    return Math.max(0, this.remaining[side] - spent);
  }

  /** For the engine that plays `side`, if that has a clock. Protocols have no way to say that the other has none. */
  clocksFor(side: Side): Clocks | undefined {
    if (!this.controls[side]) return undefined;
    const [first, second] = ([0, 1] as const).map((each) => (this.controls[each] ? each : side));
    return {
      remainingMs: [Math.floor(this.left(first)), Math.floor(this.left(second))],
      incrementMs: [
        this.controls[first]?.incrementMs ?? 0,
        this.controls[second]?.incrementMs ?? 0,
      ],
    };
  }

  start(side: Side): void {
    this.stop();
    const flag = (): void => {
      this.stop();
      this.remaining[side] = 0;
      this.onFlag(side);
    };
    const timer = this.controls[side] && setTimeout(flag, this.remaining[side]);
    this.running = { side, since: performance.now(), timer };
  }

  stop(): void {
    if (!this.running) return;
    clearTimeout(this.running.timer);
    this.remaining[this.running.side] = this.left(this.running.side);
    this.running = undefined;
  }

  addIncrement(side: Side): void {
    this.remaining[side] += this.controls[side]?.incrementMs ?? 0;
  }

  /** With no time, back to the start. */
  set(side: Side, ms?: number): void {
    const control = this.controls[side];
    if (control) this.remaining[side] = ms ?? control.initialMs;
  }
}
