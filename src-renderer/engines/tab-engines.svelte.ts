import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Move, Position } from '../../src-engine/games/game';
import { EngineLog } from '../log/engine-log.svelte';
import { environment } from '../state/environment.svelte';
import type { Entrant } from '../compare/trial.svelte';
import { Card } from './card.svelte';
import type { Target } from './findings.svelte';
import { Turns } from './turns.svelte';
import { freeColour, initialsOf } from './colours';

/** The engines of one tab. None is started until analysis is switched on. */
export class TabEngines {
  cards: readonly Card[] = $state.raw([]);
  isOn = $state(false);
  readonly log = new EngineLog();
  readonly turns = new Turns(() => this.cards);
  private target?: Target;

  constructor() {
    for (const id of environment.preferences.engines) this.include(id);
    if (this.cards.length === 0) this.include('builtin');
  }

  /** Saved engines that have no card here. */
  get absent(): readonly SavedEngine[] {
    return environment.engines.saved.filter(
      ({ id }) => !this.cards.some((card) => card.saved.id === id),
    );
  }

  initialOf(card: Card): string {
    return initialsOf(this.cards.map(({ saved }) => saved.name))[this.cards.indexOf(card)] ?? '';
  }

  entrantOf(card: Card): Entrant {
    return { saved: card.saved, colour: card.colour, initial: this.initialOf(card) };
  }

  toggle(): void {
    if (this.cards.length === 0) this.add('builtin');
    else this.isOn = !this.isOn;
  }

  follow(target: Target | undefined): void {
    this.target = target;
    for (const card of this.cards) card.follow(target);
    this.turns.restart();
  }

  add(id: string): void {
    this.include(id);
    this.isOn = true;
    this.rememberChoice();
  }

  remove(card: Card): void {
    card.close();
    this.cards = this.cards.filter((other) => other !== card);
    if (this.cards.length === 0) this.isOn = false;
    this.rememberChoice();
  }

  /** Catches up with the user's list, in which engines may have changed or gone. */
  refresh(): void {
    for (const card of this.cards) {
      const saved = environment.engines.saved.find(({ id }) => id === card.saved.id);
      if (!saved) this.remove(card);
      else if (JSON.stringify(saved) !== JSON.stringify(card.saved)) {
        card.saved = saved;
        card.restart();
      }
    }
  }

  /** The choice of the first engine that has one. */
  bestMove(position: Position): Move | undefined {
    return this.cards.map((card) => card.reportFor(position)?.lines[0]?.moves[0]).find(Boolean);
  }

  close(): void {
    this.cards.forEach((card) => card.close());
    this.cards = [];
  }

  private include(id: string): void {
    const saved = this.absent.find((engine) => engine.id === id);
    if (!saved) return;
    const colour = freeColour(this.cards.map((card) => card.colour));
    const card = new Card(saved, colour, (source, entry) =>
      this.log.add(source.saved.name, source.colour, entry),
    );
    this.cards = [...this.cards, card];
    card.follow(this.target);
    this.turns.restart();
  }

  private rememberChoice(): void {
    environment.prefer({ engines: this.cards.map(({ saved }) => saved.id) });
  }
}
