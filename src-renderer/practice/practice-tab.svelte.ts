import { cardsOf, repertoireOf } from '../../src-engine/practice/deck';
import { chooseCards, NEW_PER_ROUND } from '../../src-engine/practice/round';
import type { StoredRound, StoredTab } from '../../src-main/contract/session';
import { ask } from '../state/bridge';
import { MOVE_INPUT_ID } from '../state/commands';
import { notices } from '../state/notices.svelte';
import type { Tab } from '../state/tab';
import { workspace } from '../state/workspace.svelte';
import { Coverage } from './coverage.svelte';
import { decks } from './decks.svelte';
import { Drill, type DrillItem } from './drill.svelte';
import type { Exercise } from './exercise.svelte';

/** The list of decks, a round, or a repertoire's coverage. There is at most one such tab. */
export class PracticeTab implements Tab {
  readonly title = 'Practice';
  /** Each answer is stored as it is given. */
  readonly isChanged = false;
  page: Drill | Coverage | undefined = $state.raw();
  /** The round that was left, until its decks have been read. */
  private resuming: StoredRound | undefined = $state.raw();

  readonly commands: Tab['commands'] = {
    practiceHint: () => this.exercise?.askForHint(),
    practiceAnswer: () => this.exercise?.reveal(),
    playBest: () => this.drill?.next(),
    back: () => this.step(-1),
    forward: () => this.step(1),
    toStart: () => this.step(-Infinity),
    toEnd: () => this.step(Infinity),
    flip: () => this.drill && (this.drill.isFlipped = !this.drill.isFlipped),
    typeMove: () => document.getElementById(MOVE_INPUT_ID)?.focus(),
  };

  constructor(round?: StoredRound) {
    this.resuming = round;
    if (round)
      this.resume(round)
        .catch(notices.report)
        .finally(() => (this.resuming = undefined));
  }

  /** A round of these decks: what is due in them, and up to `newCards` new cards of each. */
  async practise(names: readonly string[], newCards = NEW_PER_ROUND): Promise<void> {
    const items: DrillItem[] = [];
    for (const name of names) {
      const deck = await ask('readDeck', name);
      for (const card of chooseCards(deck, Date.now(), newCards)) items.push({ deck, card });
    }
    if (items.length > 0) this.show(new Drill(names, items));
    else notices.tell('There is nothing to practise');
  }

  /** A round of new cards that were just added, before any others that the deck has waiting. */
  async practiseThese(name: string, ids: readonly string[]): Promise<void> {
    const deck = await ask('readDeck', name);
    const items = cardsOf(deck, ids.slice(0, NEW_PER_ROUND)).map((card) => ({ deck, card }));
    this.show(new Drill([name], items));
  }

  practiseDue(): Promise<void> {
    return this.practise(
      decks.all.flatMap(({ name, due }) => (due > 0 ? name : [])),
      0,
    );
  }

  async showCoverage(name: string): Promise<void> {
    const deck = await ask('readDeck', name);
    if (deck.kind === 'repertoire') this.show(new Coverage(name, repertoireOf(deck)));
  }

  show(page?: Drill | Coverage): void {
    this.page?.close();
    [this.page, this.resuming] = [page, undefined];
  }

  stored(): StoredTab {
    return { kind: 'practice', round: this.resuming ?? this.drill?.stored() };
  }

  close(): void {
    this.show();
  }

  private get drill(): Drill | undefined {
    return this.page instanceof Drill ? this.page : undefined;
  }

  private get exercise(): Exercise | undefined {
    return this.drill?.current?.exercise;
  }

  private async resume(round: StoredRound): Promise<void> {
    const found: DrillItem[] = [];
    for (const name of round.names) {
      const deck = await ask('readDeck', name);
      const ids = round.cards.flatMap((each) => (each.deck === name ? each.card : []));
      for (const card of cardsOf(deck, ids)) found.push({ deck, card });
    }
    const items = round.cards.map((each) =>
      found.find(({ deck, card }) => deck.name === each.deck && card.id === each.card),
    );
    if (this.resuming === round) this.show(new Drill(round.names, items, round));
  }

  private step(by: number): void {
    this.exercise?.goTo(this.exercise.board.path.length + by);
  }
}

export function showPractice(): PracticeTab {
  const tab = workspace.tabs.find((each) => each instanceof PracticeTab) ?? new PracticeTab();
  if (workspace.tabs.includes(tab)) workspace.front = tab;
  else workspace.add(tab);
  return tab;
}

/** After a deck has been added to. */
export function showDecks(): void {
  showPractice().show();
  void decks.refresh();
}
