import { messageOf } from '../../src-engine/common/result';
import type { DeckSummary } from '../../src-engine/practice/deck';
import { ask } from '../state/bridge';

/** Cards fall due at midnight, also in a window that is left open. */
const REFRESH_MS = 60_000;

/** The decks and what is due in them, as the main process last reported them. */
class Decks {
  all: readonly DeckSummary[] = $state.raw([]);
  /** Why the progress file cannot be used. */
  problem: string | undefined = $state();
  isLoaded = $state(false);
  private asked = 0;

  get due(): number {
    return this.all.reduce((sum, { due }) => sum + due, 0);
  }

  named(name: string): DeckSummary | undefined {
    return this.all.find((deck) => deck.name === name);
  }

  async refresh(): Promise<void> {
    const asked = ++this.asked;
    const { decks, problem } = await ask('listDecks').catch((error: unknown) => ({
      decks: [],
      problem: messageOf(error),
    }));
    if (asked === this.asked) [this.all, this.problem, this.isLoaded] = [decks, problem, true];
  }

  /** Keeps the list up to date while a component is shown. Call it in the component's set-up. */
  watch(): void {
    $effect(() => {
      const refresh = (): void => void this.refresh();
      const timer = setInterval(refresh, REFRESH_MS);
      addEventListener('focus', refresh);
      refresh();
      return () => {
        clearInterval(timer);
        removeEventListener('focus', refresh);
      };
    });
  }
}

export const decks = new Decks();
