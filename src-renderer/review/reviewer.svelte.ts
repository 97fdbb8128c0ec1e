import { withExactResults } from '../../src-engine/analysis/exact-review';
import {
  judgeGame,
  decisionsOf,
  type Decision,
  type Verdict,
} from '../../src-engine/analysis/game-comparison';
import type { ReviewedMove } from '../../src-engine/analysis/review';
import {
  keepingDeeper,
  replacementsOf,
  withReview,
  type Replacements,
} from '../../src-engine/analysis/write-review';
import { messageOf } from '../../src-engine/common/result';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Game } from '../../src-engine/games/game';
import type { GameRecord } from '../../src-engine/records/record';
import { EngineJob } from '../compare/engine-job.svelte';
import { tablesFor } from '../endgames/tables.svelte';
import { enginesOf } from '../engines/tab-engines.svelte';
import { ensureSaved, enginesFor } from '../state/engine-choice';
import { environment } from '../state/environment.svelte';
import { definePart, type GameTab } from '../state/game-tab.svelte';
import { notices, sentence } from '../state/notices.svelte';
import type { OpenGame } from '../state/open-game.svelte';
import type { TabPart } from '../state/tab';
import { Retry } from './retry.svelte';

export const PACES = { Quick: 100, Normal: 400, Deep: 2000 } as const;

/** A tab's review in progress, and the retrying of its mistakes. */
export class Reviewer implements TabPart {
  engineId = $state('builtin');
  run: { readonly open: OpenGame; readonly job: EngineJob<Verdict> } | undefined = $state.raw();
  trouble: string | undefined = $state();
  retry: Retry | undefined = $state.raw();

  /** Set after a review has replaced the game's own evaluations, until the game is edited. */
  private last: (Replacements & { record: GameRecord; keepDeeper(): void }) | undefined =
    $state.raw();

  constructor(private readonly tab: GameTab) {}

  get timeMs(): number {
    return environment.preferences.reviewMs;
  }

  replacementsIn(open: OpenGame): Reviewer['last'] {
    return this.last?.record === open.record ? this.last : undefined;
  }

  uses(open: OpenGame): boolean {
    return this.run?.open === open;
  }

  leaveGame(): void {
    this.endRetry();
  }

  choicesFor(game: Game): SavedEngine[] {
    return enginesFor(game).filter(({ kind }) => kind !== 'random');
  }

  async choose(id: string): Promise<void> {
    this.engineId = await ensureSaved(id);
  }

  engineFor(game: Game): SavedEngine {
    const choices = this.choicesFor(game);
    return choices.find(({ id }) => id === this.engineId) ?? choices[0];
  }

  start(open: OpenGame): void {
    if (this.run) return;
    const { record, game } = open;
    const decisions = decisionsOf(record);
    const limits = { timeMs: this.timeMs };
    const reviewer = { saved: this.engineFor(game), colour: '', initial: '' };
    const job = new EngineJob([reviewer], false, game, decisions.length, (engine, signal) =>
      judgeGame(engine, record, limits, signal),
    );
    enginesOf(this.tab).isOn = false;
    [this.run, this.trouble] = [{ open, job }, undefined];
    void job.ended
      .then(async () => {
        const [{ results, trouble }] = job.runs;
        this.trouble = trouble;
        if (results.length === decisions.length) await this.write(open, record, decisions, results);
      })
      .catch((error: unknown) => (this.trouble = sentence(messageOf(error))))
      .finally(() => (this.run = undefined));
  }

  startRetry(open: OpenGame, mistakes: readonly ReviewedMove[]): void {
    this.retry = new Retry(
      open,
      mistakes,
      this.engineFor(open.game).id,
      this.timeMs,
      (board) => (this.tab.overlay = board),
    );
  }

  endRetry(): void {
    this.retry?.close();
    this.retry = this.tab.overlay = undefined;
  }

  close(): void {
    this.run?.job.cancel();
    this.endRetry();
  }

  private async write(
    open: OpenGame,
    searched: GameRecord,
    decisions: readonly Decision[],
    results: readonly Verdict[],
  ): Promise<void> {
    const withTables = async (verdicts: readonly Verdict[]): Promise<Verdict[]> =>
      (await withExactResults(open.game, decisions, verdicts, tablesFor(searched))).verdicts;
    const [fresh, deeper] = [
      await withTables(results),
      await withTables(keepingDeeper(decisions, results)),
    ];
    const before = open.record;
    open.rewrite(() => withReview(before, decisions, fresh));
    const counts = replacementsOf(decisions, results);
    const keepDeeper = (): void => open.rewrite(() => withReview(before, decisions, deeper));
    this.last = counts.replaced > 0 ? { ...counts, record: open.record, keepDeeper } : undefined;
    const isInView = this.tab.tool === 'Review' && this.tab.current === open;
    if (this.last && !isInView) notices.tell(describeReplacements(counts));
  }
}

export function describeReplacements({ replaced, deeper }: Replacements): string {
  const count = `${replaced} earlier ${replaced === 1 ? 'evaluation' : 'evaluations'}`;
  return `The review replaced ${count}${deeper > 0 ? `, ${deeper} of them deeper` : ''}.`;
}

export const reviewerOf = definePart((tab) => new Reviewer(tab));
