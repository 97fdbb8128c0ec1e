import { judgeGame, stopsOf, type Verdict } from '../../src-engine/analysis/game-comparison';
import type { ReviewedMove } from '../../src-engine/analysis/review';
import { withReview } from '../../src-engine/analysis/write-review';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game } from '../../src-engine/games/game';
import { messageOf } from '../../src-engine/games/result';
import { Trial } from '../compare/trial.svelte';
import type { TabEngines } from '../engines/tab-engines.svelte';
import { adopt, enginesFor } from '../state/engine-choice';
import { sentence } from '../state/notices.svelte';
import type { OpenGame } from '../state/open-game.svelte';
import { Retry } from './retry.svelte';

export const PACES = { Quick: 100, Normal: 400, Deep: 2000 } as const;

/** A tab's review in progress, and the retrying of its mistakes. */
export class Reviewer {
  engineId = $state('builtin');
  timeMs: number = $state(PACES.Normal);
  run: { readonly open: OpenGame; readonly trial: Trial<Verdict> } | undefined = $state.raw();
  trouble: string | undefined = $state();
  retry: Retry | undefined = $state.raw();

  constructor(private readonly engines: TabEngines) {}

  choicesFor(game: Game): SavedEngine[] {
    return enginesFor(game).filter(({ kind }) => kind !== 'random');
  }

  async choose(id: string): Promise<void> {
    this.engineId = await adopt(id);
  }

  engineFor(game: Game): SavedEngine {
    const choices = this.choicesFor(game);
    return choices.find(({ id }) => id === this.engineId) ?? choices[0];
  }

  start(open: OpenGame): void {
    if (this.run) return;
    const { record, game } = open;
    const stops = stopsOf(record);
    const limits = { timeMs: this.timeMs };
    const entrant = { saved: this.engineFor(game), colour: '', initial: '' };
    const trial = new Trial([entrant], false, game, stops.length, (engine, signal) =>
      judgeGame(engine, record, limits, signal),
    );
    this.engines.isOn = false;
    [this.run, this.trouble] = [{ open, trial }, undefined];
    void trial.ended
      .then(() => {
        const [{ results, trouble }] = trial.lanes;
        this.trouble = trouble;
        if (results.length === stops.length)
          open.rewrite((latest) => withReview(latest, stops, results));
      })
      .catch((error: unknown) => (this.trouble = sentence(messageOf(error))))
      .finally(() => (this.run = undefined));
  }

  startRetry(open: OpenGame, mistakes: readonly ReviewedMove[]): void {
    this.retry = new Retry(open, mistakes, this.engineFor(open.game).id, this.timeMs);
  }

  endRetry(): void {
    this.retry?.close();
    this.retry = undefined;
  }

  close(): void {
    this.run?.trial.cancel();
    this.endRetry();
  }
}
