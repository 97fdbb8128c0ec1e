import { reviewInBulk } from '../../src-engine/analysis/bulk-review';
import type { GameId } from '../../src-engine/collections/collection';
import { makeRuns, parseRuns } from '../../src-engine/collections/id-runs';
import { describeFailure } from '../../src-engine/engines/engine';
import type { StoredBulkReview } from '../../src-main/contract/review-session';
import type { StoredGameTab } from '../../src-main/contract/session';
import { tablesFor } from '../endgames/tables.svelte';
import { SlotEngine } from '../engines/slot-engine';
import { ask } from '../state/bridge';
import { run } from '../state/commands';
import { definePart, type GameTab } from '../state/game-tab.svelte';
import { countGames } from '../state/list-edits';
import { notices, sentence } from '../state/notices.svelte';
import type { TabPart } from '../state/tab';
import { workspace } from '../state/workspace.svelte';
import { TabStore } from './tab-store';

const SAVE_EVERY_MS = 30_000;
const KEPT_PROBLEMS = 100;

export type BulkChoices = Omit<StoredBulkReview, 'ids' | 'done'>;

/** A tab's review of many games. It comes back paused after a quit or a crash. */
export class BulkReview implements TabPart {
  job: Omit<StoredBulkReview, 'done'> | undefined = $state.raw();
  /** Of all the job's games. */
  total = $state(0);
  done = $state(0);
  failed = $state(0);
  problems: readonly { readonly id: GameId; readonly message: string }[] = $state.raw([]);
  /** Why it has paused by itself. */
  trouble: string | undefined = $state();
  remainingMs: number | undefined = $state();
  private stopper: AbortController | undefined = $state.raw();
  private ended: Promise<void> = Promise.resolve();
  /** The games that have been dealt with since the app started. */
  private finished: GameId[] = [];
  private reviewed = 0;

  constructor(
    private readonly tab: GameTab,
    stored?: StoredBulkReview,
  ) {
    this.job = stored;
    [this.total, this.done] = stored ? [parseRuns(stored.ids).length, stored.done] : [0, 0];
  }

  get isRunning(): boolean {
    return this.stopper !== undefined;
  }

  get isBusy(): boolean {
    return this.job !== undefined;
  }

  async start(ids: Uint32Array, choices: BulkChoices): Promise<void> {
    await this.stop();
    [this.job, this.total] = [{ ...choices, ids: makeRuns(ids) }, ids.length];
    this.resume();
  }

  resume(): void {
    const { job } = this;
    if (!job || this.stopper) return;
    const stopper = (this.stopper = new AbortController());
    this.trouble = this.remainingMs = undefined;
    this.ended = this.ended
      .then(() => this.review(job, stopper.signal))
      .catch((error: unknown) => {
        if (!stopper.signal.aborted) this.trouble = sentence(describeFailure(error));
      })
      .finally(() => {
        if (this.stopper === stopper) this.stopper = undefined;
      });
  }

  pause(): void {
    this.stopper?.abort();
    this.stopper = undefined;
  }

  /** The reviews that are finished stay. */
  async stop(): Promise<void> {
    this.pause();
    this.job = this.trouble = undefined;
    await this.ended;
    [this.finished, this.problems] = [[], []];
    this.done = this.reviewed = this.failed = 0;
  }

  suspend(): void {
    this.pause();
  }

  stored(): Partial<StoredGameTab> {
    return { bulkReview: this.job && { ...this.job, done: this.done } };
  }

  close(): void {
    this.pause();
  }

  private async review(
    job: BulkChoices & Pick<StoredBulkReview, 'ids'>,
    signal: AbortSignal,
  ): Promise<void> {
    const { id: collection } = this.tab.collection;
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing shows it
    const finished = new Set(this.finished);
    const ids = parseRuns(job.ids).filter((id) => !finished.has(id));
    const [startedAt, reviewedBefore] = [performance.now(), this.reviewed];
    const saving = job.saves ? setInterval(() => void this.save(), SAVE_EVERY_MS) : undefined;
    try {
      await ask('setReviewing', { collection, isOn: true });
      await reviewInBulk(new TabStore(this.tab, signal), ids, {
        startEngine: () => Promise.resolve(new SlotEngine(job.engine)),
        limits: { timeMs: job.timeMs },
        concurrency: job.concurrency,
        again: job.again,
        tablesFor,
        signal,
        onProgress: ({ reviewed }, id) => {
          if (signal.aborted) return;
          this.done = this.finished.push(id);
          this.reviewed = reviewedBefore + reviewed;
          if (reviewed >= job.concurrency)
            this.remainingMs =
              ((performance.now() - startedAt) / reviewed) * (this.total - this.done);
        },
        onProblem: (id, message) => {
          if (!signal.aborted && ++this.failed <= KEPT_PROBLEMS)
            this.problems = [...this.problems, { id, message }];
        },
      });
    } finally {
      clearInterval(saving);
      await ask('setReviewing', { collection, isOn: false });
    }
    if (signal.aborted) return;
    if (job.saves) await this.save();
    this.finish();
  }

  /** A save that would need confirmation is left to the user. */
  private async save(): Promise<void> {
    const { collection, isSaving } = this.tab;
    if (isSaving || !collection.isChanged) return;
    const failure = await collection
      .after(() => ask('saveCollection', { collection: collection.id }))
      .catch((error: unknown) => ({ message: describeFailure(error) }));
    if (failure)
      notices.report(
        `the reviews in ${this.tab.title} are not saved yet: ${failure.message.split('\n')[0]}`,
      );
  }

  private finish(): void {
    const { tab, reviewed, failed, total } = this;
    const skipped = total - reviewed - failed;
    const rest = skipped > 0 ? `; ${countGames(skipped)} needed no review` : '';
    this.job = undefined;
    notices.offer(`Reviewed ${countGames(reviewed)}${rest}`, 'Player report', () => {
      if (!workspace.tabs.includes(tab)) return;
      workspace.front = tab;
      run('playerReport');
    });
  }
}

export const bulkReviewOf = definePart((tab, { bulkReview }) => new BulkReview(tab, bulkReview));
