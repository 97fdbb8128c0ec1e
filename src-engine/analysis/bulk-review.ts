// Reviews many games with several engines at once. It keeps no state: what is done shows in the
// games themselves, so after a pause or a kill the same call goes on.
//
//   const { reviewed } = await reviewInBulk(store, ids, { startEngine, limits, concurrency: 2 });
import { messageOf } from '../common/result';
import { describeFailure, EngineError, type Engine, type Limits } from '../engines/engine';
import { isUnlimited } from '../engines/request';
import type { ExactSource } from '../games/exact-result';
import type { Reading } from '../records/format';
import { mainLine } from '../records/navigate';
import type { GameRecord } from '../records/record';
import { tagValue, withTag } from '../records/tags';
import { withExactResults } from './exact-review';
import { judgeGame, decisionsOf, type Verdict } from './game-comparison';
import { isFullyScored, scoredLineOf } from './scored-line';
import { keepingDeeper, REVIEWER_TAG, withReview } from './write-review';

/** A game gets a second engine if the first one dies on it. */
const TRIES = 2;
/** After so many games in a row, the fault is the engine's and not the games'. */
const MOST_FAILURES = 3;

/** Where the games are kept. */
export interface ReviewStore {
  read(id: number): Promise<Reading>;
  /** `change` must get the game as it is by then, since it may have been edited meanwhile. */
  update(id: number, change: (record: GameRecord) => GameRecord): Promise<void>;
}

export interface BulkProgress {
  readonly total: number;
  readonly reviewed: number;
  /** They had a review already, or have no moves. */
  readonly skipped: number;
  /** They were left as they were, each with a problem. */
  readonly failed: number;
}

export interface BulkSettings {
  /** Called for each engine that is needed. They are closed at the end. */
  startEngine(): Promise<Engine>;
  readonly limits: Limits;
  /** How many games are reviewed at once. */
  readonly concurrency: number;
  /** Also reviews the games whose scores come from another engine or limit. */
  readonly again?: boolean;
  /** Endgame tables, which overrule the engine wherever they have the position. */
  readonly tablesFor?: (record: GameRecord) => ExactSource | undefined;
  /** Pauses. The games that are half done stay as they were. */
  readonly signal?: AbortSignal;
  /** `id` is the game that has just been dealt with. */
  onProgress?(progress: BulkProgress, id: number): void;
  onProblem?(id: number, message: string): void;
}

class GameProblem extends Error {}

function describeReviewer(name: string, { depth, nodes, timeMs }: Limits): string {
  const limits = [depth && `depth ${depth}`, nodes && `${nodes} nodes`, timeMs && `${timeMs} ms`];
  return [name.replace(/\s+/g, ' ').trim(), ...limits.filter(Boolean)].join(', ');
}

/** How many positions, from the start, the two main lines share. */
function sharedPositions(a: GameRecord, b: GameRecord): number {
  const startOf = ({ game, root }: GameRecord): string => game.makePosition(root.position);
  if (a.game !== b.game || startOf(a) !== startOf(b)) return 0;
  const [first, second] = [mainLine(a.root), mainLine(b.root)];
  const fork = first.findIndex(({ move }, ply) => move !== second[ply]?.move);
  return 1 + (fork < 0 ? first.length : fork);
}

/** Writes verdicts on `searched` into the game as it is now, as far as its moves are the same. */
function withVerdicts(
  now: GameRecord,
  searched: GameRecord,
  verdicts: readonly Verdict[],
  reviewer: string,
): GameRecord {
  const shared = sharedPositions(searched, now);
  if (shared === 0) return now;
  const decisions = decisionsOf(now);
  const known = verdicts.slice(0, decisions.filter(({ ply }) => ply < shared).length);
  const record = withReview(now, decisions, known);
  if (known.length < decisions.length) return record;
  return { ...record, tags: withTag(record.tags, REVIEWER_TAG, reviewer) };
}

/** One engine, which is started when a game first needs it, and again after it has died. */
class Reviewer {
  private engine?: Engine;
  private failures = 0;

  constructor(
    private readonly settings: BulkSettings,
    private readonly signal: AbortSignal,
  ) {}

  async identify(): Promise<{ label: string; games: readonly string[] }> {
    const { name, games } = await (await this.start()).describe();
    return { label: describeReviewer(name, this.settings.limits), games };
  }

