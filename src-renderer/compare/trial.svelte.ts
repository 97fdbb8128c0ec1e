import { runEach } from '../../src-engine/analysis/fairness';
import type { Engine } from '../../src-engine/engines/engine';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game } from '../../src-engine/games/game';
import { messageOf } from '../../src-engine/games/result';
import { SlotEngine } from '../engines/slot-engine';
import { sentence } from '../state/notices.svelte';

export interface Entrant {
  readonly saved: SavedEngine;
  readonly colour: string;
  readonly initial: string;
}

class Lane<T> {
  results: readonly T[] = $state.raw([]);
  trouble: string | undefined = $state();

  constructor(readonly entrant: Entrant) {}

  get name(): string {
    return this.entrant.saved.name;
  }
}

/** Puts fresh copies of several engines through the same steps. One that fails stops no other. */
export class Trial<T> {
  readonly lanes: readonly Lane<T>[];
  readonly ended: Promise<void>;
  isRunning = $state(true);
  private readonly stopper = new AbortController();

  constructor(
    entrants: readonly Entrant[],
    isInTurn: boolean,
    private readonly game: Game,
    readonly steps: number,
    private readonly work: (engine: Engine, signal: AbortSignal) => AsyncIterable<T>,
  ) {
    this.lanes = entrants.map((entrant) => new Lane<T>(entrant));
    this.ended = runEach(this.lanes, isInTurn, (lane) => this.run(lane)).finally(
      () => (this.isRunning = false),
    );
  }

  /** The lanes that have something to show. */
  get active(): Lane<T>[] {
    return this.lanes.filter(({ results, trouble }) => results.length > 0 || !trouble);
  }

  get progress(): number {
    const done = this.lanes.map(({ results, trouble }) => (trouble ? this.steps : results.length));
    return done.reduce((sum, count) => sum + count, 0) / (this.steps * done.length || 1);
  }

  cancel(): void {
    this.stopper.abort();
  }

  private async run(lane: Lane<T>): Promise<void> {
    const { signal } = this.stopper;
    if (signal.aborted) return;
    const engine = new SlotEngine(lane.entrant.saved.id);
    // Closing also ends an engine that is still starting, or that ignores a stop.
    const close = (): void => void engine.close();
    signal.addEventListener('abort', close);
    try {
      const { games } = await engine.describe();
      if (!games.includes(this.game.id)) throw new Error(`it does not play ${this.game.name}`);
      for await (const result of this.work(engine, signal))
        lane.results = [...lane.results, result];
    } catch (error) {
      if (!signal.aborted) lane.trouble = sentence(messageOf(error));
    } finally {
      signal.removeEventListener('abort', close);
      await engine.close();
    }
  }
}
