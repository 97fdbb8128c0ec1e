import type { Card } from './card.svelte';

const TURN_MS = 1500;

/** Lets one engine search at a time, for when the machine cannot carry them all. */
export class Turns {
  isOn = $state(false);
  private timer?: ReturnType<typeof setTimeout>;
  private holder?: Card;

  constructor(private readonly cards: () => readonly Card[]) {}

  set(isOn: boolean): void {
    this.isOn = isOn;
    this.restart();
  }

  /** Gives the first turn to the first engine that has work. */
  restart(): void {
    this.holder = undefined;
    this.pass();
  }

  private pass(): void {
    clearTimeout(this.timer);
    const cards = this.cards();
    const from = this.holder ? cards.indexOf(this.holder) + 1 : 0;
    const next = [...cards.slice(from), ...cards.slice(0, from)].find((card) => card.hasWork);
    if (!this.holder?.isInterrupted) this.holder = this.isOn ? next : undefined;
    for (const card of cards) card.setWaiting(this.holder !== undefined && card !== this.holder);
    if (this.holder) this.timer = setTimeout(() => this.pass(), TURN_MS);
  }
}
