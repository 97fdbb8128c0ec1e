// Which cards one round asks, and in what order.
import type { Card } from './card';
import { cardsOf, type Deck } from './deck';
import { isDue, type Recall } from './schedule';

/** So that a large deck is learnt a little at a time. */
export const NEW_PER_ROUND = 20;

/**
 * The cards that are due and some new ones, in the deck's order, which follows a repertoire's
 * lines. With neither, those that will be due soonest.
 */
export function chooseCards(deck: Deck, now: number, newCards = NEW_PER_ROUND): Card[] {
  const { memories } = deck;
  const ids = deck.cards.map(({ id }) => id);
  const due = ids.filter((id) => memories[id] && isDue(memories[id], now));
  const chosen = [...due, ...ids.filter((id) => !memories[id]).slice(0, newCards)];
  if (chosen.length > 0) return cardsOf(deck, chosen);
  const soonest = ids
    .filter((id) => memories[id])
    .sort((a, b) => memories[a].due - memories[b].due);
  return cardsOf(deck, soonest.slice(0, newCards));
}

/** How far a round has come. */
export interface RoundState {
  /** The cards that are still to be asked, by their places in the round. */
  readonly queue: readonly number[];
  readonly results: readonly (Recall | null)[];
}

/** A queue of cards. One that went wrong comes again at the end, until it goes right. */
export class Round<Item> {
  private all: readonly Item[];
  private readonly queue: Item[];
  private readonly recalls = new Map<Item, Recall>();

  /** An item that is absent has left its deck since `state` was taken, and so leaves the round. */
  constructor(items: readonly (Item | undefined)[], state?: RoundState) {
    this.all = items.filter((item) => item !== undefined);
    this.queue = state ? state.queue.flatMap((at) => items.at(at) ?? []) : [...this.all];
    items.forEach((item, at) => {
      const recall = state?.results.at(at);
      if (item !== undefined && recall) this.recalls.set(item, recall);
    });
  }

  get items(): readonly Item[] {
    return this.all;
  }

  /** A card that has been answered well counts as done, though the solver has not yet gone on. */
  get state(): RoundState {
    const recall = this.recalls.get(this.queue[0]);
    const queue = this.queue.slice(recall && recall !== 'wrong' ? 1 : 0);
    return {
      queue: queue.map((item) => this.all.indexOf(item)),
      results: this.results.map((result) => result ?? null),
    };
  }

  /** Absent once the round is over. */
  get current(): Item | undefined {
    return this.queue.at(0);
  }

  /** How each card went the first time, if it has been asked. */
  get results(): (Recall | undefined)[] {
    return this.all.map((item) => this.recalls.get(item));
  }

  /** The current card's place in `results`. */
  get index(): number {
    return this.all.indexOf(this.queue[0]);
  }

  /** Notes how the current card went. Only its first answer is noted, and gives true. */
  note(recall: Recall): boolean {
    if (this.recalls.has(this.queue[0])) return false;
    this.recalls.set(this.queue[0], recall);
    return true;
  }

  next(repeats: boolean): void {
    const done = this.queue.splice(0, 1);
    if (repeats) this.queue.push(...done);
  }

  /** Takes the current card out of the round and its results. */
  drop(): void {
    const dropped = this.queue.shift();
    this.all = this.all.filter((item) => item !== dropped);
  }
}
