import { messageOf } from '../../src-engine/common/result';
import type { Card } from '../../src-engine/practice/card';
import type { Deck } from '../../src-engine/practice/deck';
import { Round, type RoundState } from '../../src-engine/practice/round';
import type { Recall } from '../../src-engine/practice/schedule';
import type { StoredRound } from '../../src-main/contract/session';
import { ask } from '../state/bridge';
import { decks } from './decks.svelte';
import { Exercise } from './exercise.svelte';

/** A line goes on by itself after a right move, unless there is something to read. */
const GO_ON_MS = 550;

export interface DrillItem {
  readonly deck: Deck;
  readonly card: Card;
}

/** A round in the window: one exercise after another, each result stored as it comes. */
export class Drill {
  /** Absent once the round is over. */
  current: (DrillItem & { exercise: Exercise; isRepeat: boolean }) | undefined = $state.raw();
  results: readonly (Recall | undefined)[] = $state.raw([]);
  index = $state(0);
  /** When the current card is due again, once that has been stored. */
  due: number | undefined = $state();
  /** Why the last answer could not be stored. */
  trouble: string | undefined = $state();
  isFlipped = $state(false);
  private readonly round: Round<DrillItem>;
  private timer?: ReturnType<typeof setTimeout>;

  /** `names` are those of the decks that the items were chosen from. */
  constructor(
    readonly names: readonly string[],
    items: readonly (DrillItem | undefined)[],
    state?: RoundState,
  ) {
    this.round = new Round(items, state);
    this.begin();
  }

  /** Nothing once no card is left to ask. */
  stored(): StoredRound | undefined {
    // The round is not reactive, so the session follows these instead.
    void [this.current, this.results];
    const { items, state } = this.round;
    const cards = items.map(({ deck, card }) => ({ deck: deck.name, card: card.id }));
    return state.queue.length > 0 ? { names: this.names, cards, ...state } : undefined;
  }

  /** Only from a card that has been solved or shown. */
  next(): void {
    const exercise = this.current?.exercise;
    if (!exercise || exercise.status === 'asking') return;
    this.round.next(exercise.attempt.recall === 'wrong' || exercise.status === 'revealed');
    this.begin();
  }

  async removePuzzle(): Promise<void> {
    const { current } = this;
    if (!current) return;
    await ask('removePuzzle', { deck: current.deck.name, card: current.card.id });
    if (this.current !== current) return;
    this.round.drop();
    this.begin();
  }

  close(): void {
    clearTimeout(this.timer);
    this.current?.exercise.close();
  }

  private begin(): void {
    this.close();
    const { current: item, results, index } = this.round;
    [this.results, this.index, this.due] = [results, index, undefined];
    if (!item) {
      this.current = undefined;
      return void decks.refresh();
    }
    const exercise: Exercise = new Exercise(item.card, {
      onResult: (recall) => this.store(item, recall),
      onSolved: () => {
        if (!item.card.puzzle && !exercise.attempt.solution.comment && !exercise.mirrored)
          this.timer = setTimeout(() => this.next(), GO_ON_MS);
      },
    });
    this.current = { ...item, exercise, isRepeat: results[index] !== undefined };
  }

  private store({ deck, card }: DrillItem, recall: Recall): void {
    if (!this.round.note(recall)) return;
    const { current } = this;
    this.results = this.round.results;
    ask('answerCard', { deck: deck.name, card: card.id, recall }).then(
      ({ due }) => {
        this.trouble = undefined;
        if (this.current === current) this.due = due;
      },
      (error: unknown) => (this.trouble = `your answer was not stored: ${messageOf(error)}`),
    );
  }
}
