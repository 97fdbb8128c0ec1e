import type { PlayerReport, ReportQuery } from '../../src-engine/analysis/report';
import type { GameId } from '../../src-engine/collections/collection';
import { messageOf } from '../../src-engine/common/result';
import type { Side } from '../../src-engine/games/game';
import { isFlippedFor } from '../../src-engine/games/registry';
import { mainLine, mainPath } from '../../src-engine/records/navigate';
import type { StoredReportTab } from '../../src-main/contract/review-session';
import { makePuzzles } from '../practice/make-puzzles';
import { ask } from '../state/bridge';
import { definePart, type GameTab } from '../state/game-tab.svelte';
import { Latest } from '../state/latest.svelte';
import { notices, sentence } from '../state/notices.svelte';
import type { Tab } from '../state/tab';
import { workspace } from '../state/workspace.svelte';
import { gamesAmong } from './games-among';

/** While the games keep changing, a report rests this many times as long as it took to make. */
const REST_PER_REPORT = 10;

/** Some of a report's games, each perhaps with the place to look at. */
export interface Figure {
  readonly ids: readonly GameId[];
  readonly plies?: readonly number[];
}

/** A figure by its name and its place in a report, so that it holds when the report is made anew. */
export interface Chosen {
  readonly label: string;
  find(report: PlayerReport): Figure | undefined;
}

export const ALL_GAMES: Chosen = { label: 'All games', find: ({ total }) => total };

/** A player's report on the games of another tab. */
export class ReportTab implements Tab {
  readonly isChanged = false;
  query: ReportQuery = $state.raw({});
  chosen: Chosen = $state.raw(ALL_GAMES);
  report: PlayerReport | undefined = $state.raw();
  trouble: string | undefined = $state();
  isLoading = $state(false);
  /** How far down the user has read, since the view is made anew each time it comes to the front. */
  scrollTop = 0;
  private readonly sourceId: string;
  private readonly latest = new Latest((query: ReportQuery) => this.load(query));
  private asked?: { query: ReportQuery; revision: number };
  private restsUntil = 0;
  private timer?: ReturnType<typeof setTimeout>;

  private readonly storedPlayer?: string;

  readonly commands: Tab['commands'] = { makePuzzles: () => this.makePuzzles() };

  constructor({ source, query, player }: Omit<StoredReportTab, 'kind'>) {
    [this.sourceId, this.query, this.storedPlayer] = [source, query, player];
  }

  get source(): GameTab | undefined {
    return workspace.gameTabs.find(({ collection }) => collection.id === this.sourceId);
  }

  private get player(): string | undefined {
    return this.report?.player ?? this.query.player?.replaceAll('"', '') ?? this.storedPlayer;
  }

  get title(): string {
    return this.player ? `Report: ${this.player}` : 'Report';
  }

  get hint(): string {
    return `${this.title}, from ${this.source?.title ?? 'games that are closed'}`;
  }

  change(query: ReportQuery): void {
    [this.query, this.chosen] = [{ ...this.query, ...query }, ALL_GAMES];
  }

  noteScroll(top: number): void {
    this.scrollTop = top;
  }

  /** Makes the report anew if the query or the games have changed. */
  follow(query: ReportQuery, revision: number): void {
    const { asked } = this;
    if (asked?.query === query && asked.revision === revision) return;
    const make = (): void => {
      this.asked = { query, revision };
      void this.latest.ask(query);
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(make, asked?.query === query ? this.restsUntil - performance.now() : 0);
  }

  /** Brings a game to the board from the player's side, after the move at `ply` if one is given. */
  async open(id: GameId, side: Side, ply?: number): Promise<void> {
    const { source } = this;
    if (!source) return;
    await source.select(id);
    const open = source.current;
    workspace.front = source;
    if (open) source.flipped = isFlippedFor(open.game, side);
    if (open && ply !== undefined)
      open.goTo(mainPath(Math.min(ply + 1, mainLine(open.record.root).length)));
  }

  /** Selects games in their own list, where they can be copied or exported. */
  async select(ids: readonly GameId[]): Promise<void> {
    const { source } = this;
    if (!source) return;
    source.list.query = { sort: source.list.query.sort };
    source.list.select(ids);
    workspace.front = source;
    await source.show(ids[0]);
  }

  /** From the player's own mistakes, in the games that are listed. */
  async makePuzzles(): Promise<void> {
    const { source, report } = this;
    if (!source || !report) return;
    const games = gamesAmong(report, this.chosen.find(report)?.ids ?? []);
    const reviewed = games.filter(({ isReviewed }) => isReviewed);
    // With none reviewed, the dialog says so.
    await makePuzzles(source, reviewed.length > 0 ? reviewed : games);
  }

  stored(): StoredReportTab {
    const player = this.player?.slice(0, 200);
    return { kind: 'report', source: this.sourceId, query: this.query, player };
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private async load(query: ReportQuery): Promise<void> {
    const startedAt = performance.now();
    this.isLoading = true;
    try {
      await this.source?.collection.send();
      this.report = await ask('reportOnPlayer', { collection: this.sourceId, query });
      this.trouble = undefined;
    } catch (error) {
      [this.report, this.trouble] = [undefined, sentence(messageOf(error))];
    }
    this.isLoading = false;
    this.restsUntil = performance.now() + REST_PER_REPORT * (performance.now() - startedAt);
  }
}

function reportsOn(source: GameTab): ReportTab[] {
  return workspace.tabs.filter(
    (tab): tab is ReportTab =>
      tab instanceof ReportTab && tab.stored().source === source.collection.id,
  );
}

// A report goes with its games.
definePart((source) => ({
  close() {
    for (const tab of reportsOn(source)) workspace.remove(tab).catch(notices.report);
  },
}));

/** On the player that the list is filtered by, or else on the commonest. */
export function showReport(source: GameTab): void {
  const { filter, search } = source.list.query;
  const player = filter?.player?.trim() || search?.player?.trim().slice(0, 200) || undefined;
  const known = reportsOn(source).find(({ query }) => !player || query.player === player);
  if (known) workspace.front = known;
  else workspace.add(new ReportTab({ source: source.collection.id, query: { player } }));
}
