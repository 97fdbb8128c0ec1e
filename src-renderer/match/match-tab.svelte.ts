import { SvelteSet } from 'svelte/reactivity';
import { unwrap } from '../../src-engine/common/result';
import type { Game } from '../../src-engine/games/game';
import { findGame } from '../../src-engine/games/registry';
import type { FinishedGame, MatchListing, MatchNews } from '../../src-main/contract/match';
import type { StoredTab } from '../../src-main/contract/session';
import { freeColour, initialsOf } from '../engines/colours';
import { ask, on } from '../state/bridge';
import { notices } from '../state/notices.svelte';
import type { Tab } from '../state/tab';
import { workspace } from '../state/workspace.svelte';

const LONGEST_WAIT_MS = 1000;

/** The window's side of a match, which the main process runs. */
export class MatchTab implements Tab {
  /** Nothing is lost by closing it: it can be resumed from the list of earlier matches. */
  readonly isChanged = false;
  readonly game: Game;
  news: MatchNews | undefined = $state.raw();
  games: readonly FinishedGame[] = $state.raw([]);
  private readonly rounds = new SvelteSet<string>();
  private readonly unlisten: () => void;
  /** What has arrived and is not shown yet. */
  private pending?: MatchNews;

  constructor(
    readonly listing: MatchListing,
    isPaused: boolean,
  ) {
    this.game = unwrap(findGame(listing.game));
    this.unlisten = on('matchNews', (news) => news.id === listing.id && this.receive(news));
    this.setPaused(isPaused);
  }

  get title(): string {
    return this.listing.title;
  }

  get hint(): string {
    return `${this.game.name}: ${this.title}`;
  }

  stored(): StoredTab {
    return { kind: 'match', listing: this.listing };
  }

  /** An engine's colour and initial, which go by the order of entry. */
  badgeOf(name: string): { colour: string; initial: string } {
    const names = this.news?.summary.standings.map(({ engine }) => engine) ?? [];
    const place = names.indexOf(name);
    const colours: string[] = [];
    while (colours.length <= place) colours.push(freeColour(colours));
    return { colour: colours[place], initial: initialsOf(names)[place] };
  }

  setPaused(isPaused: boolean, allowsChangedEngines?: boolean): void {
    ask('setMatchPaused', { id: this.listing.id, isPaused, allowsChangedEngines }).catch(
      notices.report,
    );
  }

  close(): void {
    this.unlisten();
    void ask('closeMatch', this.listing.id);
  }

  /** Engines may leave the window too little time to draw every update, so it skips to the latest. */
  private receive(news: MatchNews): void {
    if (!this.pending) requestIdleCallback(() => this.showPending(), { timeout: LONGEST_WAIT_MS });
    this.pending = { ...news, finished: [...(this.pending?.finished ?? []), ...news.finished] };
  }

  /** After a failure the file is read again, so a game may be reported twice. */
  private showPending(): void {
    const news = this.pending;
    if (!news) return;
    this.pending = undefined;
    const added = news.finished.filter(
      ({ round }) => this.rounds.size < this.rounds.add(round).size,
    );
    this.news = news;
    if (added.length > 0) this.games = [...this.games, ...added];
  }
}

export function showMatch(listing: MatchListing, isPaused: boolean): void {
  const known = workspace.tabs.find(
    (tab) => tab instanceof MatchTab && tab.listing.id === listing.id,
  );
  if (known) workspace.front = known;
  else workspace.add(new MatchTab(listing, isPaused));
}
