import type { Game, Position } from '../../src-engine/games/game';
import { defaultGame } from '../../src-engine/games/registry';
import { freshRecord } from '../../src-engine/records/new-record';
import { readPasted } from '../../src-engine/records/paste';
import type { OpenFile } from '../../src-main/contract/api';
import type { MatchListing } from '../../src-main/contract/match';
import { MatchTab } from '../match/match-tab.svelte';
import { PlaySession, type Pairing } from '../play/play-session.svelte';
import { ask } from './bridge';
import { GameTab } from './game-tab.svelte';
import { notices } from './notices.svelte';
import { OpenGame } from './open-game.svelte';
import { confirmClose } from './saving';

/** The open tabs. There is always at least one. */
class Workspace {
  tabs: readonly GameTab[] = $state.raw([]);
  matches: readonly MatchTab[] = $state.raw([]);
  /** The match that is shown in front of the active tab, if any. */
  match: MatchTab | undefined = $state.raw();
  private front = $state.raw() as GameTab;

  get active(): GameTab {
    return this.front;
  }

  set active(tab: GameTab) {
    [this.front, this.match] = [tab, undefined];
  }

  get hasUnsaved(): boolean {
    return this.tabs.some((tab) => tab.isChanged);
  }

  get game(): Game {
    return this.active?.current?.game ?? defaultGame;
  }

  /** Shows `tab`, in the place of the current one if that is blank and `replacesBlank`. */
  add(tab: GameTab, replacesBlank = true): void {
    const blank = replacesBlank && this.active?.isBlank ? this.active : undefined;
    blank?.close();
    this.tabs = blank
      ? this.tabs.map((other) => (other === blank ? tab : other))
      : [...this.tabs, tab];
    this.active = tab;
  }

  newTab(game: Game, replacesBlank = true, start?: Position): void {
    this.add(GameTab.ofGames([new OpenGame(freshRecord(game, start))]), replacesBlank);
  }

  /** A new tab, so that playing never alters a game. */
  play(pairing: Pairing): void {
    const session = new PlaySession(pairing);
    this.add(
      Object.assign(GameTab.ofGames([session.open]), { session, flipped: pairing.side === 1 }),
    );
  }

  async showFile(file: OpenFile): Promise<void> {
    const known = this.tabOf(file);
    if (known) {
      this.active = known;
      return;
    }
    const tab = GameTab.ofFile(file);
    this.add(tab);
    await tab.select(0);
  }

  tabOf(file: OpenFile): GameTab | undefined {
    return this.tabs.find((tab) => tab.file?.id === file.id);
  }

  /** A new tab, so that pasting never alters a game. */
  paste(text: string): void {
    const readings = readPasted(text, this.game);
    if (!readings.ok) return notices.report(`nothing was pasted: ${readings.error}`);
    const games = readings.value.flatMap(({ record, problems }, index) => {
      if (record) return [new OpenGame(record, record.root.children.length === 0, problems)];
      notices.report(`game ${index + 1} was not pasted: ${problems[0].message}`);
      return [];
    });
    const { isOn } = this.active.engines;
    this.add(GameTab.ofGames(games));
    this.active.engines.isOn = isOn;
  }

  showMatch(listing: MatchListing, isPaused: boolean): void {
    this.match =
      this.matches.find((tab) => tab.listing.id === listing.id) ?? new MatchTab(listing, isPaused);
    if (!this.matches.includes(this.match)) this.matches = [...this.matches, this.match];
  }

  /** Nothing is lost, so nothing is asked: the match can be resumed from the list of earlier ones. */
  closeMatch(tab: MatchTab): void {
    this.matches = this.matches.filter((other) => other !== tab);
    if (this.match === tab) this.match = undefined;
    tab.close();
  }

  cycle(by: 1 | -1): void {
    const all = [...this.tabs, ...this.matches];
    const next = all[(all.indexOf(this.match ?? this.active) + by + all.length) % all.length];
    if (next instanceof MatchTab) this.match = next;
    else this.active = next;
  }

  async close(tab: GameTab): Promise<void> {
    if (!(await confirmClose(tab)) || !this.tabs.includes(tab)) return;
    if (this.tabs.length === 1) this.newTab(this.game, false);
    const index = this.tabs.indexOf(tab);
    this.tabs = this.tabs.filter((other) => other !== tab);
    if (this.active === tab) this.active = this.tabs[Math.min(index, this.tabs.length - 1)];
    tab.close();
  }

  async closeWindow(): Promise<void> {
    for (const tab of this.tabs.filter(({ isChanged }) => isChanged)) {
      this.active = tab;
      if (!(await confirmClose(tab))) return;
    }
    await ask('closeWindow');
  }
}

export const workspace = new Workspace();