  async judge(record: GameRecord): Promise<Verdict[]> {
    for (let tries = 1; ; tries++) {
      const engine = await this.start();
      try {
        const verdicts: Verdict[] = [];
        for await (const verdict of judgeGame(engine, record, this.settings.limits, this.signal))
          verdicts.push(verdict);
        this.failures = 0;
        return verdicts;
      } catch (error) {
        // Ctrl+C may reach an engine too.
        if (this.signal.aborted) return [];
        if (!(error instanceof EngineError)) throw error;
        if (error.kind === 'usage') throw new GameProblem(error.message);
        await this.close();
        if (tries < TRIES) continue;
        throw ++this.failures < MOST_FAILURES ? new GameProblem(describeFailure(error)) : error;
      }
    }
  }

  async close(): Promise<void> {
    const { engine } = this;
    this.engine = undefined;
    await engine?.close();
  }

  private async start(): Promise<Engine> {
    return (this.engine ??= await this.settings.startEngine());
  }
}

async function readWhole(store: ReviewStore, id: number): Promise<GameRecord> {
  const { record, problems } = await store.read(id).catch((error: unknown) => {
    throw new GameProblem(messageOf(error));
  });
  // Written anew, a game with a fault would lose the text that shows it.
  if (!record || problems.length > 0) throw new GameProblem(problems[0].message);
  return record;
}

/** Absent if it was stopped. */
async function reviewOne(
  store: ReviewStore,
  id: number,
  reviewer: Reviewer,
  { again, tablesFor }: BulkSettings,
): Promise<'reviewed' | 'skipped' | undefined> {
  const record = await readWhole(store, id);
  const isScored = isFullyScored(scoredLineOf(record));
  if (record.root.children.length === 0 || (isScored && !again)) return 'skipped';
  const { label, games } = await reviewer.identify();
  if (isScored && tagValue(record.tags, REVIEWER_TAG) === label) return 'skipped';
  if (!games.includes(record.game.id))
    throw new GameProblem(`the engine does not play ${record.game.name}`);
  const [decisions, searched] = [decisionsOf(record), await reviewer.judge(record)];
  if (searched.length < decisions.length) return undefined;
  if (!searched.some(({ score }) => score))
    throw new Error('this engine gives no scores, so it cannot review a game');
  const kept = again ? searched : keepingDeeper(decisions, searched);
  const { verdicts } = await withExactResults(record.game, decisions, kept, tablesFor?.(record));
  await store.update(id, (now) => withVerdicts(now, record, verdicts, label));
  return 'reviewed';
}

/** A game that cannot be reviewed is a problem. It rejects if the engine or the store fails. */
export async function reviewInBulk(
  store: ReviewStore,
  ids: ArrayLike<number>,
  settings: BulkSettings,
): Promise<BulkProgress> {
  const { limits, concurrency, signal } = settings;
  if (isUnlimited(limits ?? {}))
    throw new EngineError('usage', 'a review needs a limit: depth, nodes or timeMs');
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new EngineError('usage', `concurrency must be a whole number from 1, not ${concurrency}`);
  const progress = { total: ids.length, reviewed: 0, skipped: 0, failed: 0 };
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const failures: unknown[] = [];
  let next = 0;

  async function work(reviewer: Reviewer): Promise<void> {
    while (next < ids.length && !stopper.signal.aborted) {
      const id = ids[next++];
      const outcome = await reviewOne(store, id, reviewer, settings).catch((error: unknown) => {
        if (!(error instanceof GameProblem)) throw error;
        settings.onProblem?.(id, error.message);
        return 'failed' as const;
      });
      if (!outcome) return;
      progress[outcome]++;
      settings.onProgress?.({ ...progress }, id);
    }
  }

  const reviewers = Array.from(
    { length: Math.min(concurrency, ids.length) },
    () => new Reviewer(settings, stopper.signal),
  );
  await Promise.all(
    reviewers.map((reviewer) =>
      work(reviewer)
        .catch((error: unknown) => (failures.push(error), stop()))
        .finally(() => reviewer.close()),
    ),
  );
  signal?.removeEventListener('abort', stop);
  if (failures.length > 0) throw failures[0];
  return progress;
}
