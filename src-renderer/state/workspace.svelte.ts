import type { CollectionStatus } from '../../src-engine/collections/collection';
import type { Game, Position } from '../../src-engine/games/game';
import { defaultGame } from '../../src-engine/games/registry';
import { freshRecord } from '../../src-engine/records/new-record';
import type { OpenFile } from '../../src-main/contract/api';
import { GameTab } from './game-tab.svelte';
import { notices } from './notices.svelte';
import { OpenGame } from './open-game.svelte';
import { RemoteCollection } from './remote-collection.svelte';
import type { Tab } from './tab';

/** The open tabs. At least one is always a tab of games. */
export class Workspace {
  tabs: readonly Tab[] = $state.raw([]);
  private inFront = $state.raw() as Tab;
  private lastGameTab = $state.raw() as GameTab;
  /** By id, since news of a collection can come before its tab does. */
  private readonly collections: Record<string, RemoteCollection | undefined> = {};
  private readonly earlyNews: Record<string, CollectionStatus | undefined> = {};

  get front(): Tab {
    return this.inFront;
  }

  set front(tab: Tab) {
    this.inFront = tab;
    if (tab instanceof GameTab) this.lastGameTab = tab;
  }

  /** The tab of games that is in front, or was last. */
  get active(): GameTab {
    return this.lastGameTab;
  }

  get gameTabs(): GameTab[] {
    return this.tabs.filter((tab) => tab instanceof GameTab);
  }

  /** The tabs that a quit must ask about. */
  get unsaved(): GameTab[] {
    return this.gameTabs.filter((tab) => tab.isChanged && !tab.parts.some((part) => part.resumes));
  }

  get game(): Game {
    return this.active?.current?.game ?? defaultGame;
  }

  begin(tabs: readonly Tab[], front = tabs.at(-1)): void {
    this.tabs = tabs;
    if (this.gameTabs.length === 0) this.newTab(defaultGame, false);
    this.front = this.gameTabs[0];
    if (front) this.front = front;
  }

  /** Shows `tab`, in the place of the one in front if that is blank and `replacesBlank`. */
  add(tab: Tab, replacesBlank = true): void {
    const { active } = this;
    const isReplaced = replacesBlank && tab instanceof GameTab && active?.isBlank;
    if (isReplaced) this.close(active).catch(notices.report);
    this.tabs = isReplaced
      ? this.tabs.map((other) => (other === active ? tab : other))
      : [...this.tabs, tab];
    this.front = tab;
  }

  /** A board that is not worth saving until a move is made on it. */
  newTab(game: Game, replacesBlank = true, start?: Position): void {
    this.add(GameTab.ofGames([new OpenGame(freshRecord(game, start))], false), replacesBlank);
  }

  /** A position that the user has made. */
  showPosition(game: Game, position: Position): void {
    this.add(GameTab.ofGames([new OpenGame(freshRecord(game, position))]));
  }

  async showFile(file: OpenFile): Promise<GameTab> {
    const known = this.gameTabs.find(({ collection }) => collection.id === file.id);
    if (known) return (this.front = known);
    const tab = new GameTab(this.collectionOf(file));
    this.add(tab);
    await tab.inTurn(() => tab.catchUp());
    return tab;
  }

  collectionOf({ id, status }: OpenFile): RemoteCollection {
    const collection = (this.collections[id] = new RemoteCollection(id, status));
    collection.take(this.earlyNews[id] ?? status);
    return collection;
  }

  hear({ id, status }: OpenFile): void {
    const collection =
      this.collections[id] ?? this.gameTabs.find((tab) => tab.collection.id === id)?.collection;
    if (collection) collection.take(status);
    else this.earlyNews[id] = status;
  }

  cycle(by: 1 | -1): void {
    const { tabs, front } = this;
    this.front = tabs[(tabs.indexOf(front) + by + tabs.length) % tabs.length];
  }

  /** Closes a tab without asking about unsaved changes. */
  async remove(tab: Tab): Promise<void> {
    const { front } = this;
    if (!this.tabs.includes(tab)) return;
    if (this.gameTabs.every((other) => other === tab)) this.newTab(this.game, false);
    const index = this.tabs.indexOf(tab);
    this.tabs = this.tabs.filter((other) => other !== tab);
    if (this.active === tab) this.front = this.gameTabs[0];
    this.front = front === tab ? this.tabs[Math.min(index, this.tabs.length - 1)] : front;
    await this.close(tab);
  }

  private async close(tab: Tab): Promise<void> {
    if (tab instanceof GameTab) this.collections[tab.collection.id] = undefined;
    await tab.close();
  }
}

export const workspace = new Workspace();
